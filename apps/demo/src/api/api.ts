import { readProblem } from '@polyvalid/react-hook-form';
import * as s from 'valibot';
import type { Application, Lookups } from '../application/application.ts';
import type { Language } from '../language/languages.ts';
import type { Transport } from './transport.ts';

export type Decision = { accepted: true; reference: string } | { accepted: false; problem: unknown };

/** The server's endpoints. A call rejects when there is no usable answer. */
export interface Api extends Lookups {
  submit: (application: Application, language: Language) => Promise<Decision>;
}

export function createApi(transport: Transport): Api {
  function post(
    path: string,
    body: unknown,
    { signal, language = 'en' }: { signal?: AbortSignal; language?: Language },
  ): Promise<Response> {
    const headers = { 'Content-Type': 'application/json', 'Accept-Language': language };
    return transport(path, { method: 'POST', headers, body: JSON.stringify(body), signal });
  }

  return {
    async isEmailFree(email, signal) {
      const response = await post('/api/email-checks', { email }, { signal });
      return s.parse(s.object({ free: s.boolean() }), await response.json()).free;
    },

    async submit(application, language) {
      const response = await post('/api/applications', application, { language });
      if (response.status >= 500) throw new Error(`The server failed (${response.status}).`);
      if (!response.ok) return { accepted: false, problem: await readProblem(response) };
      return { accepted: true, ...s.parse(s.object({ reference: s.string() }), await response.json()) };
    },
  };
}
