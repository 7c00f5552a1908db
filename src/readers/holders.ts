// The parts of a source file that can hold tags, and the facts that they add up to.
import { commentedOutTests } from '../formats/code/commented-out.js';
import type { FoundMarker } from '../formats/ids/markers.js';
import type { Region, Scan } from '../formats/ids/scan.js';
import { readSuppressions } from '../formats/suppressions.js';
import { type Binding, type Declarations, inactivityAt, type OutlinedSymbol } from '../model/code-outline.js';
import { partitionPoint, unique } from '../model/collections.js';
import type { CodeSymbol, FileFacts, Tag } from '../model/facts.js';
import { byStart, indexOrEnd, matchAt, outermost, type Span, spanAt } from '../model/text.js';
import { factsOf } from './facts.js';
import { reaching } from './marker-reach.js';
import { readMarkers, readTags } from './tags.js';

/** A comment, title or name, with the tags in it. */
export interface Holder {
  span: Span;
  tags: Tag[];
  markers: FoundMarker[];
  /** The code that it alone is about. Without one, its markers scope all that follows. */
  own?: Span;
}

export function holderOf(scan: Scan, kind: Region['kind'], span: Span, inTest: boolean): Holder {
  const region = scan.region(kind, span, inTest);
  return { span, tags: readTags(region), markers: readMarkers(region) };
}

/** Binds a holder's tags to a symbol, or to the file. */
export function bindTags({ tags }: Holder, file: Declarations, binding: Binding): void {
  const index = binding.symbol;
  const inactive = inactivityAt(file, binding);
  for (const tag of tags) {
    if (index !== undefined) tag.symbol = index;
    if (inactive) tag.inactive = inactive;
    if (file.symbols[index ?? -1]?.isTestCode) tag.inTest = true;
  }
}

/** A tag on a test that is commented out is not on whatever follows that. `holders` are comments, in order. */
export function markCommentedOut(
  text: string,
  comments: readonly Span[],
  holders: readonly Holder[],
  isFeature = false,
): void {
  const tags = holders.flatMap((holder) => holder.tags);
  if (tags.length === 0) return;
  const holdsTag = ({ start, end }: Span): boolean =>
    (tags[partitionPoint(tags, (tag) => tag.start < start)]?.start ?? Infinity) < end;
  const dead = commentedOutTests(text, comments, holdsTag, isFeature);
  for (const tag of tags.filter(({ start }) => spanAt(dead, start))) tag.inactive = 'commented-out';
}

/** What only the join with a report needs is left out. */
const asFact = ({ titles, isOptional, isLeaf, includes, isTestCode, ...symbol }: OutlinedSymbol): CodeSymbol => symbol;

/** `FR-\d+`, `(?:FR|NFR)-[A-Z]`: the file reads IDs itself, and its comments give examples. */
const PATTERN_OF_IDS = /[A-Z]{2}\)?-(?:\((?:\?:)?){0,2}(?:\\{1,2}d|\[0-9|\[A-Z)/;

const INSIDE_WORD = /(?<=[A-Za-z0-9]_{0,2})/y;

/** The IDs outside some spans that have one of some openings. Fixed letters are far quicker to find than any ID. */
function idsOutside(
  { text, scheme }: Scan,
  spans: readonly Span[],
  openings: readonly string[],
): Set<string | undefined> {
  const ids = new Set<string | undefined>();
  for (const opening of openings) {
    for (let at = indexOrEnd(text, opening, 0); at < text.length;) {
      const span = spanAt(spans, at);
      if (!span && !matchAt(INSIDE_WORD, text, at)) ids.add(scheme.ids.read(text, at));
      at = indexOrEnd(text, opening, span?.end ?? at + 1);
    }
  }
  return ids;
}

/** An ID that a file also uses in its code is data, and a comment that names it describes that data. */
function doubtSampleData(scan: Scan, comments: readonly Span[], holders: readonly Holder[]): void {
  const bare = holders.flatMap(({ tags }) => tags.filter((tag) => tag.bare && spanAt(comments, tag.start)));
  if (bare.length === 0) return;
  if (PATTERN_OF_IDS.test(scan.text)) for (const tag of bare) if (tag.kind === 'mention') tag.inProse = true;
  const held = outermost(holders.map(({ span }) => span).sort(byStart));
  const openings = unique(bare.map(({ id }) => id.slice(0, 2)));
  const inCode = idsOutside(scan, held, openings);
  for (const tag of bare) if (inCode.has(tag.id) || inCode.has(tag.id.replace(/-[A-Z]$/, ''))) tag.inProse = true;
}

export function sourceFacts(
  scan: Scan,
  comments: readonly Span[],
  holders: readonly Holder[],
  symbols?: readonly OutlinedSymbol[],
): FileFacts {
  doubtSampleData(scan, comments, holders);
  const markers =
    scan.tags.length === 0
      ? []
      : holders.flatMap((each) => reaching(each.markers, scan.text, each.span.start, each.own));
  return factsOf(scan, {
    markers: markers.sort(byStart),
    symbols: symbols?.map(asFact),
    suppressions: readSuppressions(scan.text, comments),
  });
}
