import type { ScopeMarker } from '../../model/facts.js';
import type { Region } from './scan.js';

/** A marker before it is known how far it reaches. */
export interface FoundMarker extends Omit<ScopeMarker, 'from' | 'to'> {
  /** It is inline, and also a hint for the code that its comment is about. */
  heads?: true;
}

/** The names that a pattern's one group finds at its end, as the names of specs. */
export function markersMatching(
  pattern: RegExp,
  { text, base }: Region,
  traits: Pick<ScopeMarker, 'inProse' | 'inline'> = {},
): FoundMarker[] {
  // Few comments hold one, and `matchAll` copies its pattern at each call.
  if (text.search(pattern) < 0) return [];
  return [...text.matchAll(pattern)].flatMap(({ 0: whole, 1: written = '', index }) => {
    const name = written.split(/ [-–—|]| Property\b/)[0]?.replace(/[\s.:_-]{1,40}$/, '') ?? '';
    const start = base + index + whole.length - written.length;
    return name === '' || /\.[A-Za-z]\w{1,3}$/.test(name) ? [] : [{ name, start, end: start + name.length, ...traits }];
  });
}
