import type { RuleContext } from '../model/context.js';
import type { Rule } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { pathOf, type Scope } from './cursor.js';

/** The `ctx` of a callback. Its members are worked out when they are read, as most callbacks read none. */
export class CallbackContext implements RuleContext {
  declare readonly scope: Scope;
  declare private readonly rule: Rule;

  constructor(scope: Scope, rule: Rule) {
    this.scope = scope;
    this.rule = rule;
  }

  get root(): unknown {
    return this.scope.run.root;
  }

  get context(): unknown {
    return this.scope.run.context;
  }

  get path(): Key[] {
    return pathOf(this.scope, this.rule);
  }

  get index(): number | undefined {
    return this.scope.index;
  }

  get signal(): AbortSignal {
    return (this.scope.run.signal ??= new AbortController().signal);
  }
}
