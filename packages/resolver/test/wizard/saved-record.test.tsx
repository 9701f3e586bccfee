import { validator } from '@polyvalid/core';
import { localNumber } from '@polyvalid/core/local';
import { describe, expect, test } from 'vitest';
import { useDraft } from '../../src/index.js';
import { input, tab } from '../harness.js';
import { click, fakeRouter, item, openStep, renderClaim } from './claim.js';

const rules = validator((v) => {
  v.ruleFor('contact.email').trim().notEmpty();
  v.ruleFor('police').relevantWhen((x) => x.contact?.called);
  v.ruleForEach('items').childRules((row) => row.ruleFor('price').asNumber(localNumber('de')));
});

const records = {
  'every step': {
    id: 7,
    contact: { email: 'a@example.com', called: true },
    police: { report: null },
    items: [item('Bike', 1.125), item(null, null), item('Lock', 19.99)],
  },
  'a skipped step': {
    contact: { email: 'a@example.com', called: false },
    items: [item('Bike', 1000.5), item('', 0)],
  },
};

const loaders = {
  defaultValues: (record) => [{ defaultValues: record }],
  'async defaultValues': (record) => [{ defaultValues: async () => record }],
  values: (record) => [{ values: record }],
  reset: (record) => [{}, ({ form }) => form.reset(record)],
};

describe.each(Object.keys(records))('a saved record with %s', (kind) => {
  test.each(Object.keys(loaders))(
    'from %s is unchanged by a walk through the wizard and back',
    async (how) => {
      const record = records[kind];
      const [form, load = () => {}] = loaders[how](structuredClone(record));
      const stored = new Map();
      const storage = {
        getItem: (key) => stored.get(key),
        setItem: (key, text) => stored.set(key, text),
        removeItem() {},
      };
      const { now, run, onValid } = await renderClaim({
        form: { validator: rules, mode: 'onTouched', ...form },
        router: fakeRouter(),
        useMore: function useSaved(methods) {
          useDraft(methods, { key: 'claim', storage });
        },
      });
      await run(load);
      async function tabAnd(button) {
        for (let i = 0; i < 3; i++) await tab();
        await click(button);
        expect(now().isDirty).toBe(false);
      }
      const moves = now().wizard.steps.length - 1;
      for (let i = 0; i < moves; i++) await tabAnd('next');
      await run(() => window.dispatchEvent(new Event('pagehide')));
      expect([openStep(), stored.size]).toEqual(['review', 0]);
      await run(({ items }) => items.swap(0, 1));
      await run(({ wizard }) => wizard.goToField('items.1.price'));
      expect(input('items.1.price').value).toBe(String(record.items[0].price).replace('.', ','));
      await run(({ items, wizard }) => (items.swap(0, 1), wizard.goTo('review')));
      for (let i = 0; i < moves; i++) await tabAnd('back');
      expect(openStep()).toBe('contact');

      await run(({ wizard }) => wizard.goTo('review'));
      await tabAnd('next');
      expect(onValid.mock.calls).toStrictEqual([[record]]);
    },
  );
});
