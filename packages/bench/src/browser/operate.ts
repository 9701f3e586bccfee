import { deepStrictEqual } from 'node:assert';
import type { Page } from 'playwright-core';
import type { Shown } from './page/main.js';
import type { Stopwatch, Times } from './sample.js';
import { MESSAGES, rowsOf, TYPED, type Scene } from './scenes.js';

/** A contender in a scene. */
interface Entry {
  contender: string;
  scene: Scene;
  rows: number;
}

async function expectShown(page: Page, expected: Shown): Promise<void> {
  deepStrictEqual(await page.evaluate(() => window.bench.shown()), expected);
}

/** Mounts, submits and types, and checks what shows after each. */
export async function operateForm(page: Page, watch: Stopwatch, entry: Entry): Promise<Times> {
  const rowMessages = rowsOf(entry.scene, entry.rows).map(({ message }) => message);
  const afterSubmit: Shown = {
    title: 'Title',
    titleMessage: '',
    rowMessages,
    requiredRows: entry.scene.marksRequired ? entry.rows : 0,
    submits: rowMessages.some(Boolean) ? [] : [entry.rows],
  };

  const mountForm = await page.evaluateHandle(
    ({ contender, scene, rows }) => window.bench.prepare(contender, scene, rows),
    entry,
  );
  const mount = await watch.time('mount', [() => mountForm.evaluate((run) => run())]);
  await expectShown(page, { ...afterSubmit, rowMessages: rowMessages.map(() => ''), submits: [] });

  const button = (await page.locator('button').boundingBox())!;
  // The mount's garbage is not the submit's cost.
  await watch.collectGarbage();
  const submit = await watch.time('submit', [() => page.mouse.click(button.x + 5, button.y + 5)]);
  await expectShown(page, afterSubmit);

  const title = page.locator('[name="title"]');
  const { typesInRow } = entry.scene;
  const typedIn = typesInRow ? page.locator('[name="rows.1.name"]') : title;
  const before = await typedIn.inputValue();
  await typedIn.press('End');
  const keystroke = await watch.time(
    'keystroke',
    Array.from(TYPED, (key) => () => page.keyboard.press(key)),
  );
  deepStrictEqual(await typedIn.inputValue(), before + TYPED);
  await expectShown(page, { ...afterSubmit, title: typesInRow ? 'Title' : `Title${TYPED}` });

  // A form that ignored keystrokes would have passed so far.
  await title.clear();
  await watch.idle();
  await expectShown(page, { ...afterSubmit, title: '', titleMessage: MESSAGES.blank });

  return { keystroke, submit, mount };
}
