import type { Fingerprint } from './fingerprint.js';
import { see, type Arguments, type Read } from './read-tracking.js';

/** Whatever is filed by the reads that led to it. */
interface Filed {
  reads: readonly Read[];
  /** Where the index keeps it. */
  shelf?: Set<Filed> | undefined;
}

/** The answers whose first reads all saw the same, and the read that tells the others apart. */
interface Branch<Answer> {
  answers: Set<Answer>;
  read?: Read;
  bySeen?: Map<unknown, Branch<Answer>>;
}

/** Equal for equal fingerprints, and seldom for others. */
function keyOf(seen: Fingerprint): unknown {
  if (seen.length === 1) return seen[0];
  return seen.filter((part) => typeof part !== 'symbol' && Object(part) !== part).join();
}

const isSamePath = (a: Read, b: Read): boolean =>
  a.path.length === b.path.length && a.path.every((key, i) => key === b.path[i]);

/**
 * One callback's answers, as a decision tree. What a callback reads next follows from what it has seen, so making
 * the same reads again leads to its answer without a search, wherever the row has moved.
 */
export class AnswerIndex<Answer extends Filed> {
  readonly #root: Branch<Answer> = { answers: new Set() };

  /** Files an answer, or moves it down after it has read more. */
  add(answer: Answer): void {
    let branch = this.#root;
    for (const read of answer.reads) {
      if (read.aspect !== 'contents') continue;
      if (!isSamePath((branch.read ??= read), read)) break;
      const bySeen = (branch.bySeen ??= new Map());
      const key = keyOf(read.seen);
      if (!bySeen.has(key)) bySeen.set(key, { answers: new Set() });
      branch = bySeen.get(key)!;
    }
    answer.shelf?.delete(answer);
    answer.shelf = branch.answers.add(answer);
  }

  /** The first answer along the way of these arguments that `fits`. */
  find(args: Arguments, fits: (answer: Answer) => boolean): Answer | undefined {
    let branch: Branch<Answer> | undefined = this.#root;
    while (branch) {
      if (branch.answers.size) for (const answer of branch.answers) if (fits(answer)) return answer;
      branch = branch.read && branch.bySeen!.get(keyOf(see(branch.read, args)));
    }
    return undefined;
  }
}
