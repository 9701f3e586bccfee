import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The system's browser, so that the tests and the benchmark download none. */
export function findChromium({ CHROMIUM_PATH, PATH = '' } = process.env): string {
  const candidates = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = CHROMIUM_PATH || candidates.find((path) => existsSync(path));
  if (!found) throw new Error('No Chromium is on PATH. Install it, or set CHROMIUM_PATH to its executable.');
  return found;
}
