import { polymorphic, validator } from '@polyvalid/core';
import { act, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Controller } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { errorAt, listErrors } from '../src/index.js';
import {
  clear,
  click,
  Field,
  formHooks,
  input,
  Message,
  renderForm,
  Rows,
  shown,
  shownNames,
  state,
  submit,
  type,
} from './harness.js';

const required = (...names) => validator((v) => names.forEach((name) => v.ruleFor(name).notEmpty()));

const wizard = validator((v) => {
  v.ruleFor((x) => x.steps).notEmpty();
  v.ruleForEach((x) => x.steps).setValidator(
    polymorphic().on('kind', { person: required('firstName'), vehicle: required('model') }),
  );
});

const steps = (
  <Rows name="steps" blank={{ kind: 'person', firstName: 'New' }}>
    {(row, index, list) => (
      <Field name={`${row}.${list.fields[index].kind === 'person' ? 'firstName' : 'model'}`} />
    )}
  </Rows>
);

describe.each(Object.entries(formHooks))('%s', (_, hook) => {
  const blankSteps = () => ({
    steps: [
      { kind: 'person', firstName: '' },
      { kind: 'vehicle', model: '' },
    ],
  });

  test('each message is beside its own input, and the first has focus', async () => {
    const { onValid } = renderForm({ validator: wizard, defaultValues: blankSteps() }, steps, hook);
    await submit();
    expect(state().count).toBe(2);
    expect(input('steps.0.firstName').nextSibling.textContent).toBe('First name is required.');
    expect(input('steps.1.model').nextSibling.textContent).toBe('Model is required.');
    expect(document.activeElement).toBe(input('steps.0.firstName'));
    expect(onValid).not.toHaveBeenCalled();

    await type('steps.0.firstName', 'Ann');
    await type('steps.1.model', 'Golf');
    await submit();
    expect(onValid).toHaveBeenCalledExactlyOnceWith({
      steps: [
        { kind: 'person', firstName: 'Ann' },
        { kind: 'vehicle', model: 'Golf' },
      ],
    });
  });

  test('errors follow their rows through a reorder and a removal', async () => {
    renderForm({ validator: wizard, defaultValues: blankSteps() }, steps, hook);
    await submit();
    await click('raise steps.1');
    expect(shown()).toEqual({
      'steps.0.model': 'Model is required.',
      'steps.1.firstName': 'First name is required.',
    });
    await click('remove steps.0');
    expect(shown()).toEqual({ 'steps.0.firstName': 'First name is required.' });
  });

  test.each(['onChange', 'onSubmit'])(
    "a list's own error appears at its root, then clears (%s)",
    async (mode) => {
      const defaultValues = { steps: [{ kind: 'person', firstName: 'Ann' }] };
      const { form } = renderForm({ validator: wizard, defaultValues, mode }, steps, hook);
      if (mode === 'onSubmit') await submit();
      await click('remove steps.0');
      expect(form().formState.errors.steps.root).toMatchObject({
        type: 'notEmpty',
        message: 'Steps must have at least one item.',
      });
      await click('add steps');
      expect(form().formState.errors).toEqual({});
    },
  );

  test("a list's own error stands beside its rows' errors, from a submit and from trigger", async () => {
    const three = validator((v) => {
      v.include(wizard);
      v.ruleFor((x) => x.steps.length)
        .greaterThan(2)
        .withMessage('Too few');
    });
    const { form } = renderForm({ validator: three, defaultValues: blankSteps() }, steps, hook);
    await act(() => form().trigger('steps'));
    expect(form().formState.errors.steps.root.message).toBe('Too few');
    await submit();
    expect(form().formState.errors.steps.root.message).toBe('Too few');
    expect(shownNames()).toEqual(['steps.0.firstName', 'steps.1.model', 'steps']);
  });

  test('nested field arrays', async () => {
    const teams = validator((v) =>
      v.ruleForEach('teams').childRules((team) =>
        team
          .ruleFor('people')
          .notEmpty()
          .forEach((p) => p.setValidator(required('name'))),
      ),
    );
    renderForm(
      {
        validator: teams,
        defaultValues: { teams: [{ people: [] }, { people: [{ name: 'A' }, { name: '' }] }] },
      },
      <Rows name="teams">
        {(team) => <Rows name={`${team}.people`}>{(row) => <Field name={`${row}.name`} />}</Rows>}
      </Rows>,
      hook,
    );
    await submit();
    expect(shownNames()).toEqual(['teams.0.people', 'teams.1.people.1.name']);
    await click('raise teams.1.people.1');
    await click('raise teams.1');
    expect(shownNames()).toEqual(['teams.0.people.0.name', 'teams.1.people']);
  });

  test('a whole-form rule blocks the submit, and its message can be read and cleared', async () => {
    const oneOfTwo = validator((v) =>
      v
        .ruleFor((x) => x)
        .must((x) => !!x.a)
        .withMessage('Give something'),
    );
    const { form, onValid } = renderForm(
      { validator: oneOfTwo, defaultValues: { a: '' } },
      <Field name="a" />,
      hook,
    );
    await submit();
    expect(onValid).not.toHaveBeenCalled();
    expect(shown()).toEqual({ '': 'Give something' });
    expect(Object.keys(form().formState.errors)).toEqual(['root']);
    await act(async () => form().clearErrors('root'));
    expect(shown()).toEqual({});
    await type('a', 'x');
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
  });

  const oddNames = [
    'root',
    'type',
    'message',
    'types',
    'ref',
    'constructor',
    'prototype',
    '__proto__',
    'a.b',
    'toString',
  ];

  test.each(oddNames)('a bad field named %s never submits, and loses no error around it', async (name) => {
    const inner = validator((v) => {
      v.ruleFor((x) => x[name])
        .notEmpty()
        .withMessage('field');
      v.ruleFor((x) => x)
        .must((x) => x.fine)
        .withMessage('object');
    });
    const outer = validator((v) => {
      v.include(inner);
      v.ruleFor('child').setValidator(inner);
    });
    const values = (fine) => ({ fine, child: { fine }, ...(name === '__proto__' ? {} : { [name]: '' }) });
    const { form, onValid } = renderForm({ validator: outer, defaultValues: values(false) }, null, hook);
    const messages = () =>
      [name, '', `child.${name}`, 'child'].map((path) => errorAt(form().formState.errors, path)?.message);

    await submit();
    expect(messages()).toEqual(['field', 'object', 'field', 'object']);
    expect(listErrors(form().formState.errors)).toHaveLength(4);

    await act(async () => form().reset(values(true)));
    await submit();
    expect(messages()).toEqual(['field', undefined, 'field', undefined]);
    expect(onValid).not.toHaveBeenCalled();
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test('an input named root, alone, blocks the submit', async () => {
    const { onValid } = renderForm(
      { validator: required('root'), defaultValues: { root: '' } },
      <Field name="root" />,
      hook,
    );
    await submit();
    expect(shown()).toEqual({ root: 'Root is required.' });
    expect(onValid).not.toHaveBeenCalled();
  });

  test("an object's error is not taken for that of its valid field named type", async () => {
    const rules = validator((v) =>
      v
        .ruleFor('pet')
        .must(() => false)
        .withMessage('No pets'),
    );
    const { form } = renderForm(
      { validator: rules, defaultValues: { pet: { type: 'cat' } } },
      <Field name="pet.type" />,
      hook,
    );
    await submit();
    expect(form().getFieldState('pet.type').invalid).toBe(false);
    expect(errorAt(form().formState.errors, 'pet').message).toBe('No pets');
  });

  test("criteriaMode 'all' keeps every message, even two with one code", async () => {
    const rules = validator((v) =>
      v
        .ruleFor('pw')
        .minimumLength(3)
        .withMessage('short')
        .matches(/\d/)
        .withMessage('digit')
        .matches(/[A-Z]/)
        .withMessage('capital'),
    );
    const { form } = renderForm(
      { validator: rules, defaultValues: { pw: 'a' }, criteriaMode: 'all' },
      <Field name="pw" />,
      hook,
    );
    await submit();
    expect(form().formState.errors.pw).toEqual({
      type: 'minimumLength',
      message: 'short',
      ref: input('pw'),
      types: { minimumLength: 'short', matches: ['digit', 'capital'] },
    });
    await type('pw', '1');
    expect(form().formState.errors.pw.types).toEqual({ minimumLength: 'short', matches: 'capital' });
  });

  test('a Controller that holds an array or an object gets a message, its own or an inner one', async () => {
    const rules = validator((v) => {
      v.ruleFor('tags')
        .notEmpty()
        .withMessage('No tags')
        .forEach((tag) => tag.minimumLength(2).withMessage('Short tag'));
      v.ruleFor('pick')
        .must((pick) => pick.type !== 'bad')
        .withMessage('Bad pick');
      v.ruleFor('pick.id').notEmpty().withMessage('No id');
    });
    const holder = (name, next) => (
      <Controller
        name={name}
        render={({ field, fieldState }) => (
          <>
            <button
              type="button"
              ref={field.ref}
              onClick={() => field.onChange(next.shift())}
            >{`set ${name}`}</button>
            {fieldState.error && <p data-error={name}>{fieldState.error.message}</p>}
          </>
        )}
      />
    );
    renderForm(
      { validator: rules, defaultValues: { tags: [], pick: { type: 'bad', id: 1 } } },
      <>
        {holder('tags', [['ok', 'x'], ['ok'], []])}
        {holder('pick', [
          { type: 'good', id: null },
          { type: 'good', id: 2 },
        ])}
      </>,
      hook,
    );
    await submit();
    expect(shown()).toEqual({ tags: 'No tags', pick: 'Bad pick' });
    await click('set tags');
    await click('set pick');
    expect(shown()).toEqual({ tags: 'Short tag', pick: 'No id' });
    await click('set tags');
    await click('set pick');
    expect(shown()).toEqual({});
    await click('set tags');
    expect(shown()).toEqual({ tags: 'No tags' });
  });

  const radios = (form) =>
    ['a', 'b'].map((value) => (
      <input key={value} aria-label={value} type="radio" value={value} {...form.register('plan')} />
    ));

  test('a radio group takes focus, and its error refers to a real input', async () => {
    const { form } = renderForm({ validator: required('plan') }, radios, hook);
    await submit();
    expect(document.activeElement).toBe(input('a'));
    expect(form().formState.errors.plan.ref).toBe(input('a'));
  });

  test('native validation sets and clears messages, and reports the first', async () => {
    const fields = (form) => [...radios(form), <Field key="name" name="name" />];
    renderForm({ validator: required('plan', 'name'), shouldUseNativeValidation: true }, fields, hook);
    const reported = vi.fn();
    document.forms[0].addEventListener('invalid', (event) => reported(event.target), true);
    await submit();
    expect(['a', 'b', 'name'].map((name) => input(name).validationMessage)).toEqual([
      'Plan is required.',
      'Plan is required.',
      'Name is required.',
    ]);
    expect(reported.mock.calls[0]).toEqual([input('a')]);
    expect(reported).not.toHaveBeenCalledWith(input('name'));
    await userEvent.click(input('b'));
    expect([input('a').validationMessage, input('b').validationMessage]).toEqual(['', '']);
  });

  test('a field that was never mounted still blocks the submit', async () => {
    const { onValid, form } = renderForm(
      { validator: required('a', 'hidden.b'), defaultValues: { a: 'x' } },
      <Field name="a" />,
      hook,
    );
    await submit();
    expect(onValid).not.toHaveBeenCalled();
    expect(state().isValid).toBe(false);
    expect(errorAt(form().formState.errors, 'hidden.b').type).toBe('notEmpty');
  });

  test("a zod child's issues land on their fields", async () => {
    const rules = validator((v) =>
      v.ruleFor('address').setValidator(z.object({ zip: z.string().min(5, 'Five') })),
    );
    renderForm(
      { validator: rules, defaultValues: { address: { zip: '1' } } },
      <Field name="address.zip" />,
      hook,
    );
    await submit();
    expect(shown()).toEqual({ 'address.zip': 'Five' });
  });

  test('blank inputs of every type: optional passes, required says so, and 0 is an answer', async () => {
    const names = ['email', 'count', 'day', 'file'];
    const rules = (presence) =>
      validator((v) => {
        v.ruleFor('email')[presence]().emailAddress();
        v.ruleFor('count')[presence]().greaterThanOrEqualTo(0);
        v.ruleFor('day')[presence]().lessThan(new Date(2100, 0));
        v.ruleFor('file')[presence]().maximumCount(1);
      });
    const { onValid, setProps } = renderForm(
      { validator: rules('optional') },
      <>
        <Field name="email" type="email" />
        <Field name="count" type="number" options={{ valueAsNumber: true }} />
        <Field name="day" type="date" options={{ valueAsDate: true }} />
        <Field name="file" type="file" />
      </>,
      hook,
    );
    await submit();
    expect(onValid).toHaveBeenCalledOnce();

    await setProps({ validator: rules('notEmpty') });
    await submit();
    expect(Object.values(shown())).toEqual(
      names.map((name) => `${name[0].toUpperCase()}${name.slice(1)} is required.`),
    );
    await type('count', '0');
    await userEvent.upload(input('file'), new File([''], 'empty.txt'));
    expect(shownNames()).toEqual(['email', 'day']);
  });

  test.each([true, false])(
    'a condition keeps a disabled input from blocking (shouldUnregister: %s)',
    async (shouldUnregister) => {
      const rules = validator((v) =>
        v
          .ruleFor('vat')
          .notEmpty()
          .when((x) => x.business),
      );
      const fields = (form) => (
        <>
          <Field name="business" type="checkbox" />
          {/* A change of `disabled` sets the form's state, so it is registered in the form's own render. */}
          <input {...form.register('vat', { disabled: !form.watch('business') })} />
          <Message name="vat" />
        </>
      );
      const { onValid } = renderForm(
        { validator: rules, defaultValues: { business: true, vat: '' }, shouldUnregister },
        fields,
        hook,
      );
      await submit();
      expect(shownNames()).toEqual(['vat']);
      await userEvent.click(screen.getByLabelText('business'));
      await submit();
      expect(shown()).toEqual({});
      expect(onValid).toHaveBeenCalledExactlyOnceWith({ business: false });
    },
  );

  test('the handler gets a copy, which later typing does not change', async () => {
    const { onValid } = renderForm(
      { validator: required('a.b'), defaultValues: { a: { b: 'x' } } },
      <Field name="a.b" />,
      hook,
    );
    await submit();
    await clear('a.b');
    expect(onValid).toHaveBeenCalledExactlyOnceWith({ a: { b: 'x' } });
  });

  test('the locale comes from a function of the values and the context', async () => {
    const locale = (values, context) => ({
      tag: 'en',
      messages: { notEmpty: values.language + context.mark },
    });
    renderForm(
      { validator: required('a'), locale, context: { mark: '!' }, defaultValues: { language: 'de' } },
      <Field name="a" />,
      hook,
    );
    await submit();
    expect(shown()).toEqual({ a: 'de!' });
  });

  test('rule sets and context come from functions of the values and the context', async () => {
    const rules = validator((v) => {
      v.ruleFor('title').notEmpty();
      v.ruleSet('publish', () => v.ruleFor('body').minimumLength((_, ctx) => ctx.context.min));
    });
    const context = { action: 'draft', min: 5 };
    const ruleSets = (_, { action }) => (action === 'publish' ? ['default', 'publish'] : 'default');
    const { onValid } = renderForm(
      { validator: rules, context, ruleSets, defaultValues: { title: 'T', body: 'b' } },
      <Field name="body" />,
      hook,
    );
    await submit();
    context.action = 'publish';
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
    expect(shown()).toEqual({ body: 'Body must be at least 5 characters long.' });
  });
});
