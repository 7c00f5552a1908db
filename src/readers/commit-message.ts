import type { Conventions } from '../model/conventions.js';
import type { FileFacts } from '../model/facts.js';
import { lineAt, type Span } from '../model/text.js';
import { chooseMarker } from './code/marker-choice.js';
import { factsOf } from './facts.js';
import { scopeBusinessRules } from './tags/keyword-tags.js';
import { readMarkers } from './tags/markers.js';
import { byPosition, readTags } from './tags/region-tags.js';
import { Scan } from './tags/scan.js';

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
export function readCommitMessage(text: string, conventions: Conventions): FileFacts {
  const scan = new Scan(withoutComments(text), conventions);
  const subject = subjectOf(text);
  readTags(scan.region('title', subject));
  readTags(scan.region('document', { start: subject.end, end: scan.text.length }));
  scopeBusinessRules(scan.tags.sort(byPosition));
  const markers = readMarkers(scan.region('document'));
  for (const tag of scan.tags) chooseMarker(tag, markers, [{ start: 0, end: text.length }]);
  return factsOf(scan, { markers });
}
