// Generated code can only say that something passes. Whatever it is not sure of, the engine decides and reports.
import type {
  CheckStep,
  Definition,
  Rule,
  RulesDefinition,
  Source,
  Step,
  Variant,
  VariantsDefinition,
} from '../model/rule.js';
import { isFixedCheck } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { settings } from '../runtime/settings.js';
import { findVariants } from '../runtime/variants.js';
import { isPlainKey } from '../values/read.js';
import { FunctionWriter, type Predicate } from './function-writer.js';
import { inlineCheck } from './inline-check.js';

/** Statements that return false unless all is well, or undefined where only the engine can tell. */
type Code = string | undefined;

/** Past this many tags, a table look-up beats comparing with each in turn. */
const MOST_CASES = 8;

const maxItems = (): number => settings.maxItems;

function sequence(parts: readonly Code[]): Code {
  return parts.includes(undefined) ? undefined : parts.join('\n');
}

function readCode(from: string, into: string, path: readonly Key[], out: FunctionWriter): Code {
  if (!path.every(isPlainKey)) return undefined;
  const [first, ...rest] = path.map((key) => `[${out.value(key)}]`);
  const deeper = rest.map(
    (member) =>
      `if (${into} != null) { if (typeof ${into} !== 'object') return false; ${into} = ${into}${member}; }`,
  );
  return [`let ${into} = ${from}${first ?? ''};`, ...deeper].join('\n');
}

/** Writes "is this valid?" functions for the parts of a validator that hold no callbacks. */
export class Predicates {
  readonly #byDefinition = new Map<Definition, Predicate | undefined>();

  /** For a list's elements. The function is not shown their parent. */
  forElement(element: Rule): Predicate | undefined {
    const out = new FunctionWriter();
    const code = this.#steps(element.steps, 'subject', undefined, out);
    return code === undefined ? undefined : out.predicate(code);
  }

