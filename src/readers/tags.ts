import { conventionsWith } from '../conventions/index.js';
import { isDeniedAfter, isDeniedAt, SIGN_OF_DENIAL } from '../formats/ids/denials.js';
import type { FoundMarker } from '../formats/ids/markers.js';
import type { Region } from '../formats/ids/scan.js';
import { groupBy, memoize } from '../model/collections.js';
import type { Tag } from '../model/facts.js';
import type { Scheme } from '../model/scheme.js';
import { byStart, escapeRegExp, lineUpTo } from '../model/text.js';

const [TAGGING, RELATING, MARKING] = [
  conventionsWith('tags'),
  conventionsWith('relateTags'),
  conventionsWith('markers'),
];
const NONE: readonly Tag[] = [];

/** Matches a text that opens with an ignored word, or one that ends with it and its marks. */
const ignoredIn = memoize(({ keywords }: Scheme) => {
  const word = `(?<![\\p{L}\\p{N}])(?:${keywords.ignore.map((each) => escapeRegExp(each.replace(/^@|:$/g, ''))).join('|')})`;
  return { opening: new RegExp(`^@?${word}(?!\\p{L})`, 'iu'), ending: new RegExp(`${word}[\\s:*_(\`'"]+$`, 'iu') };
});

function coverNothing(tag: Tag): void {
  Object.assign(tag, { kind: 'mention', bare: true, pending: true, inProse: true });
  delete tag.layer;
  delete tag.flaw;
}

// Implements: REQ.82.27.04
/** An ID after a negation or a postponement is no claim, nor is the member of a range that it takes out. */
function applyDenials(tags: readonly Tag[], { text, base }: Region): void {
  const denied = new Set<string>();
  for (const [at, list] of groupBy(tags, (tag) => tag.at)) {
    const [first, last] = [list[0], list.at(-1)] as [Tag, Tag];
    // A tool with a grammar of its own counts its tags wherever they stand.
    if (first.flaw || (first.formal && !first.bare)) continue;
    const isDenied = isDeniedAt(text, at - base, first.start - base) || isDeniedAfter(text, last.end - base, true);
    for (const tag of list.filter(({ end }) => isDenied || isDeniedAfter(text, end - base, false))) {
      coverNothing(tag);
      denied.add(tag.id);
    }
  }
  for (const tag of tags) if (tag.implied && denied.has(tag.id)) coverNothing(tag);
}

/** After a word that the config switches off, an ID is a mention that covers nothing. */
function switchOff(tags: readonly Tag[], { scan: { text, scheme } }: Region): void {
  const { opening, ending } = ignoredIn(scheme);
  for (const tag of tags) {
    if (opening.test(text.slice(tag.at, tag.start)) || ending.test(lineUpTo(text, tag.at, 200))) coverNothing(tag);
  }
}

/** Reads every kind of tag that may stand in a region, and returns those that it added to the scan. */
export function readTags(region: Region): Tag[] {
  const { tags } = region.scan;
  const first = tags.length;
  for (const convention of TAGGING) convention.tags(region, tags.length > first ? tags.slice(first) : NONE);
  if (tags.length === first) return [];
  if (region.scan.scheme.keywords.ignore.length > 0) switchOff(tags.slice(first), region);
  const added = tags.slice(first).sort(byStart);
  if (region.kind !== 'document' && SIGN_OF_DENIAL.test(region.text)) applyDenials(added, region);
  if (added.length > 1) for (const convention of RELATING) convention.relateTags(added, region);
  return added;
}

/** The places in a region that say which spec its tags mean, in order. */
export function readMarkers(region: Region): FoundMarker[] {
  let markers: FoundMarker[] = [];
  for (const convention of MARKING) {
    const own = convention.markers(region);
    if (own.length > 0) markers = markers.concat(own);
  }
  return markers.length < 2
    ? markers
    : markers.sort(byStart).filter((marker, index) => marker.start >= (markers[index - 1]?.end ?? 0));
}
