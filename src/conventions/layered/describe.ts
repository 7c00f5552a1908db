// What a layered document says of itself, beside its elements and labelled tags.
import { documentKey } from '../../formats/ids/grammar.js';
import { readRun } from '../../formats/ids/id-run.js';
import type { Blocks, HeadingBlock } from '../../formats/markdown/blocks.js';
import { rangeOf } from '../../formats/yaml/nodes.js';
import type { FileFacts } from '../../model/facts.js';
import { type FrontMatter, headingTitle } from '../../model/outline.js';
import { matchAt, type Span, spanOf, textOf } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { nameInTitle, ownerOf } from './owner.js';
import { readDependsLists, readTagMaps } from './tag-maps.js';

function traceabilityHeading({ headings }: Blocks, text: string): HeadingBlock | undefined {
  const mentioning = headings.filter((heading) => /traceability/i.test(textOf(text, heading)));
  if (mentioning.length < 2) return mentioning[0];
  const named = mentioning.filter((heading) => /^traceability/i.test(headingTitle(heading.visibleText())));
  return (named.length > 0 ? named : mentioning).toSorted((a, b) => a.depth - b.depth)[0];
}

function claimsTemplate({ fields }: FrontMatter): boolean {
  return 'artifact_type' in fields || [fields.tags ?? []].flat().some((tag) => /\blayer-\d+-artifact\b/.test(tag));
}

const OPENS_ELEMENT = /(?<![\w./#-])[A-Z]+\.\d/g;

/** The IDs of other documents' elements that stand in a Traceability section or map with no label. */
function readUnlabelledElements({ scan }: ParsedDocument, within: Span, own: string): void {
  const region = scan.region('document', within);
  const labelled = new Set(scan.tags.filter(({ start }) => start >= within.start).map(({ start }) => start));
  let done = 0;
  for (let match, from = 0; (match = matchAt(OPENS_ELEMENT, region.text, from)); from = match.index + match[0].length) {
    const { index } = match;
    if (index < done || labelled.has(within.start + index)) continue;
    const run = readRun(region, index, false);
    done = run?.end ?? done;
    for (const listed of run?.ids ?? []) {
      const shape = scan.scheme.ids.shapeOf(listed.id);
      if (shape?.kind === 'element' && shape.documentKey !== own)
        scan.tags.push({ kind: 'related', at: within.start + index, ...listed });
    }
  }
}

export function describeLayered(document: ParsedDocument): Partial<FileFacts> {
  const { markdown, yaml, scan } = document;
  const { name, layer } = ownerOf(document);
  if (yaml) readTagMaps(scan, yaml.entries, yaml.base);
  if (yaml && !markdown) readDependsLists(scan, yaml.entries);
  const heading = markdown && layer !== undefined ? traceabilityHeading(markdown.blocks, scan.text) : undefined;
  const maps = markdown
    ? []
    : (yaml?.entries.filter(({ path }) => path.indexOf('traceability') === path.length - 1) ?? []);
  const sections = heading
    ? [{ start: heading.end, end: heading.sectionEnd }]
    : maps.map(({ value }) => rangeOf(value));
  if (name)
    for (const section of sections) readUnlabelledElements(document, section, documentKey(name.layer, name.number));
  return {
    titledAs: nameInTitle(document),
    traceability: heading ? spanOf(heading) : maps.find(({ path }) => path.length === 1)?.key,
    claimsTemplate: (markdown?.frontMatter && claimsTemplate(markdown.frontMatter)) || undefined,
  };
}
