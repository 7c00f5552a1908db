import { groupBy } from '../../model/collections.js';
import type { Tag } from '../../model/facts.js';
import { readKeywordTags, readMentionedIds, readOpeningIds, scopeBusinessRules } from './keyword-tags.js';
import { readLayerTags } from './layer-tags.js';
import type { Region } from './scan.js';

export const byPosition = (a: Tag, b: Tag): number => a.start - b.start;

/** Reads every kind of tag that may stand in a region, and returns those that it added to the scan. */
export function readTags(region: Region, inTest = false): Tag[] {
  const { tags } = region.scan;
  const first = tags.length;
  if (region.text.includes('@')) readLayerTags(region);
  const labelled = tags.length;
  readKeywordTags(region, inTest);
  if (region.kind === 'document') {
    for (const list of groupBy(tags.slice(labelled), (tag) => tag.at).values()) scopeBusinessRules(list);
    return tags.slice(first);
  }
  const taken = new Set(tags.slice(first).map((tag) => tag.start));
  if (region.kind === 'comment') readOpeningIds(region, taken);
  else readMentionedIds(region, taken);
  const added = tags.slice(first).sort(byPosition);
  if (added.length > 1) scopeBusinessRules(added);
  return added;
}
