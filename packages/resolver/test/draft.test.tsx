import { polymorphic, validator } from '@polyvalid/core';
import { localDate, localNumber } from '@polyvalid/core/local';
import { de } from '@polyvalid/core/locales/de';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import dayjs from 'dayjs';
import { StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Controller, useFieldArray } from 'react-hook-form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  useControlledField,
  useDraft,
  useField,
  useFluentForm,
  useList,
  useOptional,
  useVariant,
  useWizard,
} from '../src/index.js';
import { clear, click, input, pause, rowKey, submit, type } from './harness.js';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  localStorage.clear();
  sessionStorage.clear();
});

const anything = validator(() => {});
const hide = () => act(() => void window.dispatchEvent(new Event('pagehide')));
const stored = () => JSON.parse(localStorage.getItem('k'));
const status = () => screen.getByRole('status').textContent;
const textOf = (values, more) =>
  JSON.stringify({ format: 1, version: 1, savedAt: '2026-03-31T09:30:00.000Z', values, ...more });
const put = (values, more) => localStorage.setItem('k', textOf(values, more));

function Input({ scope, ...props }) {
  return <input aria-label={scope.name} {...useField(scope).input} {...props} />;
}

const inputs =
  (...names) =>
  ({ form }) =>
    names.map((name) => <Input key={name} scope={form.scope.at(name)} />);

/** A form with a draft, which can be opened again as after a reload. */
function site(props, Fields, options) {
  const onValid = vi.fn();
  const onRender = vi.fn();
  function Page({ draft: changedOptions, ...changes }) {
    const form = useFluentForm({ validator: anything, ...props, ...changes });
    const draft = useDraft(form, { key: 'k', ...options, ...changedOptions });
    onRender({ form, draft, isDirty: form.formState.isDirty });
    return (
      <form onSubmit={form.handleSubmit((values) => onValid(values))}>
        <Fields form={form} draft={draft} />
        <output>{draft.status}</output>
        <button>submit</button>
      </form>
    );
  }
  const page = (changes) => (
    <StrictMode>
      <Page {...changes} />
    </StrictMode>
  );
  let view;
  const open = async (changes) => {
    await act(async () => void (view = render(page(changes))));
  };
  return {
    page,
    open,
    onRender,
    now: () => onRender.mock.lastCall[0],
    values: () => onRender.mock.lastCall[0].form.getValues(),
    setProps: (changes) => act(async () => view.rerender(page(changes))),
    async reload(changes) {
      hide();
      view.unmount();
      await open(changes);
    },
    async sent() {
      await submit();
      return onValid.mock.lastCall[0];
    },
  };
}

const person = (options) =>
  site({ defaultValues: { name: '', city: 'Bonn' } }, inputs('name', 'city'), options);

