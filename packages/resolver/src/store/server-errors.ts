import { isBlank, type Key } from '@polyvalid/core/internal';
import { ownError } from '../errors/error-slots.js';
import { asInput, elementOf } from '../rhf/registered-input.js';
import type { Problem } from '../errors/to-field-errors.js';
import { locateMessages, type LocateOptions } from '../server/locate-messages.js';
import { isEqual, memberAt } from '../values/member.js';
import { heldCopy, snapshot, type HeldCopy } from '../values/snapshot.js';
import type { FormControl } from '../rhf/form-control.js';
import { isOwnError } from './display/own-errors.js';
import type { FieldNode, FieldTree } from './field-tree.js';

/** The `type` of an error that came from `setServerErrors`. */
export const SERVER = 'server';

interface ServerError {
  message: string;
  /** The value that the server refused. */
  refused: HeldCopy;
}

/** The form as it was when its values were sent. */
interface Sent {
  values: unknown;
  nodeAt: (path: readonly Key[]) => FieldNode;
  /** What the handler was given. */
  output: unknown;
  /** Whether the form has since been reset to another record. */
  isOutdated: boolean;
}

interface SetOptions extends LocateOptions {
  /** Whether the errors are about the values of the last submit, and not the present ones. */
  isAboutSubmit: boolean;
}

/** A form's errors from the server. Each lasts until its field changes or the app clears it. */
export class ServerErrors {
  readonly #control: FormControl;
  readonly #tree: FieldTree;
  #errors = new Map<FieldNode, ServerError>();
  /** Whether react-hook-form's state should have them all, so that one that it lacks has been cleared. */
  #areShown = false;
  #sent: Sent | undefined;

  constructor(control: FormControl, tree: FieldTree) {
    this.#control = control;
    this.#tree = tree;
  }

  /** Notes the values of a submit, which the server's response is about whatever the user does meanwhile. */
  noteSent(output: unknown): void {
    const values = snapshot(this.#control.values);
    this.#sent = {
      values,
      output: output === this.#control.values ? values : output,
      nodeAt: this.#tree.asOfNow(),
      isOutdated: false,
    };
  }

  /** A reset to what was sent, as an app makes after saving, leaves it the same record. */
  noteNewValues(): void {
    const sent = this.#sent;
    if (!sent || sent.isOutdated) return;
    if ([sent.values, sent.output].some((values) => isEqual(values, this.#control.values)))
      this.noteSent(sent.output);
    else sent.isOutdated = true;
  }

  /** Whether a response to the last submit would be about a record that the form no longer holds. */
  get isSentOutdated(): boolean {
    return !!this.#sent?.isOutdated;
  }

  forgetSent(): void {
    this.#sent = undefined;
  }

  /** Replaces them. Messages for one field are joined, so that each is seen whatever the `criteriaMode`. */
  set(body: unknown, { mapKey, isAboutSubmit }: SetOptions): void {
    const sent = isAboutSubmit && !this.isSentOutdated ? this.#sent : undefined;
    const values = sent?.values ?? this.#control.valuesToRender;
    const errors = new Map<FieldNode, ServerError>();
    for (const { path, message } of locateMessages(body, values, { mapKey })) {
      const node = sent ? sent.nodeAt(path) : this.#tree.at(path);
      const known = errors.get(node);
      if (known) known.message += ` ${message}`;
      else errors.set(node, { message, refused: heldCopy(memberAt(values, path), undefined) });
    }
    this.#errors = errors;
    this.#areShown = false;
  }

  /** Says whether they are all in react-hook-form's state, or may be missing there through no act of the app's. */
  expectShown(areShown: boolean): void {
    this.#areShown = areShown;
  }

  /** Those that still hold, at the paths that their rows have now. */
  current(): Problem[] {
    const problems: Problem[] = [];
    for (const [node, { message, refused }] of this.#errors) {
      const path = this.#tree.pathOf(node);
      if (path && !this.#wasCleared(path) && !this.#hasChanged(path, refused)) {
        problems.push({ path, errorCode: SERVER, errorMessage: message });
      } else this.#errors.delete(node);
    }
    return problems;
  }

  /** Only an error on an input that the user can change may block a submit. */
  readonly blocks = ({ path }: Problem): boolean => {
    const input = asInput(memberAt(this.#control.fields, path));
    if (!input?.mount || input.disabled || input !== this.#control.inputAround(path)?.input) return false;
    const element = elementOf(input) as Partial<HTMLInputElement>;
    return (
      element.isConnected !== false && element.type !== 'hidden' && !element.disabled && !element.readOnly
    );
  };

  /** A retry drops those that no edit could clear. If they still hold, the server will say so again. */
  dropUnfixable(): void {
    for (const problem of this.current()) {
      if (!this.blocks(problem)) this.#errors.delete(this.#tree.at(problem.path));
    }
  }

  #wasCleared(path: Key[]): boolean {
    const shown = ownError(memberAt(this.#control.state.errors, path));
    return this.#areShown && !(shown?.type === SERVER && isOwnError(shown));
  }

  /** When a `register`ed input only loses the focus, its value becomes its text, or another kind of blank. */
  #hasChanged(path: Key[], refused: HeldCopy): boolean {
    const value = memberAt(this.#control.valuesToRender, path);
    if (!path.length || heldCopy(value, refused) === refused) return false;
    const before = refused.value;
    const isRestated = typeof before === 'number' && value === `${before}`;
    return (
      !isRestated && !((isBlank(before) || (before === false && Array.isArray(value))) && isBlank(value))
    );
  }
}
