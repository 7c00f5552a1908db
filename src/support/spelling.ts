import type * as Levenshtein from 'fastest-levenshtein';
import { lazyLibrary } from './lazy.js';

const library = lazyLibrary<typeof Levenshtein>('fastest-levenshtein');

/** The candidate that `word` is most likely a slip for, if one is near enough. The first wins a tie. */
export function closest(
  word: string,
  candidates: Iterable<string>,
  edits = Math.max(2, Math.floor(word.length / 3)),
): string | undefined {
  let best: string | undefined;
  let least = edits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const distance = library().distance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>, edits?: number): string {
  const near = closest(word, candidates, edits);
  return near === undefined ? '' : ` Did you mean "${near}"?`;
}
