// A quick look at whether a text could hold a tag or a suppression, so that most files need no parsing.
import { CONVENTIONS } from '../conventions/index.js';
import { SIGN_OF_WORD_ID } from '../formats/ids/word-ids.js';
import { memoize } from '../model/collections.js';
import type { Scheme } from '../model/scheme.js';
import { type Span, spanAt } from '../model/text.js';

export interface Signs {
  occurIn(text: string): boolean;
  /** In no order. */
  offsetsIn(text: string): number[];
}

export const signsOf = memoize((scheme: Scheme): Signs => {
  const sources = CONVENTIONS.flatMap((convention) => convention.signOfTag?.(scheme) ?? []);
  const words = new RegExp([...sources, 'trace-lint-'].join('|'), 'gi');
  return {
    occurIn: (text) => scheme.ids.occursIn(text) || [words, SIGN_OF_WORD_ID].some((sign) => text.search(sign) >= 0),
    offsetsIn: (text) => [
      ...scheme.ids.startsIn(text),
      ...[words, SIGN_OF_WORD_ID].flatMap((sign) => Array.from(text.matchAll(sign), ({ index }) => index)),
    ],
  };
});

export const standOutside = (signs: Signs, text: string, comments: readonly Span[]): boolean =>
  signs.offsetsIn(text).some((offset) => !spanAt(comments, offset));
