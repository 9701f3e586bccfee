import { expect } from '@playwright/test';
import { test } from './driver.ts';

const isBad = (app, name) => app.input(name).evaluate(({ validity }) => validity.badInput);
const openNumber = (app, record = {}, options = {}) => app.open({ names: ['number'], record, ...options });

for (const [name, keys, code] of [
  ['number', '12-5', 'notANumber'],
  ['number that is null when blank', '-', 'notANumber'],
  ['date', '03', 'notADate'],
  ['day', '0331', 'notADate'],
  ['date and time', '03312026', 'notADate'],
  ['time', '09', 'notADate'],
  ['month', 'M', 'notADate'],
  ['week', '14', 'notADate'],
]) {
  test(`${keys} in an input of ${name} fails as ${code}, until a reset`, async ({ app }) => {
    await app.open({ names: [name], record: { [name]: null } });
    await app.input(name).pressSequentially(keys);
    expect(await app.save()).toEqual({ refused: { [name]: code } });
    await app.tabThrough();
    expect(await isBad(app, name)).toBe(true);
    expect(await app.save()).toEqual({ refused: { [name]: code } });
    await app.run(() => form.reset());
    expect(await isBad(app, name)).toBe(false);
    expect(await app.save()).toEqual({ [name]: null, rows: [] });
  });
}

test('its error comes and goes with the keys, though the text that the input gives stays empty', async ({
  app,
  page,
}) => {
  await openNumber(app, {}, { mode: 'onChange' });
  await app.input('number').press('-');
  await expect(page.locator('[data-error]')).toContainText('Zahl');
  await app.input('number').press('Backspace');
  await expect(page.locator('[data-error]')).toHaveCount(0);
  await app.input('number').pressSequentially('-5');
  expect(await app.save()).toMatchObject({ number: -5 });
});

test('a saved date with a part deleted is refused, and is as loaded once the part is back', async ({
  app,
}) => {
  const record = { date: new Date('2026-03-30T20:30Z') };
  await app.open({ names: ['date'], record });
  await app.input('date').press('Backspace');
  expect(await app.save()).toEqual({ refused: { date: 'notADate' } });
  await app.input('date').pressSequentially('03');
  expect(await app.save()).toMatchObject(record);
  expect(await app.isDirty()).toBe(false);
});

test('a date with every part deleted is blank', async ({ app, page }) => {
  await app.open({ names: ['day'], record: { day: '2026-03-31' } });
  await app.input('day').focus();
  for (const key of ['Backspace', 'Tab', 'Backspace', 'Tab', 'Backspace']) await page.keyboard.press(key);
  expect(await app.save()).toEqual({ rows: [] });
});

test('it stays through a change of locale and moves with its row', async ({ app }) => {
  const name = 'number under a local reader';
  await app.open({ names: [name], record: { rows: [{}, {}] } });
  await app.input(`rows.0.${name}`).pressSequentially('12-5');
  await app.show({ language: 'en' });
  await app.run(() => list.swap(0, 1));
  expect(await isBad(app, `rows.1.${name}`)).toBe(true);
  expect(await app.save()).toEqual({ refused: { [`rows.1.${name}`]: 'notANumber' } });
  await app.run(() => list.remove(1));
  expect(await app.save()).toEqual({ rows: [{}] });
});

for (const [value, sent] of [
  ['', undefined],
  [7, 7],
]) {
  test(`setValue with ${JSON.stringify(value)} replaces it`, async ({ app }) => {
    await openNumber(app);
    await app.input('number').pressSequentially('12-5');
    await app.run((given) => form.setValue('number', given), value);
    expect(await isBad(app, 'number')).toBe(false);
    expect(await app.save()).toEqual({ number: sent, rows: [] });
  });
}

test('it fails in a closed step, and is gone once that step shows an empty input', async ({ app }) => {
  await openNumber(app, { number: 3 });
  await app.input('number').pressSequentially('12-5');
  await app.show({ isHidden: true });
  expect(await app.save()).toEqual({ refused: { number: 'notANumber' } });
  await app.show({ isHidden: false });
  expect(await app.save()).toEqual({ rows: [] });
});

test('it fails when it was typed before hydration', async ({ app }) => {
  await openNumber(app, {}, { isServed: true });
  await app.input('number').pressSequentially('12-5');
  await app.hydrate();
  expect(await app.save()).toEqual({ refused: { number: 'notANumber' } });
});
