import { deepStrictEqual } from 'node:assert';
import type { Page } from 'playwright-core';
import type { Stopwatch, Times } from '../sample.js';
import { MESSAGES, TYPED } from '../scenes.js';
import { NEW_ITEM, savedItems, type Item } from './scene.js';

const textsOf = (item: Item): string[] => [...Object.values(item).map(String), '', ''];

/** Mounts the list, types in its second row, presses each button, and checks the rows after each and the submit. */
export async function operateUnion(
  page: Page,
  watch: Stopwatch,
  contender: string,
  rows: number,
): Promise<Times> {
  const items = savedItems(rows);
  const shown = (): Promise<string[][]> => page.evaluate(() => window.bench.union.shown());
  const expectItems = async (): Promise<void> => deepStrictEqual(await shown(), items.map(textsOf));

  async function press(button: string, change: () => void): Promise<number> {
    const { x, y } = (await page.locator(`#${button}`).boundingBox())!;
    await watch.collectGarbage();
    const time = await watch.time(button, [() => page.mouse.click(x + 5, y + 5)]);
    change();
    await expectItems();
    return time;
  }

  const mountForm = await page.evaluateHandle(
    (entry) => window.bench.union.prepare(entry.contender, entry.rows),
    { contender, rows },
  );
  const mount = await watch.time('mount', [() => mountForm.evaluate((run) => run())]);
  await expectItems();

  const task = page.locator('[name="items.1.task"]');
  await task.press('End');
  await watch.collectGarbage();
  const keystroke = await watch.time(
    'keystroke',
    Array.from(TYPED, (key) => () => page.keyboard.press(key)),
  );
  const typedIn = items[1] as Extract<Item, { kind: 'work' }>;
  typedIn.task += TYPED;
  await expectItems();

  // A form that validated nothing would have passed so far.
  await task.fill('  ');
  await watch.idle();
  deepStrictEqual((await shown())[1]!.slice(3), [MESSAGES.blank, '']);
  await task.fill(typedIn.task);
  await task.blur();

  const append = await press('append', () => items.push(NEW_ITEM));
  const swap = await press('swap', () => items.splice(0, 2, items[1]!, items[0]!));
  const remove = await press('remove', () => items.shift());

  await page.locator('[name="items.0.name"]').fill(' Part 0 ');
  await page.locator('[name="items.0.count"]').fill('01');
  await page.locator('#submit').click();
  await watch.idle();
  deepStrictEqual(await page.evaluate(() => window.bench.union.submits), [{ items }]);

  return { keystroke, mount, append, swap, remove };
}
