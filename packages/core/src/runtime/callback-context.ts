import type { RuleContext } from '../model/context.js';
import type { Rule } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { pathOf, type Cursor } from './cursor.js';

/** The `ctx` of a callback. Its members are worked out when they are read, as most callbacks read none. */
export class CallbackContext implements RuleContext {
  declare readonly cursor: Cursor;
  declare private readonly rule: Rule;

  constructor(cursor: Cursor, rule: Rule) {
    this.cursor = cursor;
    this.rule = rule;
  }

  get root(): unknown {
    return this.cursor.run.root;
  }

  get context(): unknown {
    return this.cursor.run.context;
  }

  get path(): Key[] {
    return pathOf(this.cursor, this.rule);
  }

  get index(): number | undefined {
    return this.cursor.index;
  }

  get signal(): AbortSignal {
    return (this.cursor.run.signal ??= new AbortController().signal);
  }
}
