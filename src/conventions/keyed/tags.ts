import type { Region } from '../../formats/ids/scan.js';
import type { Tag } from '../../model/facts.js';
import { readLabels, readOtherIds } from './bare-ids.js';
import { readAtWordTags, readKeywordTags } from './keywords.js';
import { readIdsInName } from './test-names.js';
import { readWordIds } from './word-ids.js';

export function readKeyedTags(region: Region, earlier: readonly Tag[]): void {
  if (region.kind === 'name') return readIdsInName(region);
  const { tags, scheme } = region.scan;
  let seen = tags.length;
  readKeywordTags(region);
  if (region.kind === 'document') return;

  let starts: Set<number> | undefined;
  /** The offsets of the IDs that are in a tag by now. */
  const taken = (): Set<number> => {
    starts ??= new Set(earlier.map(({ start }) => start));
    for (; seen < tags.length; seen++) starts.add(tags[seen]?.start ?? -1);
    return starts;
  };
  if (region.kind === 'comment' && region.text.includes('@')) readAtWordTags(region, taken());
  if (scheme.ids.occursIn(region.text)) {
    if (region.kind === 'comment') readLabels(region, taken());
    readOtherIds(region, taken());
  }
  readWordIds(region, taken);
}
