import { readProblem } from '@polyvalid/react-hook-form';
import * as s from 'valibot';
import { applicationShape, type Application, type Lookups } from '../application/application.ts';
import type { Language } from '../language/languages.ts';
import type { Transport } from './transport.ts';

export type Decision = { accepted: true; reference: string } | { accepted: false; problem: unknown };

/** The server's endpoints. A call rejects when there is no usable answer. */
export interface Api extends Lookups {
  load: (reference: string) => Promise<Application>;
  /** Files a new application, or replaces the one with this reference. */
  submit: (application: Application, language: Language, reference?: string) => Promise<Decision>;
}

interface SendOptions {
  method?: 'POST' | 'PUT';
  signal?: AbortSignal;
  language?: Language;
}

const pathOf = (reference: string): string => `/api/applications/${encodeURIComponent(reference)}`;

export function createApi(transport: Transport): Api {
  function send(
    path: string,
    body: unknown,
    { method = 'POST', signal, language = 'en' }: SendOptions,
  ): Promise<Response> {
    const headers = { 'Content-Type': 'application/json', 'Accept-Language': language };
    return transport(path, { method, headers, body: JSON.stringify(body), signal });
  }

  return {
    async isEmailFree(email, signal) {
      const response = await send('/api/email-checks', { email }, { signal });
      return s.parse(s.object({ free: s.boolean() }), await response.json()).free;
    },

    async load(reference) {
      const response = await transport(pathOf(reference), {});
      return s.parse(applicationShape, await response.json());
    },

    async submit(application, language, reference) {
      const response = await (reference
        ? send(pathOf(reference), application, { method: 'PUT', language })
        : send('/api/applications', application, { language }));
      if (response.status >= 500) throw new Error(`The server failed (${response.status}).`);
      if (!response.ok) return { accepted: false, problem: await readProblem(response) };
      return { accepted: true, ...s.parse(s.object({ reference: s.string() }), await response.json()) };
    },
  };
}
