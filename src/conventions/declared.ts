// Builds the facts of the notations that have a grammar of their own.
import type { Scan } from '../formats/ids/scan.js';
import { RETIRED_WORD } from '../formats/words.js';
import type { Scalar } from '../formats/yaml/nodes.js';
import { memoize } from '../model/collections.js';
import type { Definition, Tag, TagKind } from '../model/facts.js';
import type { Citation, Declaration, Need } from '../model/notations.js';
import { anyOf } from '../model/patterns.js';
import type { Item } from '../model/project.js';
import type { DocumentRole } from '../model/scheme.js';
import { lineEnd, lineStart, matchAt, type Span, spanOf } from '../model/text.js';
import { oneLine, shorten } from '../model/words.js';

const LONGEST_TITLE = 200;

export const WORK_NOTE: DocumentRole = {
  kind: 'document',
  format: 'markdown',
  documentKind: 'design',
  isWorkNote: true,
};

/** An ID, and where it is written. */
export interface Named extends Span {
  id: string;
}

export const namedAt = (id: string, start: number): Named => ({ id, start, end: start + id.length });

export const namedByScalar = ({ text, start, end }: Scalar): Named => ({ id: text, start, end });

export function definitionOf({ id, start, end }: Named, title: string, extent: Span): Definition {
  return {
    id,
    kind: 'key',
    form: 'declaration',
    title: shorten(oneLine(title.slice(0, LONGEST_TITLE * 3)), LONGEST_TITLE),
    start,
    end,
    from: extent.start,
    to: extent.end,
  };
}

export const declare = (named: Named, title: string, extent: Span, declared: Declaration): Definition => ({
  ...definitionOf(named, title, extent),
  declared,
});

/** Adds a tag to a scan. One that says `validates` is a test's wherever it stands. */
export function cite(scan: Scan, { id, start, end }: Named, kind: TagKind, formal: Citation, at = start): Tag {
  const tag: Tag = { kind, id, at, start, end, formal, ...(kind === 'validates' && { inTest: true }) };
  scan.tags.push(tag);
  return tag;
}

export function noteFlaw(scan: Scan, notation: string, at: Span, message: string): void {
  scan.flaws.push({ ...spanOf(at), notation, message });
}

const INFORMING = anyOf(
  'text|section|document|note|comment|rationale|assumption|risk|hazard|decision|adr|term|glossary',
  'person|team|actor|stakeholder|release|milestone|result|api\\w*',
);
const IS_INFORMING = new RegExp(`(?:^|[-_])${INFORMING}(?:$|[-_])`, 'i');

/** What an item needs, by the name that a team gave its type. Nothing, where that is both code and tests. */
export function needsOfKind(kind: string): Need[] | undefined {
  if (IS_INFORMING.test(kind)) return [];
  if (/req/i.test(kind)) return undefined;
  return /test|verif|^tc$/i.test(kind) ? ['tests'] : /^impl/i.test(kind) ? ['code'] : undefined;
}

const IS_RETIRED = new RegExp(`^(?:${RETIRED_WORD}|rejected)$`, 'i');
export const isRetiredStatus = (status = ''): boolean => IS_RETIRED.test(status.trim());

/** The stretches of whole lines from each `on` to the next `off`, or to the end. Both patterns are global. */
export function spansBetween(text: string, on: RegExp, off: RegExp): Span[] {
  const spans: Span[] = [];
  for (let start, from = 0; (start = matchAt(on, text, from));) {
    from = lineEnd(text, matchAt(off, text, on.lastIndex) ? off.lastIndex : text.length);
    spans.push({ start: lineStart(text, start.index), end: from });
  }
  return spans;
}

const openingOf = (id: string): string => /^\p{L}*/u.exec(id)?.[0].toUpperCase() ?? '';
const openingsOf = memoize((items: readonly Item[]) => new Set(items.map(({ id }) => openingOf(id))));

/** Whether an ID opens as some item's does. One of another make is likely another project's, or a sample's. */
export const opensLikeAny = (id: string, items: readonly Item[]): boolean => openingsOf(items).has(openingOf(id));