describe('saving and restoring', () => {
  test('what was typed is saved by itself, and comes back dirty against the defaults', async () => {
    const app = person();
    await app.open();
    await type('name', 'Ann');
    await pause(300);
    expect([status(), stored().values]).toEqual(['none', { name: 'Ann', city: 'Bonn' }]);

    await app.reload();
    const { form, isDirty, draft } = app.now();
    expect([status(), input('name').value, isDirty]).toEqual(['restored', 'Ann', true]);
    expect([form.getFieldState('name').isDirty, form.getFieldState('city').isDirty]).toEqual([true, false]);
    expect(draft.savedAt).toEqual(new Date(stored().savedAt));
    await clear('name');
    expect(app.now().isDirty).toBe(false);
  });

  test.each([
    ['the page hides', hide],
    ['the tab is left', () => fireEvent(document, new Event('visibilitychange'))],
    ['the form unmounts', cleanup],
  ])('the last keystroke is saved when %s', async (_, leave) => {
    await person().open();
    fireEvent.change(input('name'), { target: { value: 'A' } });
    await act(async () => {});
    leave();
    expect(stored().values.name).toBe('A');
  });

  test('`register`, `Controller` and `useFieldArray` show the draft', async () => {
    function Fields({ form }) {
      const { fields } = useFieldArray({ control: form.control, name: 'rows' });
      return (
        <>
          {fields.map((row, i) => (
            <input key={rowKey(row)} aria-label={`row ${i}`} {...form.register(`rows.${i}.a`)} />
          ))}
          <Controller
            control={form.control}
            name="b"
            render={({ field }) => <input aria-label="b" {...field} />}
          />
          <input aria-label="c" {...form.register('c')} />
        </>
      );
    }
    const values = { rows: [{ a: 'x' }, { a: 'y' }], b: 'B', c: 'C' };
    put(values);
    const app = site({ defaultValues: { rows: [{ a: '' }], b: '', c: '' } }, Fields);
    await app.open();
    expect(['row 0', 'row 1', 'b', 'c'].map((name) => input(name).value)).toEqual(['x', 'y', 'B', 'C']);
    expect(await app.sent()).toEqual(values);
  });

  test('a switched variant and fewer rows come back, with nothing of the defaults among them', async () => {
    const pay = polymorphic().on('method', { card: anything, bank: anything });
    function Fields({ form }) {
      const variant = useVariant(form.scope.at('pay'), 'method', {
        card: { number: '' },
        bank: { iban: '' },
      });
      const list = useList(form.scope.at('tags'));
      return (
        <>
          <button type="button" onClick={() => variant.switchTo('bank')}>
            bank
          </button>
          <button type="button" onClick={() => list.remove(0)}>
            remove
          </button>
          <Input scope={variant.scope.at(variant.tag === 'card' ? 'number' : 'iban')} />
          {list.rows.map((row) => (
            <Input key={row.key} scope={row.scope} />
          ))}
        </>
      );
    }
    const defaultValues = { pay: { method: 'card', number: '41' }, tags: ['a', 'b'] };
    const app = site(
      { validator: validator((v) => v.ruleFor('pay').setValidator(pay)), defaultValues },
      Fields,
    );
    await app.open();
    await click('bank');
    await click('remove');
    await app.reload();
    await type('pay.iban', 'DE');
    expect(await app.sent()).toStrictEqual({ pay: { method: 'bank', iban: 'DE' }, tags: ['b'] });
  });

  test('typed numbers and dates keep their meaning under another locale, and defaults are left alone', async () => {
    const rules = validator((v) => {
      for (const name of ['price', 'bad', 'secret']) v.ruleFor(name).asNumber(localNumber);
      v.ruleFor('day').asDay(localDate);
    });
    const defaultValues = { price: '', bad: '', day: '', secret: '2.500' };
    const app = site({ validator: rules, defaultValues }, inputs('price', 'bad', 'day'), {
      omit: ['secret'],
    });
    await app.open({ locale: de });
    await type('price', '1,125');
    await type('day', '3.4.2026');
    await type('bad', '1x');
    await app.reload();
    expect([input('price').value, input('bad').value]).toEqual(['1.125', '1x']);
    await clear('bad');
    expect(await app.sent()).toMatchObject({ price: 1.125, day: '2026-04-03', secret: 2.5 });
  });

  test('dates, bigints and holes survive, and a class instance does with `revive`', async () => {
    const values = { at: new Date(5), id: 2n ** 70n, answers: Object.assign([], { 4: 'e' }) };
    const app = site({ defaultValues: { picked: null } }, () => null);
    await app.open();
    await act(async () => {
      for (const name in values) app.now().form.setValue(name, values[name]);
      app.now().form.setValue('picked', dayjs(7));
    });
    await app.reload();
    expect(app.values()).toStrictEqual({ ...values, picked: null });
    await app.reload({ draft: { revive: (json, name) => (name === 'picked' ? dayjs(json) : undefined) } });
    expect([dayjs.isDayjs(app.values().picked), +app.values().picked]).toEqual([true, 7]);
  });

  test('`discard` removes the draft and a save that was due, and the next edit starts another', async () => {
    put({ name: 'Ann', city: '' });
    const app = person();
    await app.open();
    await type('name', 'e');
    await act(async () => app.now().draft.discard());
    expect([status(), app.now().draft.savedAt, input('name').value]).toEqual(['none', undefined, 'Anne']);
    await act(async () => app.now().form.reset());
    hide();
    expect(localStorage.length).toBe(0);
    await type('name', 'Bo');
    hide();
    expect(stored().values).toEqual({ name: 'Bo', city: 'Bonn' });
  });

  test('after `reset()` the draft does not come back, unless it is another tab’s', async () => {
    const app = person();
    await app.open();
    await type('name', 'Ann');
    await app.reload();
    await act(async () => app.now().form.reset());
    expect([status(), app.now().draft.savedAt]).toEqual(['none', undefined]);
    await app.reload();
    expect([status(), input('name').value]).toEqual(['none', '']);

    await type('name', 'Bo');
    hide();
    put({ name: 'From another tab' });
    await act(async () => app.now().form.reset());
    await app.reload();
    expect(input('name').value).toBe('From another tab');
  });

  test('a `reset` that keeps the defaults is saved, even if it only adds members', async () => {
    const app = person();
    await app.open();
    const values = { name: '', city: 'Bonn', extra: 'x' };
    await act(async () => app.now().form.reset(values, { keepDefaultValues: true }));
    await app.reload();
    expect(app.values()).toEqual(values);
  });

  test('what is entered is saved and not what is cleaned, so an irrelevant part returns with its condition', async () => {
    const rules = validator((v) => {
      v.ruleFor('name').trim();
      v.ruleFor('police').relevantWhen((x) => x.name === 'Ann');
    });
    const app = site({ validator: rules, defaultValues: { name: '', police: '' } }, inputs('name', 'police'));
    await app.open();
    await type('name', ' An');
    await type('police', 'P-1');
    await app.reload();
    expect([input('name').value, await app.sent()]).toEqual([' An', { name: 'An' }]);
    await type('name', 'n');
    expect(await app.sent()).toEqual({ name: 'Ann', police: 'P-1' });
  });

  test('an optional part that was switched off stays off, and emptied choices stay empty', async () => {
    function Fields({ form }) {
      const extra = useOptional(form.scope.at('extra'), { note: '' });
      const tags = useField(form.scope.at('tags'));
      return (
        <>
          <input type="checkbox" aria-label="on" {...extra.checkbox} />
          {extra.isOn && <Input scope={extra.scope.at('note')} />}
          <input type="checkbox" aria-label="tag" {...tags.choice('a')} />
        </>
      );
    }
    const app = site({ defaultValues: { extra: { note: 'x' }, tags: ['a'] } }, Fields);
    await app.open();
    for (const name of ['on', 'tag']) await userEvent.click(input(name));
    await app.reload();
    expect([input('on').checked, input('tag').checked, await app.sent()]).toEqual([
      false,
      false,
      { tags: [] },
    ]);
  });

  test('a select that takes its first option on mounting starts no draft', async () => {
    function Size({ scope }) {
      return (
        <select aria-label="size" {...useField(scope).input}>
          <option>S</option>
        </select>
      );
    }
    const Fields = ({ form }) => (
      <Late>
        <Size scope={form.scope.at('size')} />
      </Late>
    );
    function Late({ children }) {
      const [isOpen, setOpen] = useState(false);
      return isOpen ? (
        children
      ) : (
        <button type="button" onClick={() => setOpen(true)}>
          open
        </button>
      );
    }
    const app = site({ defaultValues: {} }, Fields);
    await app.open();
    await click('open');
    hide();
    expect([app.values(), localStorage.length]).toEqual([{ size: 'S' }, 0]);
  });

  test('restored values show no error until a submit, which makes their slow check', async () => {
    const isFree = vi.fn(async () => false);
    const rules = validator((v) => {
      v.ruleFor('name').mustAsync(isFree);
      v.ruleFor('city').notEmpty();
    });
    put({ name: 'Taken', city: '' });
    const app = site({ validator: rules, defaultValues: { name: '', city: 'Bonn' } }, inputs('name', 'city'));
    await app.open();
    const invalid = () => ['name', 'city'].map((name) => input(name).getAttribute('aria-invalid'));
    expect([invalid(), isFree.mock.calls.length]).toEqual([['false', 'false'], 0]);
    await submit();
    expect([invalid(), isFree.mock.lastCall[0]]).toEqual([['true', 'true'], 'Taken']);
  });

  test('each key has its own draft, a null key has none, and `storage` says where', async () => {
    const app = person({ storage: sessionStorage });
    sessionStorage.setItem('other', textOf({ name: 'Bo', city: '' }));
    await app.open({ draft: { key: null } });
    await type('name', 'A');
    hide();
    expect(sessionStorage.length).toBe(1);
    await app.setProps({});
    await type('name', 'nn');
    await app.setProps({ draft: { key: 'other' } });
    expect([input('name').value, localStorage.length]).toEqual(['Bo', 0]);
    expect(JSON.parse(sessionStorage.getItem('k')).values.name).toBe('Ann');
  });

  test('a save renders nothing, unless `savedAt` is shown', async () => {
    const app = person();
    await app.open();
    await type('name', 'A');
    app.onRender.mockClear();
    await type('name', 'nn');
    hide();
    expect(app.onRender).not.toHaveBeenCalled();
    cleanup();

    const Time = ({ form, draft }) => (
      <>
        <Input scope={form.scope.at('name')} />
        <time>{draft.savedAt?.toJSON()}</time>
      </>
    );
    put({ name: '' });
    await site({ defaultValues: { name: '' } }, Time).open();
    await type('name', 'A');
    hide();
    expect(document.querySelector('time').textContent).toBe(stored().savedAt);
  });
});

