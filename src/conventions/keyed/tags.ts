import type { Region } from '../../formats/ids/scan.js';
import type { Tag } from '../../model/facts.js';
import { skip } from '../../model/text.js';
import { readLabels, readOtherIds } from './bare-ids.js';
import { readAtWordTags, readKeywordTags, readShortKeywordTags } from './keywords.js';
import { readIdsInName } from './test-names.js';
import { readWordIds } from './word-ids.js';

const LONE_KEYWORD = /[\s/*#]*[A-Za-z]+: /y;

/** Whether a comment is a keyword and its IDs, and nothing else, as most that hold a tag are. */
function isAllTags({ text, base }: Region, tags: readonly Tag[]): boolean {
  let at = skip(LONE_KEYWORD, text, 0);
  for (const { start, end, byName } of tags) {
    if (byName || start - base !== at) return false;
    at = skip(/, |[\s*/]*$/y, text, end - base);
  }
  return tags.length > 0 && at === text.length;
}

export function readKeyedTags(region: Region, earlier: readonly Tag[]): void {
  if (region.kind === 'name') return readIdsInName(region);
  const { tags, scheme } = region.scan;
  let seen = tags.length;
  readKeywordTags(region);
  if (region.kind === 'document' || isAllTags(region, tags.slice(seen))) return;

  let starts: Set<number> | undefined;
  /** The offsets of the IDs that are in a tag by now. */
  const taken = (): Set<number> => {
    starts ??= new Set(earlier.map(({ start }) => start));
    for (; seen < tags.length; seen++) starts.add(tags[seen]?.start ?? -1);
    return starts;
  };
  if (/eqs?[ .:]|EQS?[ .:]/.test(region.text)) readShortKeywordTags(region, taken());
  if (region.kind === 'comment' && region.text.includes('@')) readAtWordTags(region, taken());
  if (scheme.ids.occursIn(region.text)) {
    if (region.kind === 'comment') readLabels(region, taken());
    readOtherIds(region, taken());
  }
  readWordIds(region, taken);
}
