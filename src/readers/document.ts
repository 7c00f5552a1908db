// Asks each convention what a document holds.
import type { ParsedDocument } from '../conventions/convention.js';
import { CONVENTIONS } from '../conventions/index.js';
import { closeExtents } from '../formats/markdown/site-definitions.js';
import { hashComments, readSuppressions } from '../formats/suppressions.js';
import type { Definition, FileFacts } from '../model/facts.js';
import { byStart } from '../model/text.js';
import { factsOf } from './facts.js';
import { markRetired } from './retirement.js';
import { readTags } from './tags.js';

/** In order of position. */
export function definitionsOf(document: ParsedDocument): Definition[] {
  const all = CONVENTIONS.flatMap((convention) => convention.define?.(document) ?? []).sort(byStart);
  const distinct = all.filter(({ start }, index) => start !== all[index - 1]?.start);
  if (document.markdown) closeExtents(distinct, document.markdown.blocks, document.written);
  return CONVENTIONS.reduce(
    (definitions, convention) => convention.relate?.(definitions, document) ?? definitions,
    distinct,
  );
}

export function descriptionOf(document: ParsedDocument): Partial<FileFacts> {
  const facts: Partial<FileFacts> = {};
  for (const convention of CONVENTIONS) Object.assign(facts, convention.describe?.(document));
  return facts;
}

/** The facts of a YAML or Gherkin document. */
export function hashCommentedFacts(document: ParsedDocument): FileFacts {
  const { scan, written, title } = document;
  const definitions = definitionsOf(document);
  readTags(scan.region('document'));
  const described = descriptionOf(document);
  return factsOf(scan, {
    ...described,
    definitions,
    title,
    retired: markRetired(scan.text, definitions, []),
    suppressions: readSuppressions(written, hashComments(written)),
  });
}
