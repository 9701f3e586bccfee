import { expect } from '@playwright/test';
import { test } from './driver.ts';

const ticked = (page) =>
  page.locator(':checked').evaluateAll((inputs) => inputs.map(({ name, value }) => `${name}=${value}`));

test('Tab ticks nothing, and the arrow keys choose', async ({ app, page }) => {
  const name = 'radio of numbers';
  await app.open({ names: [name], record: { [name]: null } });
  await app.tabThrough();
  expect(await app.save()).toMatchObject({ [name]: null });
  await app.choice(name, 2).press('ArrowDown');
  expect(await ticked(page)).toEqual([`${name}=0`]);
  expect(await app.save()).toMatchObject({ [name]: 0 });
});

const [A, B, C] = [
  { radio: 'red', kind: 'card' },
  { radio: 'blue', kind: 'bank' },
  { radio: 'green', kind: 'card' },
];
const NEITHER = { radio: null };
const ticksOf = (rows) =>
  rows.flatMap((row, i) =>
    Object.entries(row).flatMap(([name, value]) => (value ? `rows.${i}.${name}=${value}` : [])),
  );

for (const [title, action, rows] of [
  ['swap', () => list.swap(0, 1), [B, A, C]],
  ['move', () => list.move(2, 0), [C, A, B]],
  ['remove', () => list.remove(0), [B, C]],
  ['prepend', () => list.prepend({ radio: null }), [NEITHER, A, B, C]],
  ['duplicate', () => list.duplicate(0), [A, A, B, C]],
  ['setValue', () => form.setValue('rows', form.getValues('rows').toReversed()), [C, B, A]],
]) {
  test(`rows keep their ticks through ${title}`, async ({ app, page }) => {
    await app.open({ names: ['radio'], tagType: 'radio', record: { rows: [A, A, C] } });
    await app.choice('rows.1.radio', 'blue').click();
    await app.choice('rows.1.kind', 'bank').click();
    // A member that no variant has a start for leaves with the old variant.
    await app.choice('rows.1.radio', 'blue').click();
    await app.run(action);
    await app.tabThrough();
    expect(await ticked(page)).toEqual(ticksOf(rows));
    expect((await app.save()).rows).toEqual(rows);

    // React hears a click only on a button that it believes to be unticked.
    for (const colour of ['red', 'green', 'blue', 'red']) {
      await app.choice('rows.0.radio', colour).click();
      expect(await app.run(() => form.getValues('rows.0.radio'))).toBe(colour);
    }
  });
}

test('a button that the app has unticked can be ticked again', async ({ app }) => {
  await app.open({ names: ['radio'], record: { radio: 'red' } });
  await app.run(() => form.setValue('radio', 'blue'));
  await app.choice('radio', 'red').click();
  expect(await app.run(() => form.getValues('radio'))).toBe('red');
});