  #forRule(rule: Rule): Predicate | undefined {
    const out = new FunctionWriter();
    const code = this.#rule(rule, 'subject', out);
    return code === undefined ? undefined : out.predicate(code);
  }

  /** A function that gives the copies of those rules that the engine has to run on a value. */
  forChoosing(rules: Rule[], copies: Rule[]): RulesDefinition['rulesFor'] {
    const out = new FunctionWriter();
    const lines = rules.map((rule, i) => {
      const passes = this.#forRule(rule);
      const copy = out.value(copies[i]);
      const keep = `if (open) open.push(${copy}); else open = [${copy}];`;
      return passes ? `if (!${out.value(passes)}(subject, levelsLeft)) { ${keep} }` : keep;
    });
    return out.finish(['let open;', ...lines, 'return open;'].join('\n'));
  }

  forSource(source: Source): Predicate | undefined {
    if (!('kind' in source)) return undefined;
    if (!this.#byDefinition.has(source)) {
      // While it is being written it has no predicate, which leaves recursion and cycles to the engine.
      this.#byDefinition.set(source, undefined);
      const out = new FunctionWriter();
      const code = source.kind === 'rules' ? this.#rules(source, out) : this.#variants(source, out);
      if (code !== undefined) this.#byDefinition.set(source, out.predicate(code));
    }
    return this.#byDefinition.get(source);
  }

  #call(source: Source, value: string, out: FunctionWriter): Code {
    const predicate = this.forSource(source);
    return predicate && `if (!${out.value(predicate)}(${value}, levelsLeft)) return false;`;
  }

  #rules({ owner, rules, readsProperties }: RulesDefinition, out: FunctionWriter): Code {
    return sequence([
      `if (--levelsLeft < 0 || ${out.value(owner)}.preValidate) return false;`,
      readsProperties ? `if (typeof subject !== 'object') return false;` : '',
      ...rules.map((rule) => this.#rule(rule, 'subject', out)),
    ]);
  }

  #rule(rule: Rule, parent: string, out: FunctionWriter): Code {
    const value = out.local();
    return sequence([
      readCode(parent, value, rule.read, out),
      this.#steps(rule.steps, value, parent, out),
      ...(rule.dependents ?? []).map((dependent) => this.#rule(dependent, parent, out)),
    ]);
  }

  #steps(
    [step, ...rest]: readonly Step[],
    value: string,
    parent: string | undefined,
    out: FunctionWriter,
  ): Code {
    if (!step) return '';
    const after = this.#steps(rest, value, parent, out);
    if (after === undefined) return undefined;
    const ifThere = (code: Code): Code => code && `if (${value} != null) {\n${code}\n}`;
    switch (step.kind) {
      // The value is clean by now, and the engine does not skip what could not be read.
      case 'clean':
        return after;
      case 'guard': {
        const isOurs = step.role === 'optional' || step.role === 'ofType';
        return isOurs ? `if (${out.value(step.call)}(${value})) {\n${after}\n}` : undefined;
      }
      case 'check':
        return sequence([this.#check(step, value, parent, out), after]);
      case 'child':
        return sequence([ifThere(this.#call(step.source, value, out)), after]);
      case 'each':
        return sequence([ifThere(this.#elements(step.element, value, parent, out)), after]);
      default:
        step.kind satisfies 'task' | 'unique' | 'transform' | 'block';
        return undefined;
    }
  }

  #check(step: CheckStep, value: string, parent: string | undefined, out: FunctionWriter): Code {
    if (!isFixedCheck(step) || (step.dynamic && !parent)) return undefined;
    const given = step.args.map((arg) => out.value(arg));
    const args = step.dynamic ? [out.local()] : given;
    const readBound = step.dynamic ? `const ${args[0]} = ${given[0]}(${parent});` : '';
    // oxlint-disable-next-line typescript/unbound-method -- No test uses `this`.
    const passes = `${out.value(step.check.test)}(${[value, ...args].join(', ')}) === true`;
    const byTest = step.check.testsNull ? passes : `${value} == null || ${passes}`;
    const inline = inlineCheck(step, value, args);
    const test = inline ? `${inline.applies} ? ${inline.passes} : ${byTest}` : byTest;
    return `${readBound}\nif (!(${test})) return false;`;
  }

  #elements(element: Rule, value: string, parent: string | undefined, out: FunctionWriter): Code {
    const [i, item] = [out.local(), out.local()];
    return sequence([
      `if (!Array.isArray(${value}) || ${value}.length > ${out.value(maxItems)}()) return false;`,
      `for (let ${i} = 0; ${i} < ${value}.length; ${i}++) {`,
      `const ${item} = ${value}[${i}];`,
      // The engine passes over holes without visiting each.
      `if (${item} === undefined && !(${i} in ${value})) return false;`,
      this.#steps(element.steps, item, parent, out),
      '}',
    ]);
  }

  #variants(definition: VariantsDefinition, out: FunctionWriter): Code {
    const { base, tags, classes, guards } = definition;
    if (guards.length) return undefined;
    const callAll = (variants: Variant[]): Code =>
      sequence(variants.map(({ source }) => this.#call(source, 'subject', out)));
    const { key, variants: byTag } = tags[0] ?? {};
    const start = [`if (typeof subject !== 'object') return false;`, callAll(base)];

    if (byTag && tags.length === 1 && !classes.size) {
      const tag = `subject[${out.value(key)}]`;
      const lists = [...byTag.values()];
      if (lists.length <= MOST_CASES) {
        const cases = lists.map(
          (list) => `case ${out.value(list[0]!.name)}:\n${callAll(list) ?? 'return false;'}\nbreak;`,
        );
        return sequence([...start, `switch (${tag}) {`, ...cases, 'default: return false;\n}']);
      }
      if (lists.every((list) => list.length === 1)) {
        const table = new Map(lists.flat().map(({ name, source }) => [name, this.forSource(source)]));
        return sequence([
          ...start,
          `if (!${out.value(table)}.get(${tag})?.(subject, levelsLeft)) return false;`,
        ]);
      }
    }

    const variants = [...classes.values(), ...tags.flatMap((table) => [...table.variants.values()])].flat();
    const byVariant = new Map(variants.map((variant) => [variant, this.forSource(variant.source)]));
    const allPass: Predicate = (subject, levelsLeft) => {
      const matches = findVariants(definition, subject);
      for (const match of matches) if (!byVariant.get(match)?.(subject, levelsLeft)) return false;
      return matches.length > 0;
    };
    return sequence([...start, `if (!${out.value(allPass)}(subject, levelsLeft)) return false;`]);
  }
}
