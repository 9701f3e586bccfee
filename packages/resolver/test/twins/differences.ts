// The ways in which docs/forms.md lets `useFluentForm` differ from `useForm`, as a model that judges each step.
import { LIST_ACTIONS } from './steps.js';
import { INVALID } from './twin.js';

/** Row positions after a step, as the positions that they had before. A new row is -1. */
function rowsAfter([kind, first, second]) {
  // react-hook-form keeps errors by position, also past the end of a list that `setValue` has shortened.
  const rows = Array.from({ length: 20 }, (_, i) => i);
  if (kind === 'prepend') rows.unshift(-1);
  if (kind === 'insert') rows.splice(first, 0, -1);
  if (kind === 'remove') rows.splice(first, 1);
  if (kind === 'swap') [rows[first], rows[second]] = [rows[second], rows[first]];
  if (kind === 'move') rows.splice(second, 0, ...rows.splice(first, 1));
  return rows.slice(0, 19);
}

const covers = (given, name) =>
  given === undefined || [given].flat().some((one) => `${name}.`.startsWith(`${one}.`));

/** What a step means for one field. */
function meaningOf([kind, first, second, third], name, modeNow, wasTouched) {
  const isSubmit = kind.startsWith('submit');
  const isNamed = covers(first, name);
  const validatesOn = {
    type: ['onChange', 'all', wasTouched && 'onTouched'],
    blur: ['onBlur', 'onTouched', 'all'],
  };
  const isReset = kind === 'reset' || kind === 'resetFromOutside';
  const resetsField = isReset || ((kind === 'resetField' || kind === 'unregister') && isNamed);
  return {
    isListAction: LIST_ACTIONS.includes(kind),
    replacesRows:
      ['replace', 'setValues', 'reset'].includes(kind) || (kind === 'setValue' && first === 'rows'),
    isValidated: isSubmit || (isNamed && (kind === 'trigger' || !!validatesOn[kind]?.includes(modeNow))),
    asksToValidate: kind === 'setValue' && isNamed && !!third.shouldValidate,
    isReset: resetsField,
    // The input is still on the page, so its value is gone only until the next render. Others may pass meanwhile.
    mayPassMeanwhile: kind === 'unregister',
    keepsError: resetsField && !!(second?.keepErrors || second?.keepError),
    isCleared: kind === 'clearErrors' && isNamed,
    isChanged: ['type', 'setValue', 'submitThenEmpty'].includes(kind) && isNamed,
  };
}

const NEW_FIELD = { mayBeChecked: false, isChecked: false, isKept: false };

/** Follows a sequence, and says what the hook did that the manual does not allow. */
export class Differences {
  /** By name. Some steps may or may not count as a check, so it is known only between two bounds. */
  #fields = {};
  #props;

  constructor(props) {
    this.#props = props;
  }

  /** Whether an error shows that a reset was told to keep. */
  get hasKeptError() {
    return Object.values(this.#fields).some(({ isKept }) => isKept);
  }

  #modeAt({ isSubmitted }) {
    const { mode, reValidateMode } = this.#props;
    return isSubmitted && mode !== 'all' ? reValidateMode : mode;
  }

