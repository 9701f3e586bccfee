// A form's values as JSON, and back. What JSON lacks is an object whose `$` says what it stands for.
import { isObject, isPlain, type Key } from '@polyvalid/core/internal';

/** It ends a cycle, and keeps stored text from overflowing the stack of whatever walks the values later. */
const MAX_DEPTH = 500;

/** A value that was left out of a draft. `from` is the name of the default value that stands in for it. */
export interface Gap {
  path: Key[];
  from: string | undefined;
}

export interface WriteOptions {
  isOmitted(path: readonly Key[], value: unknown): boolean;
  defaultNameOf(path: readonly Key[], value: unknown): string | undefined;
}

/** Makes a class instance again from what its `toJSON` gave. */
export type Revive = (json: unknown, name: string) => unknown;

const isFile = (value: unknown): boolean => typeof Blob !== 'undefined' && value instanceof Blob;

const hasJson = (value: unknown): value is { toJSON(): unknown } =>
  isObject(value) && typeof value.toJSON === 'function';

function isStorable(value: unknown): boolean {
  if (Array.isArray(value)) return !value.some(isFile) || value.some((item) => !isFile(item));
  if (isObject(value)) return isPlain(value) || hasJson(value);
  return typeof value !== 'function' && typeof value !== 'symbol';
}

function requireDepth(path: readonly Key[]): void {
  if (path.length > MAX_DEPTH) throw new RangeError('The values are nested too deeply.');
}

function writeList(list: unknown[], path: Key[], options: WriteOptions): unknown {
  const indices = Object.keys(list).filter(isIndex);
  const write = (index: string): unknown => writeValue(list[+index], [...path, index], options);
  if (indices.length === list.length) return indices.filter((index) => !isFile(list[+index])).map(write);
  const items = Object.fromEntries(indices.map((index) => [index, write(index)]));
  return { $: 'list', length: list.length, items };
}

function writeValue(value: unknown, path: Key[], options: WriteOptions): unknown {
  requireDepth(path);
  if (value === undefined) return { $: 'undefined' };
  if (!isStorable(value) || options.isOmitted(path, value)) {
    const blank = typeof value === 'string' ? '' : Array.isArray(value) ? [] : undefined;
    return { $: 'omitted', from: options.defaultNameOf(path, value), blank };
  }
  if (typeof value === 'bigint') return { $: 'bigint', value: `${value}` };
  if (Object.is(value, -0)) return { $: 'number', value: '-0' };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $: 'number', value: `${value}` };
  if (value instanceof Date) return { $: 'date', value: value.toJSON() };
  if (Array.isArray(value)) return writeList(value, path, options);
  if (isPlain(value)) return writeValues(value, options, path);
  if (!hasJson(value)) return value;
  const json = writeValue(value.toJSON(), path, options);
  return { $: 'instance', from: options.defaultNameOf(path, value), value: json };
}

/** What `JSON.stringify` is to be given for an object's members. */
export function writeValues(values: object, options: WriteOptions, path: Key[] = []): object {
  const written: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(values)) {
    if (key === '__proto__') continue;
    written[key.startsWith('$') ? `$${key}` : key] = writeValue(value, [...path, key], options);
  }
  return written;
}

function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key) && +key < 2 ** 32 - 1;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isPlain(value) && !Array.isArray(value);

function refuse(): never {
  throw new SyntaxError('This is no stored value.');
}

interface Reading {
  gaps: Gap[];
  revive: Revive | undefined;
}

function readSparseList({ length, items }: Record<string, unknown>, path: Key[], reading: Reading): unknown {
  if (typeof length !== 'number' || !isRecord(items)) refuse();
  const list: unknown[] = [];
  list.length = length;
  for (const [index, item] of Object.entries(items)) {
    if (!isIndex(index) || +index >= length) refuse();
    list[+index] = readValue(item, [...path, index], reading);
  }
  return list;
}

function readTagged(stored: Record<string, unknown>, path: Key[], reading: Reading): unknown {
  const { value, from, blank } = stored;
  const noteGap = (): void => {
    if (from !== undefined && typeof from !== 'string') refuse();
    reading.gaps.push({ path, from });
  };
  switch (stored.$) {
    case 'undefined':
      return undefined;
    case 'bigint':
      return typeof value === 'string' && /^-?\d+$/.test(value) ? BigInt(value) : refuse();
    case 'number':
      return typeof value === 'string' && /^(NaN|-0|-?Infinity)$/.test(value) ? Number(value) : refuse();
    case 'date':
      if (value === null) return new Date(NaN);
      return typeof value === 'string' && new Date(value).toJSON() === value ? new Date(value) : refuse();
    case 'list':
      return readSparseList(stored, path, reading);
    case 'omitted':
      noteGap();
      return Array.isArray(blank) ? [] : blank === '' ? '' : undefined;
    case 'instance': {
      const instance = reading.revive?.(readValue(value, path, { ...reading, gaps: [] }), path.join('.'));
      if (instance === undefined) noteGap();
      return instance;
    }
    default:
      return refuse();
  }
}

function readMembers(stored: object, path: Key[], reading: Reading): Record<string, unknown> {
  const members: Record<string, unknown> = {};
  for (const [storedKey, value] of Object.entries(stored)) {
    const key = storedKey.replace(/^\$/, '');
    // react-hook-form copies by assignment, which would make this member a prototype.
    if (key === '__proto__') refuse();
    members[key] = readValue(value, [...path, key], reading);
  }
  return members;
}

function readValue(stored: unknown, path: Key[], reading: Reading): unknown {
  requireDepth(path);
  if (Array.isArray(stored)) return stored.map((item, i) => readValue(item, [...path, `${i}`], reading));
  if (!isRecord(stored)) return stored;
  return Object.hasOwn(stored, '$') ? readTagged(stored, path, reading) : readMembers(stored, path, reading);
}

/** The values in what `JSON.parse` gave, with a blank in each gap. It throws on what `writeValues` cannot have written. */
export function readValues(
  stored: unknown,
  revive?: Revive,
): { values: Record<string, unknown>; gaps: Gap[] } {
  if (!isRecord(stored) || Object.hasOwn(stored, '$')) refuse();
  const gaps: Gap[] = [];
  return { values: readMembers(stored, [], { gaps, revive }), gaps };
}
