// How each kind of input shows a value, and what value it stands for after an edit.
import { isBlank } from '@polyvalid/core/internal';
import { carriesValue } from '../rhf/checkboxes.js';
import { hasSameItems, includesChoice, withChoices, type Choice } from './choices.js';
import { copyOfFiles, filesOf, showFiles } from './files.js';
import {
  hasFixedForm,
  inputText,
  standsFor,
  valueOfFixedText,
  valueOfOption,
  type Format,
} from './input-text.js';
import { comesBefore } from './page-order.js';

/** An `<input>`, a `<select>` or a `<textarea>`. Each kind uses only the members that its elements have. */
export type InputElement = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedIndex'>;

/** What an edit needs to know about its field. */
export interface EditedField {
  value: unknown;
  /** What the field was loaded with. */
  loaded: unknown;
  format: Format;
  /** All of its inputs. */
  elements: readonly InputElement[];
  /** Stands for `valueAsNumber`, `valueAsDate` and `setValueAs`. */
  convert: ((text: string) => unknown) | undefined;
}

export interface Edit {
  value: unknown;
  /** Whether the input shows what it would for the loaded value. */
  isAsLoaded: boolean;
}

interface InputKind {
  /** What the element shows, in a form that tells whether that has changed. */
  read(element: InputElement): readonly unknown[];
  show(element: InputElement, value: unknown, format: Format): void;
  edit(element: InputElement, field: EditedField): Edit;
  /** Whether it shows something else than its HTML says. */
  differsFromHtml(element: InputElement): boolean;
}

export const canShowList = ({ type }: InputElement): boolean =>
  type === 'checkbox' || type === 'select-multiple';

export const canHideText = ({ type }: InputElement): boolean => type === 'week' || hasFixedForm(type);

/** The error code for text that the browser keeps to itself, as it cannot read it. */
export function badInputCode(element: InputElement): 'notANumber' | 'notADate' | undefined {
  if (!canHideText(element) || !element.validity?.badInput) return undefined;
  return element.type === 'number' ? 'notANumber' : 'notADate';
}

/** What an element makes of some text: it may drop line breaks, round to its step, or refuse it. */
function sanitized(element: InputElement, text: string): string {
  const copy = (element.cloneNode?.() ?? {}) as InputElement;
  copy.value = text;
  return copy.value;
}

const textInput: InputKind = {
  read: (element) => [element.value, badInputCode(element)],
  show(element, value, format) {
    const text = inputText(value, element.type, format);
    if (element.value !== text || badInputCode(element)) element.value = text;
  },
  edit(element, { loaded, format, convert }) {
    const { value: text, type } = element;
    return {
      value: convert ? convert(text) : hasFixedForm(type) ? valueOfFixedText(text, format) : text,
      isAsLoaded: !badInputCode(element) && text === sanitized(element, inputText(loaded, type, format)),
    };
  },
  differsFromHtml: (element) =>
    !!badInputCode(element) || element.value !== sanitized(element, element.defaultValue),
};

const readOptions = ({ options }: InputElement): string[] =>
  [...options].filter(({ selected }) => selected).map(({ value }) => value);

const isOptionFor = (text: string, value: unknown, format: Format): boolean =>
  standsFor(text, value, format) || (!text && isBlank(value));

const select: InputKind = {
  read: readOptions,
  show(element, value, format) {
    element.selectedIndex = [...element.options].findIndex((option) =>
      isOptionFor(option.value, value, format),
    );
  },
  edit: ({ value: text }, { loaded, format, convert }) => ({
    value: convert ? convert(text) : valueOfOption(text, format),
    isAsLoaded: isOptionFor(text, loaded, format),
  }),
  differsFromHtml(element) {
    const options = [...element.options];
    const first = options.find((one) => one.defaultSelected) ?? options.find((one) => !one.disabled);
    return element.selectedIndex >= 0 && !first?.selected;
  },
};

/** Left to itself, a select passes over a blank option that is disabled, as a placeholder often is. */
export function hasPlaceholder({ options }: InputElement): boolean {
  return options?.[0]?.value === '' && ![...options].some(({ defaultSelected }) => defaultSelected);
}

function editOfList(choices: Choice[], { value, loaded, format }: EditedField): Edit {
  const items = withChoices(value, choices, format);
  return { value: items, isAsLoaded: hasSameItems(items, loaded, choices, format) };
}

const multipleSelect: InputKind = {
  read: readOptions,
  show({ options }, value, format) {
    for (const option of options) option.selected = includesChoice(value, option.value, format);
  },
  edit: ({ options }, field) =>
    editOfList(
      [...options].map(({ value, selected }) => ({ text: value, isChosen: selected })),
      field,
    ),
  differsFromHtml: ({ options }) => [...options].some((one) => one.selected !== one.defaultSelected),
};

const tickable = {
  read: ({ checked }: InputElement) => [checked],
  differsFromHtml: ({ checked, defaultChecked }: InputElement) => checked !== defaultChecked,
};

const radio: InputKind = {
  ...tickable,
  show(element, value, format) {
    element.checked = standsFor(element.value, value, format);
  },
  edit(element, { elements, loaded, format }) {
    const ticked = [element, ...elements].find(({ type, checked }) => type === 'radio' && checked);
    if (!ticked) return { value: null, isAsLoaded: isBlank(loaded) };
    return {
      value: valueOfOption(ticked.value, format),
      isAsLoaded: standsFor(ticked.value, loaded, format),
    };
  },
};

function isTickedFor(element: InputElement, value: unknown, format: Format): boolean {
  if (Array.isArray(value)) return includesChoice(value, element.value, format);
  if (!carriesValue(element)) return !!value && value !== 'false';
  return standsFor(element.value, value, format) || (value === true && element.value !== 'false');
}

const checkbox: InputKind = {
  ...tickable,
  show(element, value, format) {
    element.checked = isTickedFor(element, value, format);
  },
  edit(element, field) {
    const { value, loaded, format, elements } = field;
    const { checked } = element;
    const isAsLoaded = checked === isTickedFor(element, loaded, format);
    if (!carriesValue(element)) return { value: checked, isAsLoaded };
    const boxes = elements
      .filter((one) => one.type === 'checkbox')
      .sort((a, b) => (comesBefore(a, b) ? -1 : 1));
    const isGroup = boxes.length > 1 || format.isList || [value, loaded].some(Array.isArray);
    if (!isGroup) return { value: checked ? valueOfOption(element.value, format) : undefined, isAsLoaded };
    return editOfList(
      boxes.map((box) => ({ text: box.value, isChosen: box.checked })),
      field,
    );
  },
};

const file: InputKind = {
  read: ({ files }) => filesOf(files),
  show: showFiles,
  edit: ({ files }, { loaded }) => ({
    value: copyOfFiles(files),
    isAsLoaded: !files?.length && !filesOf(loaded).length,
  }),
  differsFromHtml: ({ files }) => !!files?.length,
};

const KINDS = new Map(
  Object.entries({ 'select-one': select, 'select-multiple': multipleSelect, radio, checkbox, file }),
);

export function kindOf({ type }: InputElement): InputKind {
  return KINDS.get(type) ?? textInput;
}
