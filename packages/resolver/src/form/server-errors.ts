import type { FieldValues, ResolverOptions } from 'react-hook-form';
import { asInput, elementOf } from '../errors/registered-input.js';
import type { Problem } from '../errors/to-field-errors.js';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';
import { memberAt } from '../values/member.js';
import { anchorOf, rowPaths, type Anchor } from './row-anchor.js';
import { matchServerKey, readServerBody } from './server-body.js';

/** The `type` of an error that came from `setServerErrors`. */
export const SERVER = 'server';

interface ServerError extends Problem {
  anchor: Anchor;
  /** The value that the server refused. */
  refused: Fingerprint;
  /** Only an error on an input that the user can change may block a submit. */
  blocks: boolean;
}

/** A form's errors from the server. */
export class ServerErrors {
  #errors: ServerError[] = [];

  /** Replaces them. Messages for one place are joined, so that each is seen whatever the `criteriaMode`. */
  set(body: unknown, values: unknown): void {
    const byName = new Map<string, ServerError>();
    for (const [key, errorMessage] of readServerBody(body)) {
      const path = matchServerKey(key, values) ?? [];
      const known = byName.get(path.join('.'));
      if (known) known.errorMessage += ` ${errorMessage}`;
      else {
        const refused = fingerprint(memberAt(values, path));
        const anchor = anchorOf(values, path);
        byName.set(path.join('.'), { path, errorCode: SERVER, errorMessage, anchor, refused, blocks: false });
      }
    }
    this.#errors = [...byName.values()];
  }

  /** Those whose fields have not changed, at the paths that their rows have now. */
  current(values: unknown): readonly ServerError[] {
    if (!this.#errors.length) return this.#errors;
    const rows = rowPaths(values);
    return (this.#errors = this.#errors.filter((error) => {
      const row = rows.get(error.anchor.row);
      if (!row) return false;
      error.path = [...row, ...error.anchor.path];
      return !error.path.length || isSame(error.refused, fingerprint(memberAt(values, error.path)));
    }));
  }

  blocking(values: unknown): Problem[] {
    return this.current(values).filter((error) => error.blocks);
  }

  /** Learns from a resolver call which of them are on inputs that the user can reach. */
  noteInputs(values: unknown, { names, fields }: ResolverOptions<FieldValues>): void {
    for (const error of this.current(values)) {
      if (!names?.includes(error.path.join('.'))) continue;
      const input = asInput(memberAt(fields, error.path));
      error.blocks = !!input?.mount && !input.disabled && !(elementOf(input) as HTMLInputElement).disabled;
    }
  }

  /** A retry drops those that no edit could clear. If they still hold, the server will say so again. */
  dropUnfixable(): void {
    this.#errors = this.#errors.filter((error) => error.blocks);
  }
}
