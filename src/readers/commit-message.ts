import { CONVENTIONS } from '../conventions/index.js';
import { Scan } from '../formats/ids/scan.js';
import type { FileFacts } from '../model/facts.js';
import type { Scheme } from '../model/scheme.js';
import { byStart, lineAt, type Span } from '../model/text.js';
import { factsOf } from './facts.js';
import { reaching } from './marker-reach.js';
import { readMarkers, readTags } from './tags.js';

/** Blanks out what git will drop: comment lines, and the diff below the scissors of `commit --verbose`. */
function withoutComments(text: string): string {
  const scissors = text.search(/^\S -{20,} >8 -{20,}$/m);
  return (scissors < 0 ? text : text.slice(0, scissors)).replace(/^#.*/gm, (line) => ' '.repeat(line.length));
}

export function subjectOf(text: string): Span {
  const kept = withoutComments(text);
  return lineAt(kept, Math.max(0, kept.search(/\S/)));
}

/** Every ID in the subject is a tag. In the body, only those after a keyword or label are. */
export function readCommitMessage(text: string, scheme: Scheme): FileFacts {
  const scan = new Scan(withoutComments(text), scheme);
  const subject = subjectOf(text);
  readTags(scan.region('title', subject));
  readTags(scan.region('document', { start: subject.end, end: scan.text.length }));
  // The message is about one thing, so a tag in its body may build on one in its subject.
  for (const convention of CONVENTIONS) convention.relateTags?.(scan.tags.sort(byStart), scan.region('comment'));
  const markers = reaching(readMarkers(scan.region('document')), text, 0);
  return factsOf(scan, { markers });
}
