// `@relation(KLN-1, KLN-2, scope=file)`, also with braces, as Doxygen needs.
import { isInSentenceAt, isQuotedAt } from '../../formats/ids/examples.js';
import type { Region, Scan } from '../../formats/ids/scan.js';
import { memoize } from '../../model/collections.js';
import { lineEnd, spanAt } from '../../model/text.js';
import { cite, namedAt, noteFlaw, spansBetween } from '../declared.js';
import { NOTATION } from './nodes.js';
import { isTestRole } from './relations.js';

const MARKER = /@relation[({]([^(){}]{0,2000})([)}])?/g;
/** A marker may wrap over the lines of its comment. */
const ARGUMENT = /[\da-f]{32}|[A-Za-z][\w/.-]*(?:=\w*)?/g;
const skipMarker = (end: string): RegExp => new RegExp(String.raw`@relation[({]skip, scope=range_${end}[)}]`, 'g');

const skippedIn = memoize(({ text }: Scan) => spansBetween(text, skipMarker('start'), skipMarker('end')));

export function readRelationMarkers({ scan, text, base, kind }: Region): void {
  if (kind !== 'comment' || !text.includes('@relation')) return;
  for (const { 0: whole, 1: inside = '', 2: closer, index } of text.matchAll(MARKER)) {
    const from = base + index + '@relation('.length;
    // Prisma and ORMs have a `@relation(fields: […])` of their own.
    if (spanAt(skippedIn(scan), from) || /["':[]|\.\.\./.test(closer ? inside : '')) continue;
    const isShown = isQuotedAt(text, index) || isInSentenceAt(text, index);
    const ids = [...inside.matchAll(ARGUMENT)].filter(({ 0: word }) => !word.includes('=') && word !== 'skip');
    if (!closer || ids.length === 0) {
      const at = { start: base + index, end: Math.min(base + index + whole.length, lineEnd(scan.text, from)) };
      if (!isShown && !inside.startsWith('skip'))
        noteFlaw(scan, NOTATION, at, 'This marker was not read. Write it as @relation(UID, scope=file).');
      continue;
    }
    // The end of a range repeats its start, and claims nothing more.
    const endsRange = inside.includes('scope=range_end');
    const claim = isTestRole(/role=(\w+)/.exec(inside)?.[1]) ? 'validates' : 'cites';
    for (const { 0: id, index: at } of ids) {
      const tag = cite(
        scan,
        namedAt(id, from + at),
        endsRange ? 'related' : claim,
        { notation: NOTATION },
        base + index,
      );
      if (isShown || endsRange) tag.inProse = true;
    }
  }
}
