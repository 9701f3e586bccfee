// Does each action to the form and to the model, and compares the two.
/* oxlint-disable vitest/no-standalone-expect -- A test calls these methods. */
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { isDeepStrictEqual } from 'node:util';
import { startTransition } from 'react';
import { expect, vi } from 'vitest';
import { listErrors } from '../../src/index.js';
import { ClaimForm } from './claim-form.js';
import { changeList, Model, NEW_ITEMS, RECORDS, valueAt } from './model.js';

const find = (selector) => document.querySelector(selector);
const textInputs = () => [...document.querySelectorAll('input[aria-label]')];
const pick = (list, index) => list[index % list.length];
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const isOwned = (name, step) => step.owns.some((own) => `${name}.`.startsWith(`${own}.`));

/** A form holds a number or its text, as the user has touched it or not. */
const asEntered = (values) =>
  JSON.parse(JSON.stringify(values, (_, value) => (typeof value === 'number' ? `${value}` : value)));

export class Driver {
  #model;
  #settings;
  #page;
  #tags;
  #storage = new Map();
  /** Each call of the handler, beside what the model held at that moment. */
  #sent = [];
  /** The row that the server refuses next, and by their messages those that it has refused. */
  #refuses;
  #refused = new Map();

  constructor(settings) {
    this.#settings = settings;
    this.#model = new Model(RECORDS[settings.record]);
  }

  async play(actions) {
    await this.#mount();
    for (const [name, ...values] of actions) {
      await this[name](...values);
      this.#compare();
    }
    await this.#finish();
  }

  async type(index, value) {
    const input = pick(textInputs(), index);
    if (!input) return;
    this.#model.set(input.name, value);
    await act(async () => fireEvent.change(input, { target: { value } }));
  }

  blur(index) {
    return act(async () => textInputs().length && fireEvent.blur(pick(textInputs(), index)));
  }

  /** Uses one of the open step's switches. */
  async toggle(index) {
    const control = pick([...document.querySelectorAll('select, [type=checkbox]')], index);
    const model = this.#model;
    if (!control) return;
    if (control.title === 'bill') model.toggleBill();
    else if (control.name === 'called') model.set('called', !model.values.called);
    else model.switchKind(+control.name.split('.')[1]);
    const target = { value: valueAt(model.values, control.name) };
    await act(async () =>
      control.options ? fireEvent.change(control, { target }) : fireEvent.click(control),
    );
  }

