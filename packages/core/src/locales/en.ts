import { englishForFiles } from '../messages/english-files.js';
import { english } from '../messages/english.js';
import type { Locale } from '../messages/locale.js';

/** English messages, the default. */
export const en: Locale = { tag: 'en', messages: { ...english, ...englishForFiles } };
