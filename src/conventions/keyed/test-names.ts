// The IDs in a test's name: `test_REQ_GATE_002_counts_cars`, `TestFR12Vents`, `fr_7_closes`.
import type { Region } from '../../formats/ids/scan.js';
import type { Tag } from '../../model/facts.js';

const OPENING = /^(?:[Tt]est|[Ss]hould|it)?_?/;
const NUMBER = String.raw`\d+(?:_\d+){0,3}`;
const WORD = '[a-z]{1,12}';
const CAPITALS = '[A-Z]{2,12}(?:_[A-Z][A-Z0-9]{0,12}){0,4}?';
const CLAUSE = '(?:_[A-Z](?![A-Za-z])|[a-z])?';
/** In capitals an ID can stand anywhere in the name, and is meant. */
const IN_CAPITALS = new RegExp(`(?<![A-Z0-9])${CAPITALS}_?[a-z]?${NUMBER}${CLAUSE}(?![a-z0-9])`, 'g');
/** In lower case it opens or ends the name, and could be any words. */
const IN_LOWER_CASE = [
  new RegExp(`^${WORD}(?:_${WORD}){0,2}?_?${NUMBER}[a-z]?(?=_|$)`, 'gi'),
  new RegExp(`(?<=_)${WORD}_?${NUMBER}$`, 'gi'),
];

export function readIdsInName({ scan, text, base }: Region): void {
  const skipped = OPENING.exec(text)?.[0].length ?? 0;
  const name = text.slice(skipped);
  const inCapitals = [...name.matchAll(IN_CAPITALS)];
  for (const { index, 0: id } of inCapitals.length > 0
    ? inCapitals
    : IN_LOWER_CASE.flatMap((pattern) => [...name.matchAll(pattern)])) {
    const start = base + skipped + index;
    const tag: Tag = { kind: 'cites', id, at: start, start, end: start + id.length, bare: true, inName: true };
    scan.tags.push(inCapitals.length > 0 ? tag : { ...tag, inProse: true });
  }
}
