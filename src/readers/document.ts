// Asks each convention what a document holds.
import type { Convention, ParsedDocument } from '../conventions/convention.js';
import { conventionsWith } from '../conventions/index.js';
import type { Blocks } from '../formats/markdown/blocks.js';
import { closeExtents } from '../formats/markdown/site-definitions.js';
import { hashComments, readSuppressions } from '../formats/suppressions.js';
import type { Definition, FileFacts } from '../model/facts.js';
import { byStart } from '../model/text.js';
import { shorten } from '../model/words.js';
import { factsOf } from './facts.js';
import { fieldSpansOf } from './fields.js';
import { looseIdsIn } from './loose-ids.js';
import { markRecords, markRetired } from './retirement.js';
import { readTags } from './tags.js';

const [DEFINING, RELATING, LINKING, DESCRIBING] = [
  conventionsWith('define'),
  conventionsWith('relate'),
  conventionsWith('link'),
  conventionsWith('describe'),
];

const fitting = <T extends Convention>(conventions: readonly T[], { role }: ParsedDocument): readonly T[] =>
  role.notation === undefined ? conventions : conventions.filter(({ name }) => name === role.notation);

/** In order of position. */
export function definitionsOf(document: ParsedDocument): Definition[] {
  let all: Definition[] = [];
  for (const convention of fitting(DEFINING, document)) {
    const own = convention.define(document);
    if (own.length > 0) all = all.concat(own);
  }
  all.sort(byStart);
  let definitions = all.filter(({ start }, index) => start !== all[index - 1]?.start);
  if (document.page) closeExtents(definitions, document.page.blocks, document.written);
  for (const definition of definitions) if (definition.to < definition.end) definition.to = definition.end;
  for (const convention of fitting(RELATING, document)) definitions = convention.relate(definitions, document);
  document.scan.fields = fieldSpansOf(definitions, document);
  for (const convention of fitting(LINKING, document)) convention.link(definitions, document);
  return definitions;
}

export function descriptionOf(document: ParsedDocument): Partial<FileFacts> {
  const facts: Partial<FileFacts> = {};
  for (const convention of fitting(DESCRIBING, document)) Object.assign(facts, convention.describe(document));
  return facts;
}

export function titleOf({ headings }: Blocks): FileFacts['title'] {
  const heading = headings.find(({ depth }) => depth === 1);
  return heading && { start: heading.start, end: heading.end, text: shorten(heading.visibleText().trim(), 200) };
}

/** The facts of a YAML or Gherkin document. */
export function hashCommentedFacts(document: ParsedDocument): FileFacts {
  const { scan, written, title } = document;
  const definitions = definitionsOf(document);
  if (document.role.notation === undefined) readTags(scan.region('document'));
  const described = descriptionOf(document);
  markRecords(definitions);
  return factsOf(scan, {
    ...described,
    definitions,
    looseIds: document.data && looseIdsIn(scan, definitions, 'data', hashComments(written)),
    title,
    retired: markRetired(scan.text, definitions, []),
    suppressions: readSuppressions(written, hashComments(written)),
  });
}
