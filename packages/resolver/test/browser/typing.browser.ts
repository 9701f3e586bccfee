import { expect } from '@playwright/test';
import { putCaret, withCaret } from './caret.ts';
import { test } from './driver.ts';

for (const [name, loaded, keys, texts] of [
  ['trimmed text', 'Ann', [' ', 'x'], ['A |nn', 'A x|nn']],
  ['textarea', 'Ann', ['Enter', 'x'], ['A\n|nn', 'A\nx|nn']],
  [
    'local number as text',
    1234.5,
    ['.', '0', 'Backspace', 'Backspace'],
    ['1.|234,5', '1.0|234,5', '1.|234,5', '1|234,5'],
  ],
  [
    'local date as text',
    new Date('2026-03-31T00:00Z'),
    ['Backspace', '0', 'Backspace', '3'],
    ['|1.03.2026', '0|1.03.2026', '|1.03.2026', '3|1.03.2026'],
  ],
]) {
  test(`the caret stays in the middle of ${name}`, async ({ app, page }) => {
    await app.open({ names: [name], record: { [name]: loaded }, mode: 'onChange' });
    await putCaret(app.input(name), 1);
    for (const [index, key] of keys.entries()) {
      await page.keyboard.press(key);
      await app.show({});
      expect(await withCaret(app.input(name))).toBe(texts[index]);
    }
  });
}

for (const [name, keys, sent] of [
  ['number', '1.050', 1.05],
  ['number under a local reader', '1.1250', 1.125],
  ['local number as text', '1.000,50', 1000.5],
  ['local day as text', '2026-03-31', '2026-03-31'],
]) {
  test(`${keys} stays as it is typed into ${name}, also through a submit`, async ({ app }) => {
    await app.open({ names: [name], record: {}, mode: 'onChange' });
    await app.input(name).pressSequentially(keys);
    expect(await app.save()).toMatchObject({ [name]: sent });
    await expect(app.input(name)).toHaveValue(keys);
  });
}

for (const name of ['date', 'day under a local reader']) {
  test(`the year of a saved ${name} can be typed over, though it passes through the year 2`, async ({
    app,
    page,
  }) => {
    await app.open({ names: [name], mode: 'onChange' });
    await app.input(name).focus();
    await page.keyboard.type('04012027');
    await app.save();
    await expect(app.input(name)).toHaveValue('2027-04-01');
  });
}

test('the caret stays while its row moves and while a reset loads what was typed', async ({ app, page }) => {
  await app.open({ names: ['text'], record: { rows: [{ text: 'x' }, { text: 'Ann' }] } });
  await putCaret(app.input('rows.1.text'), 1);
  await page.keyboard.type('b');
  await app.run(() => list.remove(0));
  await app.run(() => form.reset(form.getValues()));
  await page.keyboard.type('c');
  expect(await withCaret(app.input('rows.0.text'))).toBe('Abc|nn');
});

for (const [name, drafts, text, sent] of [
  ['trimmed text', ['に', 'にほ', 'にほん'], '日本', '日本'],
  ['local number as text', ['１', '１２'], '１２', 12],
  ['text widget', ['に', 'にほ', 'にほん'], '日本', '日本'],
]) {
  test(`a composition in ${name} outlasts validation and renders`, async ({ app, page }) => {
    await app.open({ names: [name], record: {}, mode: 'onChange' });
    await app.input(name).focus();
    const session = await page.context().newCDPSession(page);
    for (const draft of drafts) {
      await session.send('Input.imeSetComposition', {
        text: draft,
        selectionStart: draft.length,
        selectionEnd: draft.length,
      });
      await app.show({});
      await app.run(() => form.trigger());
    }
    await session.send('Input.insertText', { text });
    await expect(app.input(name)).toHaveValue(text);
    expect(await app.save()).toMatchObject({ [name]: sent });
  });
}

test('a password that was filled in with no event outlasts being revealed', async ({ app }) => {
  await app.open({ names: ['text'], record: {} });
  await app
    .input('text')
    .evaluate((input) => Object.assign(input, { type: 'password', value: 'secret' }) && 0);
  await app.show({});
  expect(await app.save()).toMatchObject({ text: 'secret' });
});
