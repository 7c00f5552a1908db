import { conventionsWith } from '../conventions/index.js';
import type { FoundMarker } from '../formats/ids/markers.js';
import type { Region } from '../formats/ids/scan.js';
import type { Tag } from '../model/facts.js';
import { byStart } from '../model/text.js';

const [TAGGING, RELATING, MARKING] = [
  conventionsWith('tags'),
  conventionsWith('relateTags'),
  conventionsWith('markers'),
];
const NONE: readonly Tag[] = [];

/** Reads every kind of tag that may stand in a region, and returns those that it added to the scan. */
export function readTags(region: Region): Tag[] {
  const { tags } = region.scan;
  const first = tags.length;
  for (const convention of TAGGING) convention.tags(region, tags.length > first ? tags.slice(first) : NONE);
  if (tags.length === first) return [];
  const added = tags.slice(first).sort(byStart);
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
