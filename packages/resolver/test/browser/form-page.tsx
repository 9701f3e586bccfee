// What runs in the browser: a form with inputs of some kinds, at its top and in each row.
import { validator } from '@polyvalid/core';
import { de } from '@polyvalid/core/locales/de';
import { en } from '@polyvalid/core/locales/en';
import { StrictMode, useEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { errorAt, listErrors, useFluentForm, useList, useOptional, useVariant } from '../../src/index.js';
import * as kinds from '../inputs/kinds.js';

function Tag({ scope, type }) {
  const variant = useVariant(scope, 'kind', { card: {}, bank: {} });
  if (type === 'radio') return variant.tags.map((tag) => <input key={tag} {...variant.radio(tag)} />);
  return (
    <select {...variant.select}>
      {variant.tags.map((tag) => (
        <option key={tag}>{tag}</option>
      ))}
    </select>
  );
}

function Form({ shown, tagType, props, onRender }) {
  const [settings, setSettings] = useState({ language: 'de', isHidden: false });
  const [outcome, setOutcome] = useState(undefined);
  const form = useFluentForm({ ...props, locale: { de, en }[settings.language] });
  const list = useList(form.scope.at('rows'));
  const extra = useOptional(form.scope.at('extra'), { note: '' });
  const { isDirty } = form.formState;
  const show = (changes) => setSettings({ ...settings, ...changes });
  useEffect(() => onRender({ form, list, show, isDirty, outcome }));

  const part = (scope, key) => (
    <div key={key}>
      <kinds.Fields scope={scope} kinds={shown} />
      {tagType && <Tag scope={scope} type={tagType} />}
    </div>
  );
  const refuse = (errors) =>
    setOutcome({
      refused: Object.fromEntries(listErrors(errors).map(({ name }) => [name, errorAt(errors, name).type])),
    });
  return (
    <form noValidate onSubmit={form.handleSubmit(setOutcome, refuse)}>
      {!settings.isHidden && [
        part(form.scope, 'top'),
        ...list.rows.map(({ scope, key }) => part(scope, key)),
      ]}
      <input {...extra.checkbox} title="extra" />
      <button>save</button>
      <button type="reset">reset</button>
    </form>
  );
}

let mounted;

function close() {
  mounted?.unmount();
  document.body.replaceChildren();
  mounted = window.form = undefined;
}

/** Renders the form. With `isServed` it is only HTML, until `hydrate` is called. */
function open({ names, record, load = 'defaultValues', tagType, isServed, ...options }) {
  const shown = kinds.kindsWhere((_, name) => names?.includes(name) ?? true);
  const rules = validator((v) => {
    kinds.everyRule(v, shown);
    v.ruleForEach('rows').childRules((row) => kinds.everyRule(row, shown));
  });
  const props = { ...options, validator: rules, [load]: { rows: [], ...(record ?? kinds.SAVED) } };
  const app = (
    <StrictMode>
      <Form
        shown={shown}
        tagType={tagType}
        props={props}
        onRender={(latest) => void Object.assign(window, latest)}
      />
    </StrictMode>
  );
  const root = document.body.appendChild(document.createElement('main'));
  if (!isServed) return (mounted = createRoot(root)).render(app);
  root.innerHTML = renderToString(app);
  Object.assign(window, { hydrate: () => void (mounted = hydrateRoot(root, app)) });
}

/** A value with each file as its name, so that it can leave the page. */
function withFileNames(value) {
  if (value instanceof File) return value.name;
  if (value instanceof FileList || Array.isArray(value)) return Array.from(value, withFileNames);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withFileNames(inner)]));
}

Object.assign(window, { kinds, openForm: open, closeForm: close, withFileNames });
