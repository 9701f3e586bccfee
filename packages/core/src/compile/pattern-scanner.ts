import { FunctionWriter, type Predicate } from './function-writer.js';

/** One character or class, with its quantifier. */
const PIECE = /(\\[dDwWsS\W]|\[(?:\\.|[^\]\\])*\]|[^\\^$|?*+(){}[\]])(?:([?*+])|\{(\d+)(,?)(\d*)\})?/gy;

const REPEATS: Record<string, [min: number, max: number]> = {
  '?': [0, 1],
  '*': [0, Infinity],
  '+': [1, Infinity],
};

/**
 * A plain loop for a pattern such as `^\+?\d{7,15}$`, which saves the cost of entering the regular expression engine.
 * It scans ASCII greedily and never backtracks, so true means a match, and false says nothing.
 */
export function patternScanner({ source, flags }: RegExp): Predicate | undefined {
  const body = source.slice(1, -1);
  const pieces = [...body.matchAll(PIECE)];
  const isSimple = source === `^${pieces.map(([piece]) => piece).join('')}$` && !flags.includes('v');
  if (!isSimple) return undefined;

  const out = new FunctionWriter();
  const loops = pieces.map(([, atom, symbol, least = '1', comma, most]) => {
    const [min, max] = REPEATS[symbol!] ?? [+least, comma ? +(most || Infinity) : +least];
    // The regular expression engine itself says which characters belong.
    const one = new RegExp(`^${atom}$`, flags.replace(/[gym]/g, ''));
    const table = Uint8Array.from({ length: 128 }, (_, code) => +one.test(String.fromCharCode(code)));
    return `start = at;
      end = ${max < 2 ** 30 ? `Math.min(subject.length, at + ${out.value(max)})` : 'subject.length'};
      while (at < end && (code = subject.charCodeAt(at)) < 128 && ${out.value(table)}[code] === 1) at++;
      if (at - start < ${out.value(min)}) return false;`;
  });
  return out.finish(['let at = 0, start, end, code;', ...loops, 'return at === subject.length;'].join('\n'));
}
