// A page in reStructuredText or AsciiDoc, or a document whose syntax only a convention knows.
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import type { Blocks } from '../formats/markdown/blocks.js';
import { sitesOf } from '../formats/markdown/sites.js';
import { asciiDocBlocks } from '../formats/pages/asciidoc.js';
import { rstBlocks } from '../formats/pages/rst.js';
import { readSuppressions } from '../formats/suppressions.js';
import type { FileFacts } from '../model/facts.js';
import { extensionOf } from '../model/paths.js';
import type { DocumentRole } from '../model/scheme.js';
import { matchAt } from '../model/text.js';
import { definitionsOf, descriptionOf, titleOf } from './document.js';
import { factsOf } from './facts.js';
import { looseIdsIn } from './loose-ids.js';
import { markRetired } from './retirement.js';

/** A comment in AsciiDoc or reStructuredText, which StrictDoc's texts are written in too. */
const DIRECTIVE_LINE = /^[ \t]*(?:\.\.|\/\/) trace-lint-.*/gm;
const COMMENT = /[ \t]*(?:\/\/|\.\.(?![^\n]*::))/y;

function blocksOf({ path, text }: ReadInput, role: DocumentRole, scan: Scan): Blocks | undefined {
  if (role.notation !== undefined || !scan.scheme.ids.occursIn(scan.text)) return undefined;
  return extensionOf(path) === 'rst' ? rstBlocks(text) : asciiDocBlocks(text, scan.problems);
}

export function readTextDocument(input: ReadInput, role: DocumentRole): FileFacts {
  const { path, text, scheme } = input;
  const scan = new Scan(text, scheme);
  const blocks = blocksOf(input, role, scan);
  const page = blocks && { blocks, sites: sitesOf(scan, blocks, text) };
  const title = blocks && titleOf(blocks);
  const document = { path, role, scan, written: text, title, page };
  const definitions = definitionsOf(document);
  const lines = text.includes('trace-lint-') ? [...text.matchAll(DIRECTIVE_LINE)] : [];
  const directives = lines.map(({ index, 0: line }) => ({ start: index, end: index + line.length }));
  const fences = blocks?.fences ?? [];
  const comments = fences.filter(({ start }) => matchAt(COMMENT, text, start));
  return factsOf(scan, descriptionOf(document), {
    title,
    definitions,
    looseIds: blocks && looseIdsIn(scan, definitions, 'page', comments),
    retired: definitions.some(({ declared }) => declared)
      ? undefined
      : blocks && markRetired(scan.text, definitions, fences),
    suppressions: readSuppressions(text, directives),
  });
}
