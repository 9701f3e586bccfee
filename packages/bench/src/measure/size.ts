import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';

const FORM = `export { validator, polymorphic } from '@polyvalid/core';
  export { fluentResolver } from '@polyvalid/react-hook-form';`;

/** What an app imports for a polymorphic form. The peers' entries are the benchmark's own forms and resolver. */
export const bundles = {
  Polyvalid: FORM,
  'Polyvalid as in Get started': `export { validator, polymorphic } from '@polyvalid/core';
    export { useField, useFluentForm, useVariant } from '@polyvalid/react-hook-form';`,
  'Polyvalid with useFluentForm and useWizard': `${FORM} export { useFluentForm, useWizard, errorAt } from '@polyvalid/react-hook-form';`,
  'Polyvalid with every hook': `${FORM} export {
    useFluentForm, useFluentFormContext, useWizard, useField, useControlledField, useVariant, useList, errorAt,
    useValue, useLimits, useErrors, useOptional, useScopeIf, useDraft,
  } from '@polyvalid/react-hook-form';`,
  'Polyvalid compiled': `${FORM} export { compile } from '@polyvalid/core/compile';`,
  ArkType: `export * from './libraries/arktype.js';`,
  zod: `export * from './libraries/zod.js';`,
  valibot: `export * from './libraries/valibot.js';`,
  'fluentvalidation-ts': `export * from './libraries/fluentvalidation-ts.js';`,
};

interface Bundle {
  gzipped: number;
  code: string;
  /** The files that left code in it. */
  modules: string[];
}

/** Bundles and minifies an entry for browsers, without React and react-hook-form. */
export async function bundle(source: string): Promise<Bundle> {
  const input = fileURLToPath(new URL('../entry.js', import.meta.url));
  const build = await rolldown({
    input,
    logLevel: 'silent',
    external: ['react', 'react-hook-form'],
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? source : null),
      },
    ],
  });
  const [chunk] = (await build.generate({ minify: true, comments: false })).output;
  const modules = Object.keys(chunk.modules).filter((id) => chunk.modules[id]!.renderedLength);
  return { gzipped: gzipSync(chunk.code, { level: 9 }).length, code: chunk.code, modules };
}
