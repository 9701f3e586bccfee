import type { Library } from './contender.js';

/** Each loads on demand, so that a process holds one library only. */
export const libraries = {
  Polyvalid: async () => (await import('./polyvalid.js')).polyvalid((validator) => validator),
  'Polyvalid compiled': async () =>
    (await import('./polyvalid.js')).polyvalid((await import('@polyvalid/core/compile')).compile),
  ArkType: async () => (await import('./arktype.js')).arktype,
  zod: async () => (await import('./zod.js')).zod(false),
  'zod compiled': async () => (await import('./zod.js')).zod(true),
  valibot: async () => (await import('./valibot.js')).valibot,
  'fluentvalidation-ts': async () => (await import('./fluentvalidation-ts.js')).fluentValidationTs,
  'straight line': async () => (await import('./straight-line.js')).straightLine,
  'Polyvalid cleaning': async () => (await import('./polyvalid-cleaning.js')).polyvalidCleaning,
  'zod cleaning': async () => (await import('./zod-cleaning.js')).zodCleaning,
  'valibot cleaning': async () => (await import('./valibot-cleaning.js')).valibotCleaning,
} satisfies Record<string, () => Promise<Library>>;

export type LibraryName = keyof typeof libraries;
