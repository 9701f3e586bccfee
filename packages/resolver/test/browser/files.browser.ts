import { expect } from '@playwright/test';
import { test } from './driver.ts';

const choose = (app, name, ...files) =>
  app
    .input(name)
    .setInputFiles(files.map((file) => ({ name: file, mimeType: 'text/plain', buffer: Buffer.from(file) })));
const chosen = (app, name) => app.input(name).evaluate(({ files }) => withFileNames(files));
const open = (app, record = {}, options = {}) => app.open({ names: ['file'], record, ...options });

test('a chosen file stays chosen when its step is left, opened again and tabbed through', async ({ app }) => {
  await open(app);
  await choose(app, 'file', 'a.txt');
  await app.show({ isHidden: true });
  expect(await app.save()).toMatchObject({ file: ['a.txt'] });
  await app.show({ isHidden: false });
  await app.tabThrough();
  expect(await chosen(app, 'file')).toEqual(['a.txt']);
  await app.save();
  expect(await app.run(() => outcome.file[0].text())).toBe('a.txt');
});

test('a form is dirty while a file is chosen', async ({ app }) => {
  await open(app);
  expect(await app.isDirty()).toBe(false);
  await choose(app, 'file', 'a.txt');
  expect(await app.isDirty()).toBe(true);
  await choose(app, 'file');
  expect(await app.isDirty()).toBe(false);
  expect(await app.save()).toMatchObject({ file: [] });
});

test('files that the app sets show, and a reset takes them away', async ({ app }) => {
  await open(app);
  await choose(app, 'file', 'a.txt');
  await app.run(() => form.setValue('file', [new File([''], 'b.txt')]));
  expect(await chosen(app, 'file')).toEqual(['b.txt']);
  expect(await app.save()).toMatchObject({ file: ['b.txt'] });
  await app.run(() => form.reset());
  expect(await chosen(app, 'file')).toEqual([]);
  expect(await app.save()).toMatchObject({ file: [] });
});

test('a reset does not empty the files that the app has been given', async ({ app }) => {
  await open(app);
  await choose(app, 'file', 'a.txt');
  const kept = await app.run(() => {
    const files = form.getValues('file');
    form.reset();
    return withFileNames(files);
  });
  expect(kept).toEqual(['a.txt']);
});

test('the address of a saved file is kept until a file is chosen, and returns without it', async ({
  app,
}) => {
  await open(app, { file: ['/saved.pdf'] });
  await app.tabThrough();
  expect(await app.save()).toMatchObject({ file: ['/saved.pdf'] });
  await choose(app, 'file', 'a.txt');
  expect(await app.save()).toMatchObject({ file: ['a.txt'] });
  await choose(app, 'file');
  expect(await app.save()).toMatchObject({ file: ['/saved.pdf'] });
});

test('files move with their rows, and a copy of a row has its own', async ({ app }) => {
  await open(app, { rows: [{}, {}] });
  await choose(app, 'rows.0.file', 'a.txt');
  await app.run(() => list.swap(0, 1));
  await app.run(() => list.duplicate(1));
  expect(await chosen(app, 'rows.2.file')).toEqual(['a.txt']);
  await choose(app, 'rows.2.file', 'b.txt');
  expect((await app.save()).rows).toEqual([{ file: [] }, { file: ['a.txt'] }, { file: ['b.txt'] }]);
  await choose(app, 'rows.1.file');
  await app.run(() => list.duplicate(2));
  await choose(app, 'rows.3.file');
  expect((await app.save()).rows.map(({ file }) => file)).toEqual([[], [], ['b.txt'], []]);
});

test('a file that was chosen before hydration is sent', async ({ app }) => {
  await open(app, {}, { isServed: true });
  await choose(app, 'file', 'a.txt');
  await app.hydrate();
  expect(await chosen(app, 'file')).toEqual(['a.txt']);
  expect(await app.save()).toMatchObject({ file: ['a.txt'] });
});
