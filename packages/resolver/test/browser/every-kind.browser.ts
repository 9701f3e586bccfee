import { expect } from '@playwright/test';
import { test } from './driver.ts';

/** `record` names one of those in kinds.tsx. */
async function expectRecord(app, record) {
  const [showing, view, values] = await app.run((name) => {
    const withoutFile = (fields) => ({ ...fields, file: undefined });
    return [withoutFile(kinds.showing()), withoutFile(kinds.viewOf(kinds[name])), withFileNames(kinds[name])];
  }, record);
  expect(showing).toEqual(view);
  expect(await app.save()).toEqual({ ...values, rows: [] });
}

for (const load of ['defaultValues', 'values']) {
  for (const isServed of [false, true]) {
    const how = `from ${load}${isServed ? ', rendered on a server' : ''}`;

    test(`a record ${how} shows, and is sent unchanged after Tab`, async ({ app }) => {
      await app.open({ load, isServed });
      if (isServed) await app.hydrate();
      await app.tabThrough();
      await expectRecord(app, 'SAVED');
      expect(await app.isDirty()).toBe(false);
    });
  }

  test(`what is entered before hydration replaces the record from ${load}`, async ({ app }) => {
    await app.open({ load, isServed: true });
    await app.run(() => kinds.fill(kinds.OTHER));
    await app.hydrate();
    expect(await app.isDirty()).toBe(true);
    await expectRecord(app, 'FILLED');
  });
}

test('text that comes with no event is sent', async ({ app }) => {
  await app.open({});
  await app.run(() => kinds.fill(kinds.OTHER));
  await expectRecord(app, 'FILLED');
});

test('a reset button leaves the values on show', async ({ app, page }) => {
  await app.open({});
  await page.getByText('reset').click();
  await app.run(() => {});
  await expectRecord(app, 'SAVED');
  expect(await app.isDirty()).toBe(false);
});

test('null is not dirty after Tab, though a range and a colour always show something', async ({ app }) => {
  await app.open({});
  await app.run(() => form.reset({ ...kinds.NULLS, rows: [] }));
  await app.tabThrough();
  expect(await app.save()).toMatchObject({ range: null, colour: null, date: null, radio: null });
  expect(await app.isDirty()).toBe(false);
});

test('a value that its input rounds, trims or refuses is sent unchanged', async ({ app }) => {
  const record = {
    range: 150.5,
    colour: '#F80',
    email: ' ann@example.com',
    text: 'One\nTwo',
    textarea: 'One\r\nTwo',
    week: 'soon',
  };
  await app.open({ names: Object.keys(record), record });
  await app.tabThrough();
  expect(await app.save()).toEqual({ ...record, rows: [] });
  expect(await app.isDirty()).toBe(false);
});