describe('values that are loading', () => {
  const saved = { name: 'Saved', city: 'Bonn' };
  const edited = { name: 'Draft', city: 'Bonn' };

  async function expectDraftOverSaved(app) {
    expect([app.values(), input('name').value, app.now().isDirty]).toEqual([edited, 'Draft', true]);
    hide();
    expect([status(), localStorage.getItem('k')]).toEqual(['restored', textOf(edited)]);
    await act(async () => app.now().form.reset());
    expect(app.values()).toEqual(saved);
  }

  test('the draft waits for async `defaultValues`, however often they arrive', async () => {
    put(edited);
    const arrivals = [];
    const defaultValues = () => new Promise((done) => arrivals.push(() => done(saved)));
    const app = site({ defaultValues }, inputs('name'));
    await app.open();
    expect(status()).toBe('none');
    for (const arrive of arrivals) await act(async () => arrive());
    await expectDraftOverSaved(app);
  });

  test.each([
    ['at once', saved],
    ['later', undefined],
    ['stale, and then fresh', { name: 'Old', city: '' }],
  ])('the draft lies over `values` that come %s', async (_, first) => {
    put(edited);
    const app = site({}, inputs('name'));
    await app.open({ values: first });
    await app.setProps({ values: saved });
    expect(status()).toBe('restored');
    await expectDraftOverSaved(app);
  });

  test('`reset` shows its record and leaves the draft in storage, unless it keeps the defaults', async () => {
    put(edited);
    const app = person();
    await app.open();
    await act(async () => app.now().form.reset(saved));
    hide();
    expect([status(), app.values(), stored().values]).toEqual(['none', saved, edited]);
    await act(async () => app.now().form.reset({ ...saved, city: 'Ulm' }, { keepDefaultValues: true }));
    hide();
    expect(stored().values).toEqual({ ...saved, city: 'Ulm' });
  });

  test('`reset` to a record that equals the defaults, as an effect may call it, leaves the draft too', async () => {
    put(edited);
    const app = site({ defaultValues: saved }, inputs('name'));
    await app.open();
    await act(async () => app.now().form.reset({ ...saved }));
    await app.reload();
    expect(app.values()).toEqual(edited);
  });

  test('fresh `values` under `keepDirtyValues` are no edit, and overwrite no other tab', async () => {
    put(edited);
    const app = site({ resetOptions: { keepDirtyValues: true } }, inputs('name', 'city'));
    await app.open({ values: saved });
    put({ name: 'From another tab' });
    await app.setProps({ values: { ...saved, city: 'Ulm' } });
    hide();
    expect([app.values(), stored().values]).toEqual([
      { name: 'Draft', city: 'Ulm' },
      { name: 'From another tab' },
    ]);
    await type('name', '!');
    await app.setProps({ values: saved });
    hide();
    expect(stored().values).toEqual({ name: 'Draft!', city: 'Bonn' });
  });

  test.each([{ resetOptions: { keepDirtyValues: true } }, { shouldUnregister: true }])(
    'a draft is restored and saved under %j',
    async (props) => {
      put(edited);
      const app = site({ defaultValues: saved, ...props }, inputs('name', 'city'));
      await app.open();
      await type('city', '!');
      await app.reload();
      expect(await app.sent()).toEqual({ name: 'Draft', city: 'Bonn!' });
    },
  );

  test('a server renders the defaults, and hydration keeps what was typed before it', async () => {
    put({ name: 'Draft', city: 'Ulm' });
    const app = person();
    const container = document.body.appendChild(document.createElement('div'));
    // Older versions of react-hook-form warn of their own layout effect here.
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    container.innerHTML = renderToString(app.page());
    logged.mockClear();
    expect([status(), input('name').value]).toEqual(['none', '']);
    input('city').value = 'Kiel';

    const root = await act(async () =>
      hydrateRoot(container, app.page(), { onRecoverableError: console.error }),
    );
    const expected = { name: 'Draft', city: 'Kiel' };
    expect([status(), input('name').value, input('city').value]).toEqual(['restored', 'Draft', 'Kiel']);
    expect([app.values(), stored().values, logged.mock.calls]).toEqual([expected, expected, []]);
    act(() => root.unmount());
    container.remove();
  });
});

