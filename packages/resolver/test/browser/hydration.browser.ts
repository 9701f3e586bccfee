import { expect } from '@playwright/test';
import { putCaret, withCaret } from './caret.ts';
import { test } from './driver.ts';

for (const load of ['defaultValues', 'values']) {
  for (const name of ['text', 'textarea']) {
    test(`typing in a ${name} goes on through hydration, with ${load}`, async ({ app, page }) => {
      await app.open({ names: [name], record: { [name]: 'Ann' }, load, isServed: true });
      await putCaret(app.input(name), 1);
      await page.keyboard.type('b');
      await app.hydrate();
      await page.keyboard.type('c');
      expect(await withCaret(app.input(name))).toBe('Abc|nn');
      expect(await app.save()).toMatchObject({ [name]: 'Abcnn' });
    });
  }

  test(`a caret that was only put there stays through hydration, with ${load}`, async ({ app }) => {
    await app.open({ names: ['text'], record: { text: 'Ann' }, load, isServed: true });
    await putCaret(app.input('text'), 1);
    await app.hydrate();
    expect(await withCaret(app.input('text'))).toBe('A|nn');
  });

  for (const tagType of ['radio', 'select']) {
    test(`a variant that was chosen in a ${tagType} before hydration is taken, with ${load}`, async ({
      app,
    }) => {
      await app.open({ names: [], tagType, record: { rows: [{ kind: 'card' }] }, load, isServed: true });
      if (tagType === 'radio') await app.choice('rows.0.kind', 'bank').click();
      else await app.input('rows.0.kind').selectOption('bank');
      await app.hydrate();
      expect(await app.save()).toEqual({ rows: [{ kind: 'bank' }] });
    });
  }

  test(`an object that was switched on before hydration is there, with ${load}`, async ({ app, page }) => {
    await app.open({ names: [], record: {}, load, isServed: true });
    await page.getByTitle('extra').click();
    await app.hydrate();
    await expect(page.getByTitle('extra')).toBeChecked();
    expect(await app.save()).toEqual({ extra: { note: '' }, rows: [] });
  });
}
