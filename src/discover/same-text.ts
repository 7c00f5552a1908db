// Whether two places that give one ID say the same, as a summary or a copy does.
import { memoize } from '../model/collections.js';
import type { Definition } from '../model/facts.js';

/** Words that nearly every requirement has. */
const COMMON = new Set(
  'the and for with that this shall must should system user users when can from are not its each all any'.split(' '),
);
const STEM_LENGTH = 5;
const SHARED = 0.5;

/** Word stems; in scripts without spaces, pairs of characters. */
const wordsOf = memoize(({ title }: Definition): Set<string> => {
  const words = title.toLowerCase().match(/[\p{Ll}\p{N}]{3,}/gu) ?? [];
  const pairs = Array.from(title.matchAll(/(?=(\p{Lo}{2}))/gu), ({ 1: pair = '' }) => pair);
  return new Set([...words.filter((word) => !COMMON.has(word)).map((word) => word.slice(0, STEM_LENGTH)), ...pairs]);
});

const numbersOf = ({ title }: Definition): string => title.match(/\d+/g)?.join() ?? '';
const withoutNumbers = ({ title }: Definition): string => title.replace(/\d+/g, '').toLowerCase();

/** "Retry 3 times" and "Retry 5 times" contradict each other, however alike they look. */
export const differInNumber = (a: Definition, b: Definition): boolean =>
  numbersOf(a) !== numbersOf(b) && withoutNumbers(a) === withoutNumbers(b);

export function sayTheSame(a: Definition, b: Definition): boolean {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  const shared = [...left].filter((word) => right.has(word)).length;
  return shared >= Math.min(left.size, right.size) * SHARED && !differInNumber(a, b);
}