describe('what is never stored', () => {
  function Reveal({ children }) {
    const [kind, setKind] = useState('password');
    return (
      <>
        {kind && children(kind)}
        <button type="button" onClick={() => setKind('text')}>
          show
        </button>
        <button type="button" onClick={() => setKind('')}>
          close
        </button>
      </>
    );
  }
  function Widget({ scope, kind }) {
    const { value, onChange } = useControlledField(scope);
    return (
      <input aria-label="pin" type={kind} value={value} onChange={(e) => onChange(e.target.value.trim())} />
    );
  }
  function OwnState({ form, kind }) {
    return <input aria-label="pin" type={kind} onChange={(e) => form.setValue('pin', e.target.value)} />;
  }
  const ways = {
    useField: (form, kind) => <Input scope={form.scope.at('pin')} type={kind} />,
    register: (form, kind) => <input aria-label="pin" type={kind} {...form.register('pin')} />,
    useControlledField: (form, kind) => <Widget scope={form.scope.at('pin')} kind={kind} />,
    setValue: (form, kind) => <OwnState form={form} kind={kind} />,
    Controller: (form, kind) => (
      <Controller
        control={form.control}
        name="pin"
        render={({ field }) => <input aria-label="pin" type={kind} {...field} />}
      />
    ),
  };

  describe.each(Object.keys(ways))('a password through %s', (way) => {
    test.each(['hidden', 'shown'])('typed while %s, after its input has gone', async (how) => {
      const Fields = ({ form }) => (
        <>
          <Reveal>{(kind) => ways[way](form, kind)}</Reveal>
          <Input scope={form.scope.at('name')} />
        </>
      );
      const writes = vi.spyOn(Storage.prototype, 'setItem');
      const app = site({ defaultValues: { name: '', pin: '' } }, Fields);
      await app.open();
      if (how === 'shown') await click('show');
      await type('pin', 'hunter');
      await click('close');
      await type('name', 'Ann');
      expect(app.values().pin).toBe('hunter');
      await app.reload();
      expect(JSON.stringify(writes.mock.calls)).not.toContain('hun');
      expect(app.values()).toEqual({ name: 'Ann', pin: '' });
    });
  });

  test('a password that was filled in with no event, and then moved and copied with its row', async () => {
    function Fields({ form }) {
      const list = useList(form.scope.at('rows'));
      const copy = () => list.insert(0, structuredClone(form.getValues('rows.1')));
      return (
        <>
          <Reveal>{(kind) => <Input scope={form.scope.at('rows.1.pin')} type={kind} />}</Reveal>
          <button type="button" onClick={copy}>
            copy
          </button>
        </>
      );
    }
    const app = site({ defaultValues: { rows: [{ pin: 'open' }, { pin: '' }] } }, Fields);
    await app.open();
    input('rows.1.pin').value = 'hunter';
    hide();
    await click('close');
    await click('copy');
    expect(app.values().rows.map((row) => row.pin)).toEqual(['hunter', 'open', 'hunter']);
    await app.reload();
    expect(app.values().rows.map((row) => row.pin)).toEqual(['', 'open', '']);
  });

  test('a password in a variant that was left and chosen again, while its input is closed', async () => {
    function Fields({ form }) {
      const login = useVariant(form.scope.at('login'), 'by', { pin: { pin: '' }, link: {} });
      return (
        <>
          <Reveal>
            {(kind) => login.tag === 'pin' && <Input scope={login.scope.at('pin')} type={kind} />}
          </Reveal>
          <button type="button" onClick={() => login.switchTo(login.tag === 'pin' ? 'link' : 'pin')}>
            switch
          </button>
        </>
      );
    }
    const app = site({ defaultValues: { login: { by: 'pin', pin: '' } } }, Fields);
    await app.open();
    await type('login.pin', 'hunter');
    for (const name of ['close', 'switch', 'switch']) {
      await click(name);
      hide();
    }
    expect([app.values().login.pin, stored().values.login.pin.$]).toEqual(['hunter', 'omitted']);
  });

  test('`omit` paths come back with the default of their own row, reload after reload', async () => {
    function Fields({ form }) {
      const list = useList(form.scope.at('people'));
      return (
        <>
          <button type="button" onClick={() => list.move(1, 0)}>
            raise
          </button>
          <button type="button" onClick={() => list.append({ name: 'Cy', ssn: 'secret-3' })}>
            add
          </button>
        </>
      );
    }
    const [ann, bo] = [
      { name: 'Ann', ssn: 'secret-1' },
      { name: 'Bo', ssn: 'secret-2' },
    ];
    const card = { number: 'secret-4' };
    const app = site({ defaultValues: { people: [ann, bo], card } }, Fields, {
      omit: ['people.*.ssn', 'card'],
    });
    await app.open();
    await click('raise');
    await app.reload();
    await click('add');
    await app.reload();
    expect(localStorage.getItem('k')).not.toContain('secret');
    expect(app.values()).toEqual({ people: [bo, ann, { name: 'Cy', ssn: '' }], card });
  });

  test('files give way to what was loaded', async () => {
    const file = new File(['x'], 'scan.pdf');
    const Fields = ({ form }) => <Input scope={form.scope.at('scan')} type="file" />;
    const app = site({ defaultValues: { scan: null, photo: 'a.png', more: ['b.png'] } }, Fields);
    await app.open();
    await userEvent.upload(input('scan'), file);
    await act(async () => {
      app.now().form.setValue('photo', file);
      app.now().form.setValue('more', [file, 'b.png']);
    });
    await app.reload();
    expect([status(), app.values()]).toEqual(['restored', { scan: null, photo: 'a.png', more: ['b.png'] }]);
  });
});

