import { polymorphic, validator } from '@polyvalid/core';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { memo, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import {
  listErrors,
  useControlledField,
  useField,
  useFluentForm,
  useList,
  useVariant,
  useWizard,
} from '../../src/index.js';
import { clear, click, input, manualService, pause, submit, type } from '../harness.js';

const required = (...names) => validator((v) => names.forEach((name) => v.ruleFor(name).notEmpty()));
const payment = polymorphic().on('method', {
  card: required('holder', 'number'),
  bank: required('holder', 'iban'),
});
const STARTS = { card: { holder: '', number: '' }, bank: { holder: '', iban: '' } };

function Labelled({ field, children }) {
  return (
    <>
      <label {...field.label}>{field.name}</label>
      {children}
      <p {...field.note}>{field.error ?? field.warning ?? (field.isChecking && 'Checking')}</p>
    </>
  );
}

const Text = memo(function Text({ scope, onRender }) {
  const field = useField(scope);
  onRender?.(field.name);
  return (
    <Labelled field={field}>
      <input {...field.input} />
    </Labelled>
  );
});

const ControlledText = memo(function ControlledText({ scope, onRender }) {
  const field = useControlledField(scope);
  onRender?.(field.name);
  return (
    <Labelled field={field}>
      <input
        {...field.input}
        value={field.value ?? ''}
        onChange={(event) => field.onChange(event.target.value)}
      />
    </Labelled>
  );
});

const Payment = memo(function Payment({ scope, Input = Text, starts = STARTS }) {
  const variant = useVariant(scope, 'method', starts);
  return (
    <>
      <Labelled field={{ ...variant, name: variant.select.name }}>
        <select {...variant.select}>
          <option value="">none</option>
          {variant.tags.map((tag) => (
            <option key={tag}>{tag}</option>
          ))}
        </select>
      </Labelled>
      {variant.tag && <Input scope={scope.at('holder')} />}
      {variant.tag && <Input scope={variant.scope.at(variant.tag === 'card' ? 'number' : 'iban')} />}
    </>
  );
});

function List({ scope, Row, ...rest }) {
  const list = useList(scope);
  return (
    <fieldset {...list.group}>
      {list.rows.map((row) => (
        <Row key={row.key} scope={row.scope} {...rest} />
      ))}
      <button type="button" onClick={() => list.move(1, 0)}>
        raise
      </button>
      <button type="button" onClick={() => list.remove(0)}>
        remove
      </button>
      <p {...list.note}>{list.error}</p>
    </fieldset>
  );
}

/** A form that reads no state itself, so that nothing renders unless its own hook asks for it. */
function Page({ props, fields, onValid, onForm }) {
  const form = useFluentForm({ debounceMs: 0, ...props });
  onForm?.(form);
  return (
    <form onSubmit={form.handleSubmit((values) => onValid(values))}>
      {fields(form.scope)}
      <button>submit</button>
    </form>
  );
}

function open(props, fields) {
  const [onValid, onForm] = [vi.fn(), vi.fn()];
  render(<Page props={props} fields={fields} onValid={onValid} onForm={onForm} />);
  const form = onForm.mock.lastCall[0];
  return {
    onValid,
    form,
    errorNames: () => listErrors(form.control._formState.errors).map(({ name }) => name),
  };
}

const noteOf = (element) => document.getElementById(element.getAttribute('aria-describedby')).textContent;
const choose = (name, tag) => userEvent.selectOptions(input(name), tag);

test('one path is one object', () => {
  const { scope } = open({ validator: required() }, () => null).form;
  expect(scope.at('rows.0.name')).toBe(scope.at('rows').at(0).at('name'));
  expect([scope.name, scope.at('rows').at(0).name]).toEqual(['', 'rows.0']);
});

test('a hook that is given no scope says so', () => {
  expect(() => renderToString(<Text scope="name" />)).toThrow(/Expected a scope/);
});

describe.each([
  ['useField', Text],
  ['useControlledField', ControlledText],
])('%s', (_, Input) => {
  test('its state and its ARIA follow the validator', async () => {
    const { requests, ask } = manualService();
    const rules = validator((v) => {
      v.ruleFor('a')
        .notEmpty()
        .mustAsync((a, _, ctx) => ask(a, ctx.signal));
      v.ruleFor('a').maximumLength(1).withSeverity('warning').withMessage('Long');
      v.ruleFor('b')
        .notEmpty()
        .when((x) => x.a);
    });
    open({ validator: rules, defaultValues: { a: '', b: '' } }, (scope) =>
      ['a', 'b'].map((name) => <Input key={name} scope={scope.at(name)} />),
    );
    const aria = (name) => [input(name).ariaInvalid, input(name).ariaRequired, noteOf(input(name))];
    expect([aria('a'), aria('b')]).toEqual([
      ['false', 'true', ''],
      ['false', 'false', ''],
    ]);
    await submit();
    expect([aria('a'), document.activeElement]).toEqual([['true', 'true', 'A is required.'], input('a')]);
    await type('a', 'x');
    expect([aria('a'), aria('b')]).toEqual([
      ['false', 'true', 'Checking'],
      ['true', 'true', 'B is required.'],
    ]);
    await type('a', 'y');
    await requests.at(-1).answer(true);
    expect(noteOf(input('a'))).toBe('Long');
  });

  test('two forms with the same names share no id', () => {
    for (let i = 0; i < 2; i++)
      open({ validator: required('a') }, (scope) => <Input scope={scope.at('a')} />);
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    expect([ids.length, new Set(ids).size]).toEqual([6, 6]);
  });

  test('a memoised field follows setValue and reset, and still works after them', async () => {
    const { form, onValid } = open({ validator: required('a'), defaultValues: { a: 'one' } }, (scope) => (
      <Input scope={scope.at('a')} />
    ));
    await act(async () => form.setValue('a', 'two'));
    expect(input('a').value).toBe('two');
    await act(async () => form.reset({ a: 'three' }));
    await type('a', '!');
    await submit();
    expect(onValid).toHaveBeenCalledExactlyOnceWith({ a: 'three!' });
  });

  test('typing in the middle keeps the caret', async () => {
    open({ validator: required('a'), defaultValues: { a: 'ad' } }, (scope) => (
      <Input scope={scope.at('a')} />
    ));
    await userEvent.type(input('a'), 'bc', { initialSelectionStart: 1 });
    expect(input('a').value).toBe('abcd');
  });

  test('in a list of 1,000 rows, a keystroke renders one field at most', async () => {
    const onRender = vi.fn();
    const Row = memo(({ scope }) => <Input scope={scope.at('name')} onRender={onRender} />);
    const rules = validator((v) => v.ruleForEach('rows').setValidator(required('name')));
    const rows = Array.from({ length: 1000 }, () => ({ name: 'n' }));
    open({ validator: rules, mode: 'onChange', defaultValues: { rows } }, (scope) => (
      <List scope={scope.at('rows')} Row={Row} />
    ));
    const element = document.getElementsByName('rows.500.name')[0];
    for (const [value, note] of [
      ['', 'Name is required.'],
      ['x', ''],
    ]) {
      onRender.mockClear();
      await act(async () => void fireEvent.change(element, { target: { value } }));
      expect([noteOf(element), new Set(onRender.mock.calls.flat())]).toEqual([
        note,
        new Set(['rows.500.name']),
      ]);
    }
  }, 120_000);

  describe('with useVariant', () => {
    const card = { method: 'card', holder: 'Ann', number: '' };
    const one = (props, starts) =>
      open(
        {
          validator: validator((v) => v.ruleFor('pay').setValidator(payment)),
          defaultValues: { pay: card },
          ...props,
        },
        (scope) => <Payment scope={scope.at('pay')} Input={Input} starts={starts} />,
      );

    test.each([false, true])(
      "a switch keeps shared members, and drops the old variant's members and errors (shouldUnregister: %s)",
      async (shouldUnregister) => {
        const { onValid, errorNames, form } = one({ shouldUnregister });
        await submit();
        expect(errorNames()).toEqual(['pay.number']);
        await choose('pay.method', 'bank');
        expect([errorNames(), form.getFieldState('pay').isDirty]).toEqual([[], true]);
        await type('pay.iban', 'DE1');
        await submit();
        expect(onValid.mock.calls).toStrictEqual([[{ pay: { method: 'bank', holder: 'Ann', iban: 'DE1' } }]]);
      },
    );

    test('switching back restores what was typed, quietly, until a reset', async () => {
      const { form, errorNames } = one();
      await type('pay.number', '41');
      await submit();
      await choose('pay.method', 'bank');
      await type('pay.holder', 'e');
      await choose('pay.method', 'card');
      expect([input('pay.number').value, input('pay.holder').value, errorNames()]).toEqual([
        '41',
        'Anne',
        [],
      ]);
      await choose('pay.method', 'bank');
      await act(async () => form.reset({ pay: { method: 'bank', holder: '', iban: '' } }));
      await choose('pay.method', 'card');
      expect(input('pay.number').value).toBe('');
    });

    test("an input that React reuses does not carry one variant's text into another", async () => {
      const { form } = one({}, { ...STARTS, bank: { holder: '' } });
      await type('pay.number', '4111');
      await choose('pay.method', 'bank');
      expect([input('pay.iban').value, form.getValues('pay.iban') || '']).toEqual(['', '']);
    });

    test('what was typed moves with its row, and goes with it', async () => {
      const rules = validator((v) => v.ruleForEach('pays').setValidator(payment));
      const { onValid } = open(
        { validator: rules, defaultValues: { pays: [card, { ...card, holder: 'Bob' }] } },
        (scope) => <List scope={scope.at('pays')} Row={Payment} Input={Input} />,
      );
      for (const row of [0, 1]) {
        await type(`pays.${row}.number`, `4${row}`);
        await choose(`pays.${row}.method`, 'bank');
      }
      await click('raise');
      await choose('pays.0.method', 'card');
      expect(input('pays.0.number').value).toBe('41');
      await click('remove');
      await choose('pays.0.method', 'card');
      await type('pays.0.number', '!');
      await submit();
      expect(onValid.mock.calls).toStrictEqual([
        [{ pays: [{ method: 'card', holder: 'Ann', number: '40!' }] }],
      ]);
    });

    test("what was typed is not restored into another record that takes the row's place", async () => {
      const rules = validator((v) => v.ruleForEach('pays').setValidator(payment));
      const { form } = open(
        { validator: rules, defaultValues: { pays: [{ ...card, number: '41' }] } },
        (scope) => <List scope={scope.at('pays')} Row={Payment} Input={Input} />,
      );
      await choose('pays.0.method', 'bank');
      await act(async () => form.setValue('pays', [{ method: 'bank', holder: 'Bob', iban: '' }]));
      await choose('pays.0.method', 'card');
      expect(form.getValues('pays')).toEqual([{ method: 'card', holder: 'Bob', number: '' }]);
    });

    test('choosing none and back restores what was typed', async () => {
      const { form } = one(
        { defaultValues: { pay: { ...card, number: '41' } } },
        { ...STARTS, bank: { iban: '' } },
      );
      await choose('pay.method', '');
      expect(form.getValues('pay')).toBeUndefined();
      await choose('pay.method', 'card');
      expect(form.getValues('pay')).toEqual({ ...card, number: '41' });
    });

    test('the whole form can be the union', async () => {
      const { onValid } = open({ validator: payment, defaultValues: { ...card, number: '41' } }, (scope) => (
        <Payment scope={scope} Input={Input} />
      ));
      await choose('method', 'bank');
      await type('iban', 'DE1');
      await submit();
      expect(onValid.mock.calls).toStrictEqual([[{ method: 'bank', holder: 'Ann', iban: 'DE1' }]]);
    });

    test('a server render shows the values, and hydrates with no complaint', async () => {
      const onValid = vi.fn();
      const props = { validator: payment, defaultValues: card, serverErrors: { Holder: ['Unknown.'] } };
      const page = (
        <StrictMode>
          <Page props={props} fields={(scope) => <Payment scope={scope} Input={Input} />} onValid={onValid} />
        </StrictMode>
      );
      const container = document.body.appendChild(document.createElement('div'));
      // Older versions of react-hook-form warn of their own layout effect here.
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      container.innerHTML = renderToString(page);
      logged.mockClear();
      expect([input('method').value, input('holder').value, noteOf(input('holder'))]).toEqual([
        'card',
        'Ann',
        'Unknown.',
      ]);

      const root = await act(async () => hydrateRoot(container, page, { onRecoverableError: console.error }));
      expect(noteOf(input('holder'))).toBe('Unknown.');
      await type('holder', 'e');
      await type('number', '41');
      await submit();
      expect([onValid.mock.calls, logged.mock.calls]).toEqual([
        [[{ ...card, holder: 'Anne', number: '41' }]],
        [],
      ]);
      logged.mockRestore();
      act(() => root.unmount());
      container.remove();
    });
  });
});

describe('useVariant', () => {
  const optional = validator((v) => v.ruleFor('pay').setValidator(payment));
  const fields = (scope) => <Payment scope={scope.at('pay')} />;

  test.each([false, true])(
    'an optional union stays missing until a variant is chosen (shouldUnregister: %s)',
    async (shouldUnregister) => {
      const { onValid } = open({ validator: optional, defaultValues: {}, shouldUnregister }, fields);
      await submit();
      expect(onValid.mock.calls).toEqual([[{}]]);
    },
  );

  test('with none chosen, the tag shows the error and takes the focus', async () => {
    const { errorNames } = open({ validator: optional, defaultValues: { pay: { method: '' } } }, fields);
    await submit();
    expect([noteOf(input('pay.method')), document.activeElement]).toEqual([
      'Method must be one of the choices.',
      input('pay.method'),
    ]);
    await choose('pay.method', 'card');
    expect(errorNames()).toEqual([]);
  });

  test.each([
    [{ true: { by: '' }, false: { note: '' } }, true, { tag: false, note: '' }],
    [{ 1: { by: '' }, 2: { by: 0 } }, 1, { tag: 2, by: 0 }],
    [{ 1: { by: [{ a: '' }] }, 2: { by: [{ b: '' }] } }, 1, { tag: 2, by: [{ b: '' }] }],
    [{ 1: { tag: '1', by: '' }, 2: { tag: '2', by: '' } }, '1', { tag: '2', by: 'kept' }],
  ])(
    'radio buttons keep the type of their tags, and a name used for two things is not shared (%j)',
    async (starts, tag, expected) => {
      function Radios({ scope }) {
        const variant = useVariant(scope, 'tag', starts);
        return variant.tags.map((one) => <input key={one} {...variant.radio(one)} />);
      }
      const { form } = open({ validator: required(), defaultValues: { x: { tag, by: 'kept' } } }, (scope) => (
        <Radios scope={scope.at('x')} />
      ));
      expect(form.getValues('x.tag')).toBe(tag);
      await userEvent.click(screen.getAllByRole('radio')[1]);
      expect(form.getValues('x')).toStrictEqual(expected);
      expect(screen.getAllByRole('radio').map(({ checked }) => checked)).toEqual([false, true]);
    },
  );

  test('without starts it follows the tag, and renders for nothing else', async () => {
    const seen = vi.fn();
    const Tag = memo(({ scope }) => void seen(useVariant(scope, 'method').tag));
    open({ validator: optional, defaultValues: {} }, (scope) => [
      <Payment key="fields" scope={scope.at('pay')} />,
      <Tag key="tag" scope={scope.at('pay')} />,
    ]);
    expect(seen).toHaveBeenLastCalledWith(undefined);
    await choose('pay.method', 'bank');
    expect(seen).toHaveBeenLastCalledWith('bank');
    seen.mockClear();
    await type('pay.iban', 'DE1');
    await submit();
    expect(seen).not.toHaveBeenCalled();
  });
});

test('choice serves radio buttons and groups of checkboxes, and input a lone checkbox', async () => {
  function Choices({ scope, type }) {
    const field = useField(scope);
    return (
      <fieldset {...field.group}>
        {['a', 'b'].map((value) => (
          <input key={value} type={type} aria-label={`${type} ${value}`} {...field.choice(value)} />
        ))}
        <p {...field.note}>{field.error}</p>
      </fieldset>
    );
  }
  function Terms({ scope }) {
    const field = useField(scope);
    return (
      <Labelled field={field}>
        <input type="checkbox" {...field.input} />
      </Labelled>
    );
  }
  const rules = validator((v) => [v.include(required('plan', 'days')), v.ruleFor('terms').checked()]);
  const { onValid, errorNames } = open({ validator: rules }, (scope) => (
    <>
      <Choices scope={scope.at('plan')} type="radio" />
      <Choices scope={scope.at('days')} type="checkbox" />
      <Terms scope={scope.at('terms')} />
    </>
  ));
  await submit();
  expect([errorNames(), noteOf(input('radio b'))]).toEqual([['plan', 'days', 'terms'], 'Plan is required.']);
  for (const name of ['radio b', 'checkbox a', 'terms']) await userEvent.click(input(name));
  await submit();
  expect(onValid).toHaveBeenCalledExactlyOnceWith({ plan: 'b', days: ['a'], terms: true });
});

test('boxes that a server render ticked hydrate as they are, and follow a reset', async () => {
  function Boxes({ scope }) {
    const [days, news] = [useField(scope.at('days')), useField(scope.at('news'))];
    return [
      ...['a', 'b', 'c'].map((day) => <input key={day} type="checkbox" {...days.choice(day)} />),
      <input key="news" type="checkbox" {...news.input} />,
    ];
  }
  const onForm = vi.fn();
  const defaultValues = { days: ['a', 'c'], news: true };
  const page = (
    <Page
      props={{ validator: required(), defaultValues }}
      fields={(scope) => <Boxes scope={scope} />}
      onForm={onForm}
    />
  );
  const container = document.body.appendChild(document.createElement('div'));
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  container.innerHTML = renderToString(page);
  logged.mockClear();
  const ticks = () => screen.getAllByRole('checkbox').map(({ checked }) => checked);
  expect(ticks()).toEqual([true, false, true, true]);

  const root = await act(async () => hydrateRoot(container, page));
  const [form] = onForm.mock.lastCall;
  expect([form.getValues(), ticks(), logged.mock.calls]).toEqual([
    defaultValues,
    [true, false, true, true],
    [],
  ]);
  await act(async () => form.reset({ days: ['b'], news: false }));
  expect([form.getValues(), ticks()]).toEqual([{ days: ['b'], news: false }, [false, true, false, false]]);
  logged.mockRestore();
  act(() => root.unmount());
  container.remove();
});

test('a widget can hold an object, even one with a member named target', async () => {
  const seen = vi.fn();
  function Widget({ scope }) {
    const field = useControlledField(scope);
    seen(field);
    return null;
  }
  const { form } = open(
    { validator: required('link.url'), defaultValues: { link: { target: 'a', url: 'u' } } },
    (scope) => <Widget scope={scope.at('link')} />,
  );
  await submit();
  await act(async () => seen.mock.lastCall[0].onChange({ target: 'b', url: '' }));
  expect(seen.mock.lastCall[0]).toMatchObject({ value: { target: 'b', url: '' }, error: 'Url is required.' });
  await act(async () => form.setValue('link.url', 'v'));
  expect(seen.mock.lastCall[0]).toMatchObject({ value: { target: 'b', url: 'v' }, error: undefined });
});

test("useList gives the list's own error, and not a row's", async () => {
  const rules = validator((v) => [
    v.ruleFor('rows').minimumCount(2),
    v.ruleForEach('rows').setValidator(required('name')),
  ]);
  const Row = ({ scope }) => <Text scope={scope.at('name')} />;
  open({ validator: rules, defaultValues: { rows: [{ name: 'a' }, { name: '' }] } }, (scope) => (
    <List scope={scope.at('rows')} Row={Row} />
  ));
  await submit();
  expect(noteOf(screen.getByRole('group'))).toBe('');
  await click('remove');
  expect([noteOf(screen.getByRole('group')), noteOf(input('rows.0.name'))]).toEqual([
    'Rows must have at least 2 items.',
    'Name is required.',
  ]);
});

describe.each(['submit', 'button'])('a wizard with a next button of type %s', (buttonType) => {
  const steps = ['a', 'b', 'c'].map((id) => ({ id, fields: [id] }));
  function Wizard({ defaultValues }) {
    const form = useFluentForm({ validator: required('a', 'b', 'c'), defaultValues });
    const wizard = useWizard(form, { steps });
    const { id } = steps[wizard.index];
    return (
      <form onSubmit={wizard.next}>
        <h2 {...wizard.heading}>Step {id}</h2>
        <Text key={id} scope={form.scope.at(id)} />
        <button type={buttonType} {...wizard.nextButton}>
          next
        </button>
        <button type="button" onClick={wizard.submit(() => {})}>
          submit
        </button>
      </form>
    );
  }

  test('a double click moves one step, and the heading takes the focus then but not at first', async () => {
    render(<Wizard defaultValues={{ a: 'a', b: 'b', c: 'c' }} />);
    expect(document.activeElement).toBe(document.body);
    await click('next');
    await pause();
    expect(document.activeElement.textContent).toBe('Step b');
    await act(async () => void fireEvent.click(screen.getByText('next'), { detail: 2 }));
    expect(screen.getByRole('heading').textContent).toBe('Step b');
    await clear('b');
    await click('next');
    await pause();
    expect(document.activeElement).toBe(input('b'));
  });

  test("a bad step's field takes the focus before its heading", async () => {
    render(<Wizard defaultValues={{ a: 'a', b: 'b', c: '' }} />);
    await submit();
    await pause();
    expect(document.activeElement).toBe(input('c'));
  });
});
