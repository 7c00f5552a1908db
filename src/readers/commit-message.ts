import { CONVENTIONS } from '../conventions/index.js';
import { Scan } from '../formats/ids/scan.js';
import type { FileFacts } from '../model/facts.js';
import type { Scheme } from '../model/scheme.js';
import { lineAt, type Span } from '../model/text.js';
import { factsOf } from './facts.js';
import { chooseMarker } from './marker-choice.js';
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
  const nothingMore = scan.region('comment', { start: 0, end: 0 });
  for (const convention of CONVENTIONS) convention.tags?.(nothingMore, [...scan.tags]);
  const markers = readMarkers(scan.region('document'));
  for (const tag of scan.tags) chooseMarker(tag, markers, [{ start: 0, end: text.length }]);
  return factsOf(scan, { markers });
}