describe('a draft that cannot be opened or saved', () => {
  const refuse = () => {
    throw new DOMException('No room.', 'QuotaExceededError');
  };

  test('`migrate` is given older values and their version, and no others', async () => {
    put({ first: 'Ann' });
    const migrate = vi.fn((old, version) => ({ name: old.first, city: `v${version}` }));
    const app = person({ version: 3, migrate });
    await app.open();
    await type('name', 'e');
    migrate.mockClear();
    await app.reload();
    expect([app.values(), stored().version]).toEqual([{ name: 'Anne', city: 'v1' }, 3]);
    expect(migrate).not.toHaveBeenCalled();
  });

  test.each([
    ['broken', '{"format":1,"val', {}],
    ['empty', '', {}],
    ['newer', textOf({}, { version: 2 }), {}],
    ['older, with no `migrate`', textOf({}), { version: 2 }],
    ['thrown out by `migrate`', textOf({}), { version: 2, migrate: refuse }],
    ['given up by `migrate`', textOf({}), { version: 2, migrate: () => undefined }],
    ['not accepted', textOf({}), { accept: (values) => 'name' in values }],
  ])('one that is %s is kept until it is discarded', async (_, text, options) => {
    localStorage.setItem('k', text);
    localStorage.setItem('k:kept-1', 'an earlier one');
    const app = person(options);
    await app.open();
    hide();
    expect([status(), app.now().draft.unreadableText, localStorage.getItem('k')]).toEqual([
      'unreadable',
      text,
      text,
    ]);

    await type('name', 'Ann');
    await app.reload();
    expect([status(), input('name').value]).toEqual(['restored', 'Ann']);
    expect([1, 2].map((copy) => localStorage.getItem(`k:kept-${copy}`))).toEqual(['an earlier one', text]);
    await act(async () => app.now().draft.discard());
    expect(localStorage.length).toBe(0);
  });

  test('a newer one that another tab saves is kept too, and is not overwritten if there is no room for that', async () => {
    await person().open();
    put({}, { version: 9 });
    const text = localStorage.getItem('k');
    const full = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse);
    await type('name', 'A');
    hide();
    expect([status(), localStorage.getItem('k')]).toEqual(['notSaved', text]);
    full.mockRestore();
    hide();
    expect([status(), localStorage.getItem('k:kept-1'), stored().values.name]).toEqual([
      'unreadable',
      text,
      'A',
    ]);
  });

  test.each([
    ['full', () => vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse)],
    ['forbidden', () => vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(refuse)],
  ])('with %s storage the form goes on, and saves once it can', async (_, spoil) => {
    const spy = spoil();
    const app = person();
    await app.open();
    await type('name', 'Ann');
    hide();
    expect([status(), await app.sent()]).toEqual(['notSaved', { name: 'Ann', city: 'Bonn' }]);
    spy.mockRestore();
    hide();
    expect([status(), stored().values.name]).toEqual(['none', 'Ann']);
  });
});

