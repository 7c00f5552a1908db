import { partitionPoint } from '../model/collections.js';
import type { ScopeMarker, Tag } from '../model/facts.js';
import { contains, type Span } from '../model/text.js';

/**
 * Gives a tag the nearest marker above it. One later in the tag's own comment, or in the title of the test that it is
 * bound to, comes before one from an earlier comment.
 */
export function chooseMarker(tag: Tag, markers: readonly ScopeMarker[], own: readonly Span[]): void {
  const before = partitionPoint(markers, (marker) => marker.start < tag.start);
  const isOwn = (index: number): boolean => own.some((span) => contains(span, markers[index]?.start ?? -1));
  const index = !isOwn(before - 1) && isOwn(before) ? before : before - 1;
  if (index >= 0) tag.marker = index;
}