  /** `before` and `after` hold the failing names and what each twin shows. Returns the complaints. */
  judge(step, before, after) {
    const positions = rowsAfter(step);
    const names = ['a', 'b', 'confirm', 'rows', 'root.server', ...positions.map((_, i) => `rows.${i}.name`)];
    const fields = {};
    const complaints = names.map((name) => {
      const oldName = name.replace(/\d+/, (i) => positions[i]);
      const at = (moment, key) => ({
        fails: moment.failing.includes(key),
        isTouched: moment.isTouched(key),
        reference: moment.reference[key],
        hook: moment.hook[key],
      });
      const [was, is] = [at(before, oldName), at(after, name)];
      const meaning = meaningOf(step, name, this.#modeAt(before), was.isTouched);
      const known = this.#fields[oldName] ?? NEW_FIELD;
      fields[name] = this.#learn(known, meaning, is, step, name, after);
      const complaint = this.#complain(was, is, meaning, known, fields[name], after);
      return complaint && `${name} ${complaint}`;
    });
    this.#fields = fields;
    const strays = Object.keys(after.hook).filter((name) => !names.includes(name) && !after.reference[name]);
    return [...complaints.filter(Boolean), ...strays.map((name) => `${name} is no field`)];
  }

  #learn(known, meaning, is, [kind], name, after) {
    const isChecked = meaning.isValidated && after.hasValue(name);
    const isForgotten = meaning.isReset || (meaning.replacesRows && name.startsWith('rows.'));
    const mayBeChecked = meaning.isValidated || meaning.asksToValidate || is.hook === INVALID;
    return {
      mayBeChecked: mayBeChecked || (known.mayBeChecked && !(meaning.isReset && kind !== 'unregister')),
      isChecked: isChecked || (known.isChecked && !isForgotten && after.hasValue(name)),
      isKept: !!is.hook && (meaning.keepsError || (known.isKept && !kind.startsWith('submit'))),
    };
  }

  #complain(was, is, meaning, known, learnt, after) {
    const isFrozen = after.isSubmitted && this.#modeAt(after) === 'onSubmit';
    const isAppError = (message) => !!message && message !== INVALID;
    if (isAppError(is.hook) || isAppError(is.reference)) {
      // With zod's answer for a list that has only its own error, the app's errors in its rows outlive a validation.
      if ((meaning.asksToValidate || meaning.isValidated) && !isAppError(is.hook)) return false;
      // After a list action the reference shows new rows' errors, which `setError` then builds on.
      return (
        is.hook !== is.reference &&
        !(meaning.isListAction || was.hook !== was.reference) &&
        "differs in the app's error"
      );
    }
    if (meaning.keepsError && !meaning.isListAction)
      return was.hook && is.reference && !is.hook && 'lost a kept error';
    if (is.hook && !is.fails && !isFrozen && !learnt.isKept) return 'shows an error that no longer holds';

    const hasJustFailed = is.fails && !was.fails;
    const isLeftAlone =
      !meaning.isChanged && !meaning.replacesRows && !meaning.isListAction && !meaning.isReset;
    if (
      hasJustFailed &&
      known.isChecked &&
      learnt.isChecked &&
      isLeftAlone &&
      !isFrozen &&
      !is.hook &&
      !after.isSending
    ) {
      return 'does not follow the result';
    }
    const differedBefore = was.hook !== was.reference;
    const isDelayed = !!this.#props.delayError;

    if (is.hook && !is.reference) {
      if (meaning.isCleared || meaning.isReset) return 'was not cleared';
      const follows = known.mayBeChecked || was.isTouched || is.isTouched;
      const isEarly = isDelayed && meaning.isChanged && !meaning.asksToValidate;
      // Some versions drop a part of zod's answer for a list.
      if ((meaning.asksToValidate || meaning.isValidated) && is.fails && !isEarly) return false;
      const isNew =
        (hasJustFailed || meaning.replacesRows || meaning.mayPassMeanwhile) &&
        follows &&
        !isFrozen &&
        !isEarly;
      return (
        !isNew &&
        !(was.hook && (differedBefore || meaning.isListAction || meaning.isValidated)) &&
        'shows an error too many'
      );
    }
    if (is.reference && !is.hook && is.fails) {
      if (meaning.isValidated && !isDelayed) return 'was validated, and shows no error';
      const wasCleared = was.fails && !was.hook;
      const isQuietRow = meaning.isListAction && (!known.isChecked || meaning.replacesRows || wasCleared);
      return !isQuietRow && !(differedBefore && was.reference) && 'lacks an error';
    }
    return false;
  }
}