describe('with a wizard', () => {
  const rules = validator((v) => {
    v.ruleFor('name').notEmpty();
    v.ruleFor('price').asNumber(localNumber);
  });
  function Steps({ form }) {
    const steps = ['name', 'price', 'extra'].map((id) => ({ id, scope: form.scope.at(id) }));
    const wizard = useWizard(form, { steps });
    return (
      <>
        <Input key={wizard.step.id} scope={wizard.step.scope} />
        <button type="button" onClick={() => wizard.next()}>
          next
        </button>
      </>
    );
  }
  const wizardSite = () => site({ validator: rules, defaultValues: { name: 'Ann', price: '1.5' } }, Steps);

  test('the open step is saved, with an edit or after one, and reopens', async () => {
    const app = wizardSite();
    await app.open();
    await click('next');
    await type('price', '0');
    await app.reload();
    expect(input('price').value).toBe('1.50');
    await click('next');
    await app.reload();
    expect([stored().step, input('extra').value]).toEqual(['extra', '']);
  });

  describe('whose step the app owns', () => {
    async function openAt(first) {
      const onStepChange = vi.fn();
      function Routed({ form }) {
        const [step, setStep] = useState(first);
        const rows = useList(form.scope.at('rows')).rows;
        const wizard = useWizard(form, {
          steps: [
            { id: 'name', scope: form.scope.at('name') },
            ...rows.map((row, i) => ({ id: row.key, slug: `row-${i + 1}`, scope: row.scope })),
          ],
          step,
          onStepChange: (slug, how) => [onStepChange(slug, how), setStep(slug)],
        });
        return <Input key={wizard.step.id} scope={wizard.step.scope} />;
      }
      await site({ validator: rules, defaultValues: { name: '', rows: [] } }, Routed).open();
      return [screen.getByRole('textbox').name, onStepChange.mock.calls];
    }

    test.each([
      ['none', null, '', 'rows.1', []],
      ['the same, as after a reload', 'row-2', '', 'rows.1', []],
      ['another', 'row-1', 'Ann', 'rows.0', []],
      ['another, past a bad step', 'row-1', '', 'name', [['name', { replace: true }]]],
    ])('a row of the draft was open, and the app names %s', async (_, step, name, shown, calls) => {
      put({ name, rows: ['a', 'b'] }, { step: 'row-2' });
      expect(await openAt(step)).toEqual([shown, calls]);
    });
  });

  test.each([
    ['no draft', () => {}],
    ['a draft', () => put({ name: 'Old', price: '2.5' })],
  ])('a tab that opened with %s and was only looked at overwrites nothing', async (_, before) => {
    before();
    const app = wizardSite();
    await app.open();
    put({ name: 'From another tab' });
    await userEvent.click(input('name'));
    await click('next');
    await app.setProps({ locale: de });
    await click('next');
    hide();
    expect(input('extra').value).toBe('');
    cleanup();
    expect(localStorage.getItem('k')).toBe(textOf({ name: 'From another tab' }));
  });
});
