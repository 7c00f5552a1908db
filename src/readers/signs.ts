// A quick look at whether a text could hold a tag or a suppression, so that most files need no parsing.
import type { Clue } from '../conventions/convention.js';
import { CONVENTIONS } from '../conventions/index.js';
import { SIGN_OF_WORD_ID } from '../formats/ids/word-ids.js';
import { memoize } from '../model/collections.js';
import type { Scheme } from '../model/scheme.js';
import { matchAt, replacing, type Span } from '../model/text.js';

export interface Signs {
  occurIn(text: string): boolean;
  /** In no order. */
  offsetsIn(text: string): number[];
}

const CLUES = CONVENTIONS.flatMap(({ clues = [] }) => clues);

function nextOffset(text: string, [clue, pattern]: Clue, from = 0): number {
  let at = text.indexOf(clue, from);
  while (at >= 0 && pattern && !matchAt(pattern, text, at)) at = text.indexOf(clue, at + 1);
  return at;
}

function offsetsOf(text: string, clue: Clue): number[] {
  const offsets: number[] = [];
  for (let at = nextOffset(text, clue); at >= 0; at = nextOffset(text, clue, at + 1)) offsets.push(at);
  return offsets;
}

export const signsOf = memoize((scheme: Scheme): Signs => {
  const sources = CONVENTIONS.flatMap((convention) => convention.signOfTag?.(scheme) ?? []);
  const patterns = [new RegExp([...sources, 'trace-lint-'].join('|'), 'gi'), SIGN_OF_WORD_ID];
  return {
    occurIn: (text) =>
      scheme.ids.occursIn(text) ||
      patterns.some((pattern) => text.search(pattern) >= 0) ||
      CLUES.some((clue) => nextOffset(text, clue) >= 0),
    offsetsIn: (text) => [
      ...scheme.ids.startsIn(text),
      ...patterns.flatMap((pattern) => Array.from(text.matchAll(pattern), ({ index }) => index)),
      ...CLUES.flatMap((clue) => offsetsOf(text, clue)),
    ],
  };
});
