// A quick look at whether a text could hold a tag or a suppression, so that most files need no parsing.
import { CONVENTIONS } from '../conventions/index.js';
import { SIGN_OF_WORD_ID } from '../formats/ids/word-ids.js';
import { memoize } from '../model/collections.js';
import { anyOf, sequence } from '../model/patterns.js';
import type { Scheme } from '../model/scheme.js';

export interface Signs {
  occurIn(text: string): boolean;
  /** In no order. */
  offsetsIn(text: string): number[];
}

const CLUES = sequence([anyOf(SIGN_OF_WORD_ID, ...CONVENTIONS.flatMap(({ clues = [] }) => clues))], 'g');

export const signsOf = memoize((scheme: Scheme): Signs => {
  const sources = CONVENTIONS.flatMap((convention) => convention.signOfTag?.(scheme) ?? []);
  const patterns = [new RegExp([...sources, 'trace-lint-'].join('|'), 'gi'), CLUES];
  return {
    occurIn: (text) => scheme.ids.occursIn(text) || patterns.some((pattern) => text.search(pattern) >= 0),
    offsetsIn: (text) => [
      ...scheme.ids.startsIn(text),
      ...patterns.flatMap((pattern) => Array.from(text.matchAll(pattern), ({ index }) => index)),
    ],
  };
});
