import type { Locale } from '../messages/locale.js';
import { parsePath } from '../paths/path.js';
import { WHOLE, type Cursor } from './cursor.js';
import type { Run } from './run.js';
import { includesSet, parseSets } from './selection.js';
import { settings } from './settings.js';

/** What a call of `validate` can choose. */
export interface ValidateOptions<Context = unknown> {
  /** The rule sets to run. `'default'` is the rules in no set and `'*'` is all of them. */
  ruleSets?: string | readonly string[] | undefined;
  /** Only these paths, written `steps.1.model`, `steps[1].model`, `steps[].model` or `steps.1`. */
  properties?: string | readonly string[] | undefined;
  /** Reaches every callback as `ctx.context`. */
  context?: Context | undefined;
  /** The message catalogue for this call. */
  locale?: Locale | undefined;
  /** Aborting it rejects the call and starts no more checks. */
  signal?: AbortSignal | undefined;
}

const DEFAULT_SETS = ['default'];

/** The cursor of a new run. `cursor.run.root` is the run's output, once the run has ended. */
export function rootCursor(root: unknown, options: ValidateOptions | undefined): Cursor {
  const ruleSets = options?.ruleSets;
  const sets = ruleSets?.length ? parseSets(ruleSets) : DEFAULT_SETS;
  // A missing root fails whichever of its properties were asked for.
  const chosen = root == null ? undefined : options?.properties;
  const properties = typeof chosen === 'string' ? [parsePath(chosen)] : chosen?.map(parsePath);
  const plain = sets === DEFAULT_SETS || includesSet(sets, 'default');
  const run: Run = {
    root,
    context: options?.context,
    locale: options?.locale ?? settings.locale,
    signal: options?.signal,
    sets,
    properties,
    selective: !plain || !!properties,
    policy: undefined,
    halted: undefined,
    tooDeep: false,
    unreadable: undefined,
    irrelevant: undefined,
    picks: undefined,
  };
  return {
    run,
    up: undefined,
    via: WHOLE,
    key: undefined,
    index: undefined,
    parent: root,
    owner: undefined,
    variant: undefined,
    depth: 0,
    plain,
    except: undefined,
    sink: [],
    answers: undefined,
  };
}
