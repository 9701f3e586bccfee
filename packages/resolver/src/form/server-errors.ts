import type { Key } from '@polyvalid/core/internal';
import type { FieldValues, ResolverOptions } from 'react-hook-form';
import { asInput, elementOf } from '../errors/registered-input.js';
import type { Problem } from '../errors/to-field-errors.js';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';
import { memberAt } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import { anchorOf, rowPaths, type Anchor } from './row-anchor.js';
import { matchServerKey, readServerBody } from './server-body.js';

/** The `type` of an error that came from `setServerErrors`. */
export const SERVER = 'server';

interface ServerError extends Problem {
  anchor: Anchor;
  /** The value that the server refused. */
  refused: Fingerprint;
  /** Its input, while that is mounted. */
  input?: Partial<HTMLInputElement> | undefined;
}

/** The form at one moment: a copy of its values, and its real rows by the paths that they had. */
interface Moment {
  values: unknown;
  rows: Map<string, object | undefined>;
}

function momentOf(values: unknown): Moment {
  return {
    values: snapshot(values),
    rows: new Map([...rowPaths(values)].map(([row, path]) => [path.join('.'), row])),
  };
}

/** Only an error on an input that the user can change may block a submit. */
function blocks({ input }: ServerError): boolean {
  return (
    !!input && input.isConnected !== false && input.type !== 'hidden' && !input.disabled && !input.readOnly
  );
}

/** A form's errors from the server. */
export class ServerErrors {
  #errors: ServerError[] = [];
  #sent: Moment | undefined;
  #knownRows = new Set<object | undefined>();

  /** Errors set during `send` are about these values, whatever the user does to the form meanwhile. */
  async whileSending<Result>(values: unknown, send: () => Result): Promise<Awaited<Result>> {
    const sent = (this.#sent = momentOf(values));
    try {
      return await send();
    } finally {
      if (this.#sent === sent) this.#sent = undefined;
    }
  }

  /** Replaces them. Messages for one place are joined, so that each is seen whatever the `criteriaMode`. */
  set(body: unknown, current: unknown): void {
    const { values, rows } = this.#sent ?? momentOf(current);
    const byName = new Map<string, ServerError>();
    for (const [key, errorMessage] of readServerBody(body)) {
      const path = matchServerKey(key, values) ?? [];
      const known = byName.get(path.join('.'));
      if (known) known.errorMessage += ` ${errorMessage}`;
      else {
        const inRow = anchorOf(values, path).path;
        const anchor = { row: rows.get(path.slice(0, path.length - inRow.length).join('.')), path: inRow };
        const refused = fingerprint(memberAt(values, path));
        byName.set(path.join('.'), { path, errorCode: SERVER, errorMessage, anchor, refused });
      }
    }
    this.#errors = [...byName.values()];
    this.#knownRows = new Set(rows.values());
  }

  /** Those whose fields have not changed, at the paths that their rows have now. */
  current(values: unknown): readonly ServerError[] {
    if (!this.#errors.length) return this.#errors;
    const rows = rowPaths(values);
    this.#errors = this.#errors.filter((error) => {
      const path = this.#follow(error, rows, values);
      if (!path) return false;
      error.path = path;
      return !path.length || isSame(error.refused, fingerprint(memberAt(values, path)));
    });
    this.#knownRows = new Set(rows.keys());
    return this.#errors;
  }

  blocking(values: unknown): Problem[] {
    return this.current(values).filter(blocks);
  }

  /** Learns from a resolver call which inputs they are on. */
  noteInputs(values: unknown, { names, fields }: ResolverOptions<FieldValues>): void {
    for (const error of this.current(values)) {
      if (!names?.includes(error.path.join('.'))) continue;
      const input = asInput(memberAt(fields, error.path));
      error.input = input?.mount && !input.disabled ? (elementOf(input) as ServerError['input']) : undefined;
    }
  }

  /** A retry drops those that no edit could clear. If they still hold, the server will say so again. */
  dropUnfixable(): void {
    this.#errors = this.#errors.filter(blocks);
  }

  #follow(error: ServerError, rows: Map<object | undefined, Key[]>, values: unknown): Key[] | undefined {
    const row = rows.get(error.anchor.row);
    if (row) return [...row, ...error.anchor.path];
    // `update` puts a new object in a row's place. A removal puts one there that was in the list before.
    error.anchor = anchorOf(values, error.path);
    return this.#knownRows.has(error.anchor.row) ? undefined : error.path;
  }
}
