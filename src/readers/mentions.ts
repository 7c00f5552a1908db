import type { Conventions } from '../model/conventions.js';
import type { FileFacts } from '../model/facts.js';
import { chooseMarker } from './code/marker-choice.js';
import { factsOf } from './facts.js';
import { readMarkers } from './tags/markers.js';
import { readTags } from './tags/region-tags.js';
import { Scan } from './tags/scan.js';

/** Every ID that a text names, as a tag, whether or not a keyword stands before it. */
export function mentionFacts(text: string, conventions: Conventions): FileFacts {
  const scan = new Scan(text, conventions);
  const markers = readMarkers(scan.region('document'));
  for (const tag of readTags(scan.region('title'))) {
    chooseMarker(tag, markers, []);
    // In running text, the requirement named last need not be the one that a business rule belongs to.
    if (tag.requirements)
      tag.requirements = tag.requirements.filter(
        (id) => text.lastIndexOf(id, tag.start) > text.lastIndexOf('\n', tag.start),
      );
  }
  return factsOf(scan, { markers });
}
