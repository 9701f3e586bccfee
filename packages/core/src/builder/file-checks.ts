import { fileSizeCheck, fileTypeCheck } from '../checks/files.js';
import type { Check } from '../model/check.js';
import type { Chain } from './chain.js';
import type { CheckFactory } from './define-check.js';

/** What the file checks read of a `File`. */
interface FileLike {
  readonly name: string;
  readonly size: number;
  readonly type: string;
}

/** A `File`, a `FileList` or an array of files. */
type Files = FileLike | ArrayLike<FileLike>;

function fragment(code: string, check: Check, argument: unknown): (rule: unknown) => void {
  return (rule) => void (rule as Chain).addCheck(code, check, [argument]);
}

/**
 * Each file must have at most this many bytes. The failure names the first that has more.
 *
 * @example v.ruleFor((x) => x.photos).use(maximumFileSize(5_000_000));
 */
export const maximumFileSize: CheckFactory<Files, [bytes: number]> = (bytes) =>
  fragment('maximumFileSize', fileSizeCheck(), bytes);

/**
 * Each file must fit a list written as for an input's `accept`. The failure names the first that does not.
 * It goes by the file's name and declared type, and does not look at the content.
 *
 * @example v.ruleFor((x) => x.scan).use(fileType('image/*,.pdf'));
 */
export const fileType: CheckFactory<Files, [accept: string]> = (accept) =>
  fragment('fileType', fileTypeCheck(), accept);
