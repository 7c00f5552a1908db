// A document whose syntax only a convention knows, such as reStructuredText.
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { readSuppressions } from '../formats/suppressions.js';
import type { FileFacts } from '../model/facts.js';
import type { DocumentRole } from '../model/scheme.js';
import { definitionsOf, descriptionOf } from './document.js';
import { factsOf } from './facts.js';

/** A comment in reStructuredText, which StrictDoc's texts are written in too. */
const DIRECTIVE_LINE = /^[ \t]*\.\. trace-lint-.*/gm;

export function readTextDocument({ path, text, scheme }: ReadInput, role: DocumentRole): FileFacts {
  const scan = new Scan(text, scheme);
  const document = { path, role, scan, written: text, title: undefined };
  const definitions = definitionsOf(document);
  const lines = text.includes('trace-lint-') ? [...text.matchAll(DIRECTIVE_LINE)] : [];
  const comments = lines.map(({ index, 0: line }) => ({ start: index, end: index + line.length }));
  return factsOf(scan, { ...descriptionOf(document), definitions, suppressions: readSuppressions(text, comments) });
}
