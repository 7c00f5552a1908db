// Asks each convention what a document holds.
import type { Convention, ParsedDocument } from '../conventions/convention.js';
import { CONVENTIONS } from '../conventions/index.js';
import { closeExtents } from '../formats/markdown/site-definitions.js';
import { hashComments, readSuppressions } from '../formats/suppressions.js';
import type { Definition, FileFacts } from '../model/facts.js';
import { byStart } from '../model/text.js';
import { factsOf } from './facts.js';
import { markRetired } from './retirement.js';
import { readTags } from './tags.js';

const conventionsFor = ({ role }: ParsedDocument): readonly Convention[] =>
  role.notation === undefined ? CONVENTIONS : CONVENTIONS.filter(({ name }) => name === role.notation);

/** In order of position. */
export function definitionsOf(document: ParsedDocument): Definition[] {
  const conventions = conventionsFor(document);
  const all = conventions.flatMap((convention) => convention.define?.(document) ?? []).sort(byStart);
  const distinct = all.filter(({ start }, index) => start !== all[index - 1]?.start);
  if (document.markdown) closeExtents(distinct, document.markdown.blocks, document.written);
  for (const definition of distinct) definition.to = Math.max(definition.to, definition.end);
  return conventions.reduce(
    (definitions, convention) => convention.relate?.(definitions, document) ?? definitions,
    distinct,
  );
}

export function descriptionOf(document: ParsedDocument): Partial<FileFacts> {
  const facts: Partial<FileFacts> = {};
  for (const convention of conventionsFor(document)) Object.assign(facts, convention.describe?.(document));
  return facts;
}

/** The facts of a YAML or Gherkin document. */
export function hashCommentedFacts(document: ParsedDocument): FileFacts {
  const { scan, written, title } = document;
  const definitions = definitionsOf(document);
  if (document.role.notation === undefined) readTags(scan.region('document'));
  const described = descriptionOf(document);
  return factsOf(scan, {
    ...described,
    definitions,
    title,
    retired: markRetired(scan.text, definitions, []),
    suppressions: readSuppressions(written, hashComments(written)),
  });
}
