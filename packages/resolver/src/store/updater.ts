import { PathSet, type Key } from '@polyvalid/core/internal';
import type { Problem } from '../errors/to-field-errors.js';
import { mayGainError } from './display/display-rules.js';
import { awaitsValues, factsOf, type FormParts } from './form-parts.js';
import { NO_RESULT, type FormResult } from './form-result.js';

/** Brings the errors, `isValid` and what the hooks give in line with the values, and decides when. */
export class Updater {
  isConnected = false;
  readonly #parts: FormParts;
  #isDue = false;
  /** The result that shows, while nothing but typing has happened since it was shown. */
  #shown: FormResult | undefined;
  #heldSince: number | undefined;
  #hasUntoldChange = true;
  /** Whether no field has had an error, a warning or a pending check since the last update. */
  #hasStayedClear = false;

  constructor(parts: FormParts) {
    this.#parts = parts;
  }

  /** Something other than typing has happened, so the next update cannot be skipped. */
  noteEvent(): void {
    this.#shown = undefined;
  }

  /** Values or rules have changed, and their subscribers are to hear of it at the next update. */
  noteUntoldChange(): void {
    this.#hasUntoldChange = true;
  }

  now(): void {
    this.noteEvent();
    this.#update();
  }

  /** Updates once react-hook-form has had its turn to validate, so that one validation serves both. */
  soon(): void {
    this.#hasStayedClear &&= this.#isClear();
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      const { waitingActions, validation } = this.#parts;
      // An action's result is about to be shown by react-hook-form, and the rows should render only once.
      const isAboutToShow = waitingActions > 0 && !validation.latest.pending.length;
      if (isAboutToShow || this.#heldSince !== undefined) this.#isDue = false;
      if (this.#isDue) this.#update();
    });
  }

  /**
   * Makes updates wait until React has rendered rows that were just replaced or moved. It may do that in a transition,
   * and a render that came first would let the old rows' inputs register themselves again.
   */
  hold(): void {
    this.#heldSince = this.#parts.subscribers.version;
  }

  /** Ends the wait, unless it began after this version of the state. */
  release(version = Infinity): void {
    if (this.#heldSince === undefined || version <= this.#heldSince) return;
    this.#heldSince = undefined;
    this.soon();
  }

  /** Shows the latest result's errors at or under these paths, whatever has happened to their fields. */
  showErrorsWithin(paths: Key[][]): void {
    const { display, validation } = this.#parts;
    const asked = new PathSet(paths);
    display.insistOn(validation.latest.errors.filter(({ path }) => asked.hasAround(path)));
    this.now();
  }

  /** Makes the fields at or under these paths as quiet as they were at first. */
  noteReset(paths: Key[][]): void {
    const { history, display, server } = this.#parts;
    for (const path of paths) history.noteReset(path);
    display.handOverWithin(new PathSet(paths), server.current());
    this.noteEvent();
    this.soon();
  }

  /** There is little to do for a keystroke that changes nothing but a value. */
  #update(): void {
    const { validation, server, history } = this.#parts;
    if (this.isConnected && !awaitsValues(this.#parts)) validation.refresh((path) => this.#wantsCheck(path));
    this.#isDue = false;
    if (!this.isConnected) return;

    const result = validation.latest;
    const fromServer = server.current();
    const isAsShown = !!this.#shown?.isSameAs(result);
    this.#shown = fromServer.length ? undefined : result;
    if (!isAsShown) this.#show(result, fromServer);
    history.noteShown();
    this.#tell(isAsShown);
  }

  /** Tells as few as it can, as each row of a long list is a subscriber. */
  #tell(isAsShown: boolean): void {
    const { rules, subscribers } = this.#parts;
    rules.noteSettings();
    const hasChange = rules.takeNewSettings() || this.#hasUntoldChange;
    const isClear = this.#isClear();
    const isSameStatus = isAsShown || (isClear && this.#hasStayedClear);
    this.#hasUntoldChange = false;
    this.#hasStayedClear = isClear;
    if (hasChange || !isAsShown) subscribers.statusVersion++;
    if (hasChange) subscribers.tell([[]]);
    else if (isSameStatus) subscribers.tellRoot();
    else subscribers.tellStatus();
  }

  #isClear(): boolean {
    const { validation, control } = this.#parts;
    const { failures, pending } = validation.latest;
    return !failures.length && !pending.length && !Object.keys(control.state.errors).length;
  }

  #show(result: FormResult, fromServer: Problem[]): void {
    const parts = this.#parts;
    const { display, server, control } = parts;
    const form = factsOf(parts);
    parts.hasNewSettings = false;
    const hasAppErrors = display.update({ result, fromServer, form, options: control.options });
    server.expectShown(true);
    const isValid = result.isValid && result !== NO_RESULT && !fromServer.some(server.blocks);
    // `setError` makes a form invalid until react-hook-form next validates it.
    if (!parts.keepsIsValid && (!isValid || !hasAppErrors)) control.setValid(isValid);
  }

  /** Whether a check that react-hook-form did not ask for should start. */
  #wantsCheck(path: Key[]): boolean {
    const { history, control } = this.#parts;
    // After a user's change, react-hook-form itself asks when it wants to know `isValid`.
    return (
      mayGainError(history.of(path), factsOf(this.#parts)) ||
      (control.isValidityRead && !history.isUserEditing)
    );
  }
}
