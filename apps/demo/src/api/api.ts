import type { Application, Lookups } from '../application/application.ts';
import { isRecord } from '../application/shape.ts';
import type { Language } from '../language/languages.ts';
import type { Transport } from './transport.ts';

export type Decision = { accepted: true; reference: string } | { accepted: false; problem: unknown };

/** The server's endpoints. A call rejects when there is no usable answer. */
export interface Api extends Lookups {
  submit: (application: Application, language: Language) => Promise<Decision>;
}

export function createApi(transport: Transport): Api {
  async function post(
    path: string,
    body: unknown,
    { signal, language = 'en' }: { signal?: AbortSignal; language?: Language },
  ): Promise<Record<string, unknown>> {
    const headers = { 'Content-Type': 'application/json', 'Accept-Language': language };
    const response = await transport(path, { method: 'POST', headers, body: JSON.stringify(body), signal });
    const answer: unknown = response.status < 500 ? await response.json() : undefined;
    if (!isRecord(answer)) throw new Error(`${path} gave no usable answer (status ${response.status}).`);
    return answer;
  }

  return {
    async isEmailFree(email, signal) {
      const { free } = await post('/api/email-checks', { email }, { signal });
      if (typeof free !== 'boolean') throw new Error('The email check was refused.');
      return free;
    },

    async submit(application, language) {
      const answer = await post('/api/applications', application, { language });
      if (typeof answer.reference === 'string') return { accepted: true, reference: answer.reference };
      if (typeof answer.title === 'string') return { accepted: false, problem: answer };
      throw new Error('The answer holds neither a reference nor a problem.');
    },
  };
}