  async changeItems(action, indexes, isTransition) {
    const { items } = this.#model.values;
    const open = items[this.#page.wizard.step.slug.split('-')[1]];
    await this.#changeRows(
      this.#page.items,
      items,
      [action, indexes, isTransition],
      pick(NEW_ITEMS, indexes[1]),
    );
    // The open step follows its row.
    if (items.includes(open)) expect(this.#page.wizard.step.slug).toBe(`item-${items.indexOf(open)}`);
  }

  async changeTags(...change) {
    if (!find('fieldset')) return;
    const tags = valueAt(this.#model.values, this.#tags.name);
    await this.#changeRows(this.#tags, tags, change, { label: pick(['', 'z'], change[1][1]) });
  }

  /** The app sets a field, whichever step it is in. */
  setField(index, value) {
    const model = this.#model;
    const names = model.steps.flatMap(({ slug }) => model.inputsOf(slug));
    return this.#set(pick(names, index), value);
  }

  setCalled(value) {
    return this.#set('called', value);
  }

  async setRow(index, item) {
    const { length } = this.#model.values.items;
    if (length) await this.#set(`items.${index % length}`, NEW_ITEMS[item]);
  }

  async reset(record, isTransition) {
    this.#model.load(RECORDS[record]);
    // A reset to the very record that was sent is no other record.
    for (const refusal of this.#refused.values())
      if (isDeepStrictEqual(refusal.output, this.#model.output))
        refusal.row = this.#model.values.items[refusal.index];
    await this.#do(() => this.#page.draft.discard(), false);
    await this.#do(() => this.#page.form.reset(structuredClone(RECORDS[record])), isTransition);
  }

  goTo(index) {
    return act(async () => this.#page.wizard.goTo(index % this.#model.steps.length));
  }

  /** Presses Enter, and does not wait for what comes of it. */
  press() {
    return act(async () => fireEvent.submit(find('form')));
  }

  /** Submits from any step, and does not wait. The server refuses a row, if there is one. */
  send(row) {
    this.#refuses = row;
    return act(async () => void this.#page.wizard.submit(this.#onValid)());
  }

  /** Presses Enter when nothing is under way. The wizard moves on if, and only if, the step is right. */
  async next() {
    await this.settle();
    const { steps, badNames } = this.#model;
    const { index, isLast } = this.#page.wizard;
    if (isLast || this.#errors().some(({ error }) => error.type === 'server')) return;
    const bad = badNames.filter((name) => isOwned(name, steps[index]));
    await this.press();
    await this.settle();
    expect(this.#page.wizard.index).toBe(bad.length ? index : index + 1);
    expect(this.#errorNames()).toEqual(expect.arrayContaining(bad));
  }

  wait(ms) {
    return wait(ms);
  }

  /** Waits until nothing is under way. Only then is `isDirty` sure, as react-hook-form tells it with a check's result. */
  async settle() {
    await wait(200);
    await wait(200);
    const { values, loaded } = this.#model;
    expect(this.#page.isDirty, 'isDirty').toBe(!isDeepStrictEqual(asEntered(values), asEntered(loaded)));
  }

  /** Closes the page, and opens it again with its draft. */
  async reload() {
    await this.settle();
    const { slug } = this.#page.wizard.step;
    const hadChanges = this.#page.isDirty;
    await act(async () => fireEvent(window, new Event('pagehide')));
    cleanup();
    this.#model.forgetRemoved();
    await this.#mount();
    expect(this.#errorNames()).toEqual([]);
    if (hadChanges) expect(this.#page.wizard.step.slug).toBe(slug);
  }

  async #mount() {
    const { mode, hasKeys } = this.#settings;
    const storage = {
      getItem: (key) => this.#storage.get(key) ?? null,
      setItem: (key, text) => this.#storage.set(key, text),
      removeItem: (key) => this.#storage.delete(key),
    };
    const parts = {
      props: { mode, defaultValues: structuredClone(this.#model.loaded) },
      onValid: this.#onValid,
      onRender: (page) => (this.#page = page),
      onTags: (list) => (this.#tags = list),
    };
    await act(async () => render(<ClaimForm {...parts} storage={storage} hasKeys={hasKeys} />));
  }

  #onValid = async (output) => {
    const { form } = this.#page;
    const { values, badNames, output: expected } = this.#model;
    const message = `Refusal ${this.#sent.push({ output, expected, badNames })}`;
    const index = this.#refuses % values.items.length;
    this.#refuses = undefined;
    this.#refused.set(message, { row: values.items[index], index, output: expected });
    await new Promise((done) => setTimeout(done, 50));
    if (index >= 0) form.setServerErrors({ errors: { [`Items[${index}].Name`]: [message] } });
  };

  #do(change, isTransition) {
    return act(async () => (isTransition ? startTransition(change) : change()));
  }

  #set(name, value) {
    // A row that is set is another record in the same row.
    const before = valueAt(this.#model.values, name);
    this.#model.set(name, value);
    for (const refusal of this.#refused.values())
      if (refusal.row === before) refusal.row = valueAt(this.#model.values, name);
    return this.#do(() => this.#page.form.scope.at(name).set(structuredClone(value), { shouldDirty: true }));
  }

  async #changeRows(list, rows, [action, indexes, isTransition], row) {
    if (!rows.length && action !== 'append') return;
    const [index, other] = indexes.map((one) => one % rows.length);
    changeList(rows, action, [index, other], structuredClone(row));
    const given = { append: [row], insert: [index, row], swap: [index, other], move: [index, other] };
    await this.#do(() => list[action](...(given[action] ?? [index])), isTransition);
  }

  #errors() {
    return listErrors(this.#page.errors);
  }

  #errorNames() {
    return this.#errors().map(({ name }) => name);
  }

  /** What must hold at every moment. */
  #compare() {
    const model = this.#model;
    const { form, wizard } = this.#page;
    expect(asEntered(form.getValues())).toEqual(asEntered(model.values));
    expect(wizard.steps.map(({ slug }) => slug)).toEqual(model.steps.map(({ slug }) => slug));
    expect(textInputs().map(({ name, value }) => [name, value])).toEqual(
      model.inputsOf(wizard.step.slug).map((name) => [name, `${valueAt(model.values, name)}`]),
    );
    for (const select of document.querySelectorAll('select'))
      expect(select.value).toBe(valueAt(model.values, select.name));
    for (const box of document.querySelectorAll('[type=checkbox]'))
      expect(box.checked).toBe(!!model.values[box.name || box.title]);
    expect(find('output').textContent).toBe(`${model.total}`);

    for (const { name, error } of this.#errors().filter((one) => one.error.type === 'server')) {
      const row = valueAt(model.values, name.replace(/\.name$/, ''));
      expect(row, `${name} is the row that was refused`).toBe(this.#refused.get(error.message)?.row);
    }
    for (const { output, expected, badNames } of this.#sent)
      expect({ output, badNames }).toEqual({ output: expected, badNames: [] });
  }

  /** Once all is quiet no error is stale, and a submit either shows every error or sends. */
  async #finish() {
    await this.settle();
    this.#compare();
    const { badNames } = this.#model;
    const own = () => this.#errors().flatMap(({ name, error }) => (error.type === 'server' ? [] : [name]));
    expect(badNames).toEqual(expect.arrayContaining(own()));
    expect([this.#page.wizard.isBusy, this.#page.isSubmitting, !!find('[aria-busy=true]')]).not.toContain(
      true,
    );
    const shown = [...document.querySelectorAll('[data-error]')].map((note) => note.dataset.error);
    expect(shown).toEqual(
      textInputs().flatMap(({ name }) => (this.#errorNames().includes(name) ? [name] : [])),
    );

    await act(async () => this.#page.form.setServerErrors({}));
    const sends = this.#sent.length;
    await this.send(undefined);
    await this.settle();
    this.#compare();
    expect(new Set(own())).toEqual(new Set(badNames));
    expect(this.#sent).toHaveLength(badNames.length ? sends : sends + 1);
    const firstBad = this.#model.steps.find((step) => badNames.some((name) => isOwned(name, step)));
    if (firstBad) expect(this.#page.wizard.step.slug).toBe(firstBad.slug);
  }
}
