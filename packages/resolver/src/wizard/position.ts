// Which step is open. `advance` runs in a render, so that a move finds the steps that were added together with it.
import { parseName } from '../values/member.js';
import { Owners } from './owners.js';
import type { Step } from './step.js';

/** A step by its id, its index or a field that it owns, or the one after a step that has just passed. */
export type Target = string | number | { field: string } | { after: string };

/** What takes the focus. The heading does, unless a field is wanted and found. */
export interface Focus {
  field?: string;
  firstError?: boolean;
}

/** A call of `onStepChange`. */
export interface StepRequest {
  readonly id: string;
  readonly slug: string;
  readonly replace: boolean;
  readonly focus?: Focus | undefined;
  /** The id of the step whose passing it rests on. */
  readonly after?: string | undefined;
  isSent: boolean;
}

/** A `step` that the wizard did not ask for. */
interface Link {
  slug: string | null;
  /** The one that the page was loaded with. */
  isFirst: boolean;
  /** What had arrived when it was followed. */
  arrivals?: string;
}

export interface Position {
  readonly id: string | undefined;
  readonly index: number;
  readonly slug: string | undefined;
  /** How often another step has been opened. */
  readonly visits: number;
  /** A new object each time that the focus is to move. */
  readonly focus?: (Focus & { isNewStep: boolean }) | undefined;
  /** The app's `step`, as last seen. */
  readonly appStep: string | null;
  /** Whether the page was loaded with no `step`. Only then does coming back to none mean the draft's. */
  readonly beganWithNoStep?: boolean | undefined;
  /** Those that the app has yet to answer, oldest first. */
  readonly requests: readonly StepRequest[];
  /** Still to be made. */
  readonly move?: { target: Target; focus: Focus | undefined } | undefined;
  /** Still to be followed. The first stays, as the values that it depends on may come late. */
  readonly link?: Link | undefined;
}

export interface Surroundings {
  /** The irrelevant ones too. */
  allSteps: readonly Step[];
  steps: readonly Step[];
  appStep: string | null;
  /** Whether the app owns the step, or only hears of it, or neither. */
  app: 'owns' | 'listens' | undefined;
  initialStep: string | number | undefined;
  draftStep: string | undefined;
  isLoading: boolean;
  arrivals: string;
  hasUserActed: boolean;
  breaksRules: (step: Step) => boolean;
  firstFailing: (steps: readonly Step[]) => Step | undefined;
  markPassed: (steps: readonly Step[]) => void;
}

const stepAt = ({ steps }: Surroundings, index: number): Step | undefined =>
  steps[Math.max(0, Math.min(index, steps.length - 1))];

/** The next step stands in for one that is not relevant. */
function stepWith(key: 'id' | 'slug', value: unknown, { allSteps, steps }: Surroundings): Step | undefined {
  const found = steps.find((step) => step[key] === value);
  const index = found ? -1 : allSteps.findIndex((step) => step[key] === value);
  return index < 0 ? found : (allSteps.slice(index).find((step) => steps.includes(step)) ?? steps.at(-1));
}

function initialStepOf(around: Surroundings): Step | undefined {
  const { initialStep = 0 } = around;
  if (typeof initialStep === 'number') return stepAt(around, initialStep);
  return stepWith('id', initialStep, around) ?? around.steps[0];
}

/** Puts the position on a step, and does no more. */
function on(position: Position, step: Step | undefined, { steps }: Surroundings): Position {
  const index = step ? steps.indexOf(step) : position.index;
  if (step?.id === position.id && step?.slug === position.slug && index === position.index) return position;
  return { ...position, id: step?.id, slug: step?.slug, index };
}

function open(
  position: Position,
  step: Step | undefined,
  focus: Focus | undefined,
  around: Surroundings,
): Position {
  const isNewStep = step?.id !== position.id;
  if (!isNewStep && !focus) return on(position, step, around);
  const visits = position.visits + Number(isNewStep);
  return { ...on(position, step, around), visits, focus: { ...focus, isNewStep } };
}

function request(
  position: Position,
  { id, slug }: Step,
  how: Pick<StepRequest, 'replace' | 'focus' | 'after'>,
): Position {
  return { ...position, requests: [...position.requests, { id, slug, ...how, isSent: false }] };
}

/** The open step is followed when the list changes. When it goes, the one that takes its place is. */
function followSteps(position: Position, around: Surroundings): Position {
  const step = stepWith('id', position.id, around) ?? stepAt(around, position.index);
  const next = on(position, step, around);
  const isReplaced = position.id !== undefined && next.id !== position.id;
  return isReplaced ? { ...next, focus: { isNewStep: true } } : next;
}

