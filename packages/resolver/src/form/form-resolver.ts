import { isPromise, isWithin, parsePath, type Key } from '@polyvalid/core/internal';
import type { FieldValues, Resolver, ResolverResult } from 'react-hook-form';
import type { RuleSets, Verdict } from '../checking/question.js';
import { asInput } from '../errors/registered-input.js';
import { toResult } from '../errors/to-result.js';
import { memberAt } from '../values/member.js';
import type { Call } from './error-writer.js';
import type { FormStore } from './form-store.js';
import { rewriteErrors } from './input-lookup.js';
import { byField } from './live-verdict.js';

/** A submit or a `trigger`, and how it ended. */
export interface Action {
  isSubmit: boolean;
  /** Whether it checks the whole form, and not only the names that the resolver is given. */
  isWhole: boolean;
  ruleSets?: RuleSets;
  /** Set when it ended with no verdict. It holds the exception, or nothing after a reset. */
  broken?: [error?: unknown];
}

/** The resolver of a `useFluentForm`. Unlike `fluentResolver`, it is told which calls are submits. */
export class FormResolver {
  readonly #store: FormStore;
  /** What the next call is for. */
  #action: Action | undefined;

  constructor(store: FormStore) {
    this.#store = store;
  }

  readonly resolver: Resolver = (values, _, call) =>
    this.#store.writer.answer?.(call) ?? this.#resolve(values, call);

  /** Runs `begin`, which calls the resolver before its first await, as `action`. */
  async perform<Result>(action: Action, begin: () => Promise<Result>): Promise<Result> {
    const store = this.#store;
    this.#action = action;
    store.waitingActions++;
    try {
      const performed = begin();
      this.#action = undefined;
      const result = await performed;
      if (action.broken?.length && !store.props.onCheckError) throw action.broken[0];
      return result;
    } finally {
      store.waitingActions--;
      await store.show();
    }
  }

  async #resolve(live: FieldValues, call: Call): Promise<ResolverResult> {
    const store = this.#store;
    const { verdict, writer } = store;
    const action = this.#action ?? (store.submitBegan ? { isSubmit: true, isWhole: true } : undefined);
    const paths = (call.names ?? []).map(parsePath);
    this.#action = undefined;
    store.submitBegan = store.isStale = false;
    store.server.noteInputs(live, call);
    if (action) this.#begin(action, paths, live, call);

    let decided: Verdict | undefined;
    try {
      // Someone is waiting for an action, so its checks start at once.
      const decision = verdict.decide(store.question(action && 0), action?.isWhole ? undefined : call.names);
      decided = isPromise(decision) ? await decision : decision;
    } catch (error) {
      if (action) action.broken = [error];
    }
    if (verdict.isCancelled) {
      if (action) action.broken = [];
      // Older versions would go on counting the fields that a reset removed as validating.
      if (store.isConnected) void rewriteErrors(store, call.names ?? []);
      return toResult([], live, true, call);
    }

    const { display, server } = store;
    const values = store.form.getValues();
    // The call's own verdict: by now the latest may be another action's, under other rule sets.
    const problems = [...(decided ? byField(decided).errors : verdict.errors), ...server.blocking(values)];
    const blocked = !decided || decided.pending.length > 0 || problems.length > 0;
    display.noteOurs(problems);
    writer.reportedValid = !blocked;
    for (const { path } of action ? problems : []) {
      if (action!.isWhole || paths.some((asked) => isWithin(asked, path))) display.checked.add(values, path);
    }
    return toResult(
      action ? problems : display.forCall(problems, values, call),
      decided?.values ?? live,
      blocked,
      call,
    );
  }

  #begin({ isSubmit, isWhole, ruleSets }: Action, paths: Key[][], values: unknown, call: Call): void {
    const { display, server } = this.#store;
    const isMounted = (path: Key[]): boolean => !!asInput(memberAt(call.fields, path))?.mount;
    for (const path of isWhole ? [[], ...paths.filter(isMounted)] : paths)
      display.checked.addFilled(values, path);
    display.editing = undefined;
    if (!isSubmit) return;
    server.dropUnfixable();
    this.#store.ruleSets = ruleSets;
  }
}
