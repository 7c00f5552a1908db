import { Scan } from '../formats/ids/scan.js';
import type { FileFacts } from '../model/facts.js';
import type { Scheme } from '../model/scheme.js';
import { factsOf } from './facts.js';
import { reaching } from './marker-reach.js';
import { readMarkers, readTags } from './tags.js';

/** Every ID that a text names, as a tag, whether or not a keyword stands before it. */
export function namedIdFacts(text: string, scheme: Scheme): FileFacts {
  const scan = new Scan(text, scheme);
  const markers = reaching(readMarkers(scan.region('document')), text);
  for (const tag of readTags(scan.region('title'))) {
    // In running text, the requirement named last need not be the one that a business rule belongs to.
    if (tag.requirements)
      tag.requirements = tag.requirements.filter(
        (id) => text.lastIndexOf(id, tag.start) > text.lastIndexOf('\n', tag.start),
      );
  }
  return factsOf(scan, { markers });
}
