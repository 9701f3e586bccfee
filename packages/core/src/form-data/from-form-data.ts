import { ANY_KEY, parsePath, type Key } from '../paths/path.js';

const MAX_FIELDS = 10_000;
const MAX_NAME_LENGTH = 1000;
const MAX_DEPTH = 32;
/** Numbers that leave more gaps than this are ids, not positions. */
const MAX_GAPS_IN_A_LIST = 1000;
const MAX_GAPS = 100_000;

/** What was sent under one name. */
interface Posted {
  values: unknown[];
  isList: boolean;
}

/** The fields whose names begin alike. Maps keep names away from prototypes, and indexes from taking room. */
interface Group {
  members: Map<string, Group | Posted>;
  /** The length that it would have as a list: infinite once a key is no index. */
  length: number;
}

function refuseOver(count: number, maximum: number, what: string): void {
  if (count > maximum) throw new RangeError(`fromFormData() takes at most ${maximum} ${what}.`);
}

/** A file input with no file sends a nameless empty one, which a server action's transport gives a name. */
function isUntouchedFile(value: unknown): boolean {
  const file = value as Partial<File>;
  return file.size === 0 && (!file.name || file.name === 'blob' || file.name === 'undefined');
}

/** A browser sends each line break as CR LF, where the textarea's own value has LF alone. */
function asEntered(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll('\r\n', '\n');
  return isUntouchedFile(value) ? undefined : value;
}

function conflict(name: string): TypeError {
  return new TypeError(`fromFormData() cannot place "${name}": one name is both a value and a group.`);
}

function ensureMember(group: Group, key: Key, ifMissing: Group | Posted): Group | Posted {
  group.length = Math.max(group.length, typeof key === 'number' ? key + 1 : Infinity);
  if (!group.members.has(`${key}`)) group.members.set(`${key}`, ifMissing);
  return group.members.get(`${key}`)!;
}

function add(root: Group, name: string, value: unknown): void {
  refuseOver(name.length, MAX_NAME_LENGTH, 'characters in a name');
  const path = parsePath(name);
  const endsInBrackets = path.at(-1) === ANY_KEY;
  if (endsInBrackets) path.pop();
  refuseOver(path.length, MAX_DEPTH, 'levels in a name');
  if (path.includes(ANY_KEY)) {
    throw new TypeError(
      `fromFormData() cannot place "${name}": [] only ends a name, so give the row an index.`,
    );
  }

  // A name with no key in it, such as the empty one, is its own key.
  const lastKey = path.pop() ?? name;
  let group = root;
  for (const key of path) {
    const inner = ensureMember(group, key, { members: new Map(), length: 0 });
    if (!('members' in inner)) throw conflict(name);
    group = inner;
  }
  const field = ensureMember(group, lastKey, { values: [], isList: endsInBrackets });
  if ('members' in field) throw conflict(name);
  field.isList ||= endsInBrackets || field.values.length > 0;
  field.values.push(asEntered(value));
}

function toValues(root: Group): unknown {
  let allGaps = 0;
  function valueOf(node: Group | Posted): unknown {
    if ('values' in node)
      return node.isList ? node.values.filter((value) => value !== undefined) : node.values[0];
    const gaps = node.length - node.members.size;
    if (gaps > MAX_GAPS_IN_A_LIST) {
      return Object.fromEntries(Array.from(node.members, ([key, member]) => [key, valueOf(member)]));
    }
    allGaps += gaps;
    refuseOver(allGaps, MAX_GAPS, 'gaps between indexes');
    const list: unknown[] = [];
    for (const [index, member] of node.members) list[+index] = valueOf(member);
    return list;
  }
  return valueOf(root);
}

/**
 * Turns `FormData` or `URLSearchParams` into nested values, for a validator to clean and check.
 *
 * - `a.0.b` and `a[0].b` nest. A repeated name gives a list, and so does `a[]`, even with one value.
 * - An index keeps its place, so a gap is a hole, as in react-hook-form. Numbers that would leave over 1,000 holes,
 *   are quoted (`a["42"]`) or stand beside other keys are the keys of a record.
 * - Text stays text, with `\n` for each line break, as it was in the form.
 * - Files are kept. An untouched file input is `undefined`. React's `$ACTION` fields are dropped.
 *
 * @typeParam Values Inferred from where the result goes, so that it fits `validate`. **Nothing checks it**: this is
 * whatever was sent, so use the validator's result and not this.
 * @throws RangeError past 10,000 fields, 1,000 characters or 32 levels in a name, or 100,000 holes in all.
 * @throws TypeError for a name that is both a value and a group, or that goes on after `[]`.
 */
export function fromFormData<Values = Record<string, unknown>>(data: FormData | URLSearchParams): Values {
  if (typeof data?.getAll !== 'function') {
    throw new TypeError('fromFormData() takes FormData or URLSearchParams.');
  }
  const root: Group = { members: new Map(), length: Infinity };
  let count = 0;
  for (const [name, value] of data) {
    refuseOver(++count, MAX_FIELDS, 'fields');
    if (!name.startsWith('$ACTION_')) add(root, name, value);
  }
  return toValues(root) as Values;
}
