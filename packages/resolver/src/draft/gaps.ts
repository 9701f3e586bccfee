import { isBlank, isObject, type Key } from '@polyvalid/core/internal';
import type { FieldNode } from '../store/field-tree.js';
import type { FormValues } from '../store/form-values.js';
import { isEqual, memberAt, parseName } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import type { Gap } from './stored-values.js';

/** Makes a test of whether a path is among those named. A `*` stands for any one key. */
export function matcherOf(names: readonly string[]): (path: readonly Key[]) => boolean {
  const patterns = names.map(parseName);
  return (path) =>
    patterns.some(
      (pattern) =>
        pattern.length <= path.length && pattern.every((key, i) => key === '*' || `${key}` === path[i]),
    );
}

/** Gives what was left out of a draft its default value back. In a row that has moved, that is the row's own. */
export class Gaps {
  readonly #values: FormValues;
  /** A restored row does not know where it was loaded, so this is passed on from one draft to the next. */
  readonly #restored = new WeakMap<FieldNode, Pick<Gap, 'from'> & { replacements: number }>();

  constructor(values: FormValues) {
    this.#values = values;
  }

  /** The name of the default value that is to stand in for the value at a path. */
  defaultNameOf(path: readonly Key[], value: unknown): string | undefined {
    const { tree, control } = this.#values;
    const node = tree.at(path);
    const restored = this.#restored.get(node);
    if (restored?.replacements === node.replacements) return restored.from;
    const origin = tree.originOf(node);
    const from = origin?.isIntact ? origin.path : path;
    const loaded = memberAt(control.defaultValues, from);
    return loaded !== undefined && (origin?.isIntact || isEqual(value, loaded)) ? from.join('.') : undefined;
  }

  fill(gaps: readonly Gap[]): void {
    const { tree, control } = this.#values;
    for (const { path, from } of gaps) {
      const holder = memberAt(control.values, path.slice(0, -1));
      // `migrate` may have moved the member, or given it a value.
      if (!isObject(holder) || !Object.hasOwn(holder, path.at(-1)!)) continue;
      const held = this.#values.at(path);
      if (!isBlank(held) && !isEqual(held, [])) continue;
      const loaded = from ? memberAt(control.defaultValues, parseName(from)) : undefined;
      if (loaded !== undefined) {
        this.#values.write(path, snapshot(loaded));
        tree.follow(path, 'copies');
      }
      const node = tree.at(path);
      this.#restored.set(node, { from, replacements: node.replacements });
    }
  }
}
