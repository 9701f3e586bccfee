import { englishForFiles } from '../messages/english-files.js';
import type { Check, Params } from '../model/check.js';
import { isBlank } from '../values/blank.js';
import { listOf } from '../values/list.js';
import { toNumber } from '../values/number.js';
import { isObject } from '../values/read.js';
import { prepareSizes } from './size.js';

/** By its tag, which holds for a file from another frame, and which JSON cannot imitate. */
function isFile(value: unknown): value is File {
  return Object.prototype.toString.call(value) === '[object File]';
}

/** The files in a value, or undefined if it holds anything else. A blank is no file. */
function filesIn(value: unknown): File[] | undefined {
  const isList = isObject(value) && Symbol.iterator in value;
  const given = (isList ? listOf(value)!.items : [value]).filter((item) => !isBlank(item));
  return given.every(isFile) ? given : undefined;
}

/** The test and parameters of a check on each file. A blank argument, from another field, sets no limit. */
function eachFile(
  fits: (file: File, argument: unknown) => boolean,
  params: (argument: unknown) => Params,
): Pick<Check, 'test' | 'params'> {
  return {
    test: (value, argument) =>
      filesIn(value)?.every((file) => isBlank(argument) || fits(file, argument)) ?? 'invalidType',
    params: (value, argument) => ({
      ...(argument === undefined ? {} : params(argument)),
      FileName: filesIn(value)?.find((file) => !fits(file, argument))?.name,
    }),
  };
}

const UNITS = ['B', 'kB', 'MB', 'GB'];

/** A limit as its author would say it: both 5,000,000 and 5 × 1024² are "5 MB". It is never rounded up. */
function sizeParams(limit: unknown): Params {
  const MaxBytes = toNumber(limit);
  const step = MaxBytes % 1024 || !(MaxBytes % 100_000) ? 1000 : 1024;
  const power = Math.max(
    UNITS.findLastIndex((_, i) => MaxBytes >= step ** i),
    0,
  );
  return { MaxBytes, MaxSize: Math.floor((MaxBytes * 100) / step ** power) / 100, SizeUnit: UNITS[power] };
}

function acceptedTypes(accept: unknown): string[] {
  return typeof accept === 'string' ? (accept.toLowerCase().match(/[^\s,]+/g) ?? []) : [];
}

function isOfType({ name, type }: File, accepted: string): boolean {
  if (accepted[0] === '.') return name.toLowerCase().endsWith(accepted);
  if (accepted.endsWith('/*')) return accepted === '*/*' || type.startsWith(accepted.slice(0, -1));
  return type.split(';')[0] === accepted;
}

export const fileSizeCheck = (): Check => ({
  ...eachFile((file, limit) => file.size <= toNumber(limit), sizeParams),
  message: englishForFiles.maximumFileSize,
  prepare: prepareSizes,
});

export const fileTypeCheck = (): Check => ({
  ...eachFile(
    (file, accept) => acceptedTypes(accept).some((accepted) => isOfType(file, accepted)),
    (accept) => ({ FileTypes: acceptedTypes(accept) }),
  ),
  message: englishForFiles.fileType,
  prepare(accept) {
    const types = acceptedTypes(accept);
    const makesSense = types.length > 0 && types.every((type) => /^\..|.\/./.test(type));
    return (makesSense || typeof accept === 'function') && [accept];
  },
});
