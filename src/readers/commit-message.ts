import { CONVENTIONS } from '../conventions/index.js';
import { Scan } from '../formats/ids/scan.js';
import type { FileFacts } from '../model/facts.js';
import type { Scheme } from '../model/scheme.js';
import { byStart, lineAt, type Span } from '../model/text.js';
import { factsOf } from './facts.js';
import { reaching } from './marker-reach.js';
import { readMarkers, readTags } from './tags.js';

export const subjectOf = (text: string): Span => lineAt(text, Math.max(0, text.search(/\S/)));

/** Reads what git will keep. Every ID in the subject is a tag; in the body, only those after a keyword or label. */
export function readCommitMessage(text: string, scheme: Scheme): FileFacts {
  const scan = new Scan(text, scheme);
  const subject = subjectOf(text);
  readTags(scan.region('title', subject));
  readTags(scan.region('document', { start: subject.end, end: scan.text.length }));
  // The message is about one thing, so a tag in its body may build on one in its subject.
  for (const convention of CONVENTIONS) convention.relateTags?.(scan.tags.sort(byStart), scan.region('comment'));
  const markers = reaching(readMarkers(scan.region('document')), text, 0);
  return factsOf(scan, { markers });
}
