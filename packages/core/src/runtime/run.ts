import type { Locale } from '../messages/locale.js';
import type { RuleContext } from '../model/context.js';
import type { ValidationFailure } from '../model/failure.js';
import type { Task } from '../model/rule.js';
import type { PathSet } from '../paths/path-set.js';
import type { Key } from '../paths/path.js';

/** Failures in declaration order. A nested list keeps the position of work that finishes later. */
export type Sink = (ValidationFailure | Sink)[];

/** How a run that can wait calls the app's code. This is all that a form changes about a run. */
export interface Policy {
  /** Gives a task's answer, or a promise of it. */
  call(task: Task, value: unknown, parent: unknown, ctx: RuleContext): unknown;
  /** Hears of each failure as it is found. */
  onFailure?(failure: ValidationFailure): void;
  /** Whether `call` must be asked even where cleaning has asked a factory already. */
  remembers?: boolean;
  /** Whether a chain's next step waits for the one before it, whatever the cascade mode. */
  waitsInChain?: boolean;
}

/** What a factory picked, and where. */
interface Pick {
  task: Task;
  parent: unknown;
  index: number | undefined;
  answer: unknown;
}

/** The fields that cleaning could not read. */
interface UnreadableFields {
  /** Each has its failure, unless `properties` leaves it out. */
  byPath: Map<string, Sink>;
  /** What they hold, and the objects on the way to them. The walk may skip any other value. */
  values: Set<unknown>;
}

/** What one call of `validate` holds from start to end. */
export interface Run {
  /** The value as it was given, and once it has been cleaned, the clean one: the run's output. */
  root: unknown;
  context: unknown;
  locale: Locale;
  signal: AbortSignal | undefined;
  sets: readonly string[];
  properties: readonly Key[][] | undefined;
  /** Whether options leave some rules out. */
  selective: boolean;
  /** Undefined in a run that cannot wait. */
  policy: Policy | undefined;
  /** Holds the exception that ended the run. */
  halted: [unknown] | undefined;
  tooDeep: boolean;
  unreadable: UnreadableFields | undefined;
  /** The fields that `relevantWhen` has left out. */
  irrelevant: PathSet | undefined;
  /** What factories answered while cleaning, by the value that they were asked about. */
  picks: Map<unknown, Pick> | undefined;
  lastPick?: unknown;
  /** The schemas that cleaning has to wait for before it can start again. */
  waits?: Promise<unknown>[];
}
