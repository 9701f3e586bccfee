import { providers } from '../channels/all-providers.ts';
import { blankStep, STEP_KINDS } from '../steps/step.ts';
import { blankApplication, type Application } from './application.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value has the same members as a blank one, each of the same type. */
function isLike(blank: object | undefined, value: Record<string, unknown>): boolean {
  const members = Object.entries(blank ?? {});
  return (
    members.length > 0 &&
    members.length === Object.keys(value).length &&
    members.every(([key, sample]) => typeof value[key] === typeof sample)
  );
}

function isListOf(list: unknown, isItem: (item: Record<string, unknown>) => boolean): boolean {
  return Array.isArray(list) && list.every((item) => isRecord(item) && isItem(item));
}

function isChannel(value: Record<string, unknown>): boolean {
  return isLike(providers.find(({ blank }) => blank.provider === value.provider)?.blank, value);
}

function isStep(value: Record<string, unknown>): boolean {
  const kind = STEP_KINDS.find((known) => known === value.kind);
  if (!kind || !isLike(blankStep(kind), value)) return false;
  return kind !== 'notifications' || isListOf(value.channels, isChannel);
}

/** Validators check rules, not shape, so JSON from a request or from storage passes through here first. */
export function isApplication(value: unknown): value is Application {
  return isRecord(value) && isLike(blankApplication(), value) && isListOf(value.steps, isStep);
}
