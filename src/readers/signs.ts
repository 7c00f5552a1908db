// A quick look at whether a text could hold a tag or a suppression, so that most files need no parsing.
import { CONVENTIONS } from '../conventions/index.js';
import { memoize } from '../model/collections.js';
import type { Scheme } from '../model/scheme.js';

export interface Signs {
  occurIn(text: string): boolean;
  /** In no order. */
  offsetsIn(text: string): number[];
}

export const signsOf = memoize((scheme: Scheme): Signs => {
  const sources = CONVENTIONS.flatMap((convention) => convention.signOfTag?.(scheme) ?? []);
  const words = new RegExp([...sources, 'trace-lint-'].join('|'), 'gi');
  return {
    occurIn: (text) => scheme.ids.occursIn(text) || text.search(words) >= 0,
    offsetsIn: (text) => [...scheme.ids.startsIn(text), ...Array.from(text.matchAll(words), ({ index }) => index)],
  };
});