function takeAppStep(position: Position, around: Surroundings): Position {
  const { appStep } = around;
  const answered = position.requests.findIndex(({ slug }) => slug === appStep);
  const asked = position.requests[answered];
  if (!asked) {
    const isFirst = !!position.link?.isFirst && position.link.arrivals === undefined;
    return { ...position, appStep, requests: [], link: { slug: appStep, isFirst } };
  }
  const next = { ...position, appStep, requests: position.requests.slice(answered + 1) };
  // A replacement only names the step that was open already.
  if (asked.replace) return next;
  // The user could go on typing while the router took its time.
  const left = around.steps.find(({ id }) => id === asked.after);
  if (left && around.breaksRules(left)) return open(next, left, { firstError: true }, around);
  const step = stepWith('id', asked.id, around) ?? stepWith('slug', appStep, around);
  return step ? open(next, step, asked.focus, around) : next;
}

/** Going back to a step that is now skipped goes further back, or the browser's Back button would be stuck. */
function linkedStep(position: Position, { slug, isFirst }: Link, around: Surroundings): Step | undefined {
  const { allSteps, steps } = around;
  const step = stepWith('slug', slug, around);
  if (!step || step.slug === slug || isFirst || steps.indexOf(step) > position.index) return step;
  const index = allSteps.findIndex((each) => each.slug === slug);
  return steps.filter((each) => allSteps.indexOf(each) < index).at(-1) ?? step;
}

function followLink(position: Position, link: Link, around: Surroundings): Position {
  const { steps, draftStep, arrivals } = around;
  const resumed = link.isFirst || position.beganWithNoStep ? stepWith('slug', draftStep, around) : undefined;
  const usual = resumed ?? initialStepOf(around);
  let step = usual;
  // A reload names the step that the draft had open, which the user has reached already.
  if (link.slug !== null && !(link.isFirst && link.slug === draftStep)) {
    const wanted =
      linkedStep(position, link, around) ?? (link.isFirst ? usual : stepAt(around, position.index));
    step = wanted && (around.firstFailing(steps.slice(0, steps.indexOf(wanted))) ?? wanted);
  }
  if (step) around.markPassed(steps.slice(0, steps.indexOf(step)));
  if (!link.isFirst) return { ...open(position, step, undefined, around), link: undefined };
  const requests = position.requests.filter(({ isSent }) => isSent);
  const beganWithNoStep = link.slug === null;
  return {
    ...on(position, step, around),
    focus: undefined,
    requests,
    beganWithNoStep,
    link: { ...link, arrivals },
  };
}

function targetStep(position: Position, target: Target, around: Surroundings): Step | undefined {
  if (typeof target === 'string') return stepWith('id', target, around);
  if (typeof target === 'number') return stepAt(around, target);
  const { steps } = around;
  if ('field' in target)
    return steps[new Owners(steps).indexOf(parseName(target.field))] ?? steps[position.index];
  // A router may have opened the next step meanwhile, for an earlier click.
  const isLeft = position.id !== target.after && steps.some(({ id }) => id === target.after);
  return isLeft ? undefined : stepAt(around, position.index + 1);
}

function makeMove(
  position: Position,
  { target, focus }: NonNullable<Position['move']>,
  around: Surroundings,
): Position {
  const next = { ...position, move: undefined, link: undefined };
  const step = targetStep(position, target, around);
  if (!step) return next;
  if (step.id === position.id || !around.app) return open(next, step, focus, around);
  if (around.app === 'listens') {
    const told = request({ ...next, requests: [] }, step, { replace: false });
    return open(told, step, focus, around);
  }
  if (step.slug === around.appStep) return open(next, step, focus, around);
  const after = typeof target === 'object' && 'after' in target ? target.after : undefined;
  return request(next, step, { replace: false, focus, after });
}

/** Asks the app to name the step that is open, if it names another and no move is on its way. */
function correctAppStep(position: Position, around: Surroundings): Position {
  const step = around.steps[position.index];
  const last = position.requests.at(-1);
  if (!step || around.app !== 'owns' || around.appStep === null) return position;
  if (last && !last.replace && !last.isSent) return position;
  const named = last?.replace ? last.slug : around.appStep;
  return named === step.slug ? position : request(position, step, { replace: true });
}

export function firstPosition(around: Surroundings): Position {
  const { appStep } = around;
  const link = { slug: appStep, isFirst: true };
  return advance(
    { id: undefined, slug: undefined, index: 0, visits: 0, appStep, requests: [], link },
    around,
  );
}

/** Brings a position in line with its surroundings. It stays the same object if there is nothing to do. */
export function advance(before: Position, around: Surroundings): Position {
  let position = followSteps(before, around);
  if (around.appStep !== position.appStep) position = takeAppStep(position, around);
  const { move, link } = position;
  if (move) position = makeMove(position, move, around);
  else if (link && link.arrivals === undefined && around.isLoading) {
    // A step that may be refused is not shown meanwhile.
    if (!link.isFirst) return position;
    const standIn = link.slug === null ? initialStepOf(around) : around.steps[0];
    return on(position === before ? before : { ...position, focus: undefined }, standIn, around);
  } else if (link && link.arrivals !== around.arrivals && !around.isLoading) {
    const isOver = link.arrivals !== undefined && around.hasUserActed;
    position = isOver ? { ...position, link: undefined } : followLink(position, link, around);
  }
  return position === before ? before : correctAppStep(position, around);
}
