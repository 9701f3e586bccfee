import { fieldRules, isBlank, isPlain, localeTagOf, toTime, type Key } from '@polyvalid/core/internal';
import { isEqual, memberAt, putAt } from '../values/member.js';
import type { FormValues } from './form-values.js';
import type { Basis } from './rules-cache.js';

type Rewrite = (path: Key[], value: unknown) => void;

/** The locale that text was entered in, and the one in which it is about to be read. */
interface LocaleChange {
  from: string;
  to: string;
}

function rewritten(text: string, path: Key[], basis: Basis, { from, to }: LocaleChange): unknown {
  const options = { ...basis.options, locale: { tag: from } };
  const { conversion, reader } = fieldRules(basis.validator, basis.values, path, options);
  const meant = reader?.read(text, from);
  if (!reader || meant === undefined) return text;
  const isIsoDate = conversion !== 'number' && !Number.isNaN(toTime(text));
  const isSameForm = isIsoDate || !reader.write || reader.example(from) === reader.example(to);
  if (isSameForm && isEqual(meant, reader.read(text, to))) return text;
  const next = reader.write?.(meant, to);
  // A reader that cannot write this value, such as a date with a time, is given the value itself.
  return next !== undefined && isEqual(meant, reader.read(next, to)) ? next : meant;
}

/** Calls `rewrite` for each text at or under a path that would not keep its meaning under another locale. */
function findRewrites(basis: Basis, path: Key[], change: LocaleChange, rewrite: Rewrite): void {
  const held = memberAt(basis.values, path);
  if (isPlain(held)) for (const key in held) findRewrites(basis, [...path, key], change, rewrite);
  if (typeof held !== 'string' || isBlank(held)) return;
  const value = rewritten(held, path, basis, change);
  if (value !== held) rewrite(path, value);
}

/** The locale that a form's entered text is in. When the form's changes, readable numbers and dates are rewritten. */
export class EnteredLocale {
  readonly #values: FormValues;
  readonly #basis: () => Basis;
  #tag: string | undefined;

  constructor(values: FormValues, basis: () => Basis) {
    this.#values = values;
    this.#basis = basis;
  }

  get tag(): string {
    return (this.#tag ??= this.#wantedTag() ?? localeTagOf(undefined));
  }

  /** Values that have just been loaded are in the locale that the form has for them. Edits that a reset kept are not. */
  takeAsItIs(): void {
    const from = this.#tag;
    const to = (this.#tag = this.#wantedTag());
    if (!from || !to || from === to) return;
    const { values, defaultValues, state } = this.#values.control;
    findRewrites(this.#basis(), [], { from, to }, (path, value) => {
      const isEdit = path.some((_, depth) => memberAt(state.dirtyFields, path.slice(0, depth + 1)) === true);
      if (isEdit && memberAt(values, path) !== memberAt(defaultValues, path)) this.#values.write(path, value);
    });
  }

  /** Call it before the values are read. */
  follow(): void {
    if ((this.#wantedTag() ?? this.tag) === this.tag) return;
    // Taking text may validate, and so come back here.
    this.#values.collect();
    const from = this.tag;
    const to = (this.#tag = this.#wantedTag() ?? from);
    if (from === to) return;
    const { defaultValues } = this.#values.control;
    // Defaults may be text too, and what was not dirty must stay so.
    findRewrites({ ...this.#basis(), values: defaultValues }, [], { from, to }, (path, value) =>
      putAt(defaultValues, path, value),
    );
    this.rewrite([], from);
    this.#values.tell({ kind: 'rewritten', path: [] });
  }

  /** Brings the text at or under a path, which was entered in the locale `from`, into the present one. */
  rewrite(path: Key[], from: string): void {
    if (from === this.tag) return;
    findRewrites(this.#basis(), path, { from, to: this.tag }, (field, value) =>
      this.#values.write(field, value),
    );
  }

  #wantedTag(): string | undefined {
    try {
      return localeTagOf(this.#basis().options.locale);
    } catch {
      // Validating meets the same exception, and reports it.
      return undefined;
    }
  }
}
