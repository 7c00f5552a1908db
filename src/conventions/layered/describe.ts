// What a layered document says of itself, beside its elements and labelled tags.
import { type Blocks, visibleText } from '../../formats/markdown/blocks.js';
import type { FileFacts } from '../../model/facts.js';
import { type FrontMatter, headingTitle } from '../../model/outline.js';
import { type Span, spanOf, textOf } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { nameInTitle, ownerOf } from './owner.js';
import { readDependsLists, readTagMaps } from './tag-maps.js';

function traceabilityHeading({ headings }: Blocks, text: string): Span | undefined {
  const mentioning = headings.filter((heading) => /traceability/i.test(textOf(text, heading)));
  const named = mentioning.filter((heading) => /^traceability/i.test(headingTitle(visibleText(heading.node))));
  const best = (named.length > 0 ? named : mentioning).toSorted((a, b) => a.node.depth - b.node.depth)[0];
  return best && spanOf(best);
}

function claimsTemplate({ fields }: FrontMatter): boolean {
  return 'artifact_type' in fields || [fields.tags ?? []].flat().some((tag) => /\blayer-\d+-artifact\b/.test(tag));
}

export function describeLayered(document: ParsedDocument): Partial<FileFacts> {
  const { markdown, yaml, scan } = document;
  if (yaml) readTagMaps(scan, yaml.entries, yaml.base);
  if (!markdown) {
    if (yaml) readDependsLists(scan, yaml.entries);
    return { traceability: yaml?.entries.find(({ path }) => path.length === 1 && path[0] === 'traceability')?.key };
  }
  const { frontMatter, blocks } = markdown;
  return {
    titledAs: nameInTitle(document),
    traceability: ownerOf(document).layer === undefined ? undefined : traceabilityHeading(blocks, scan.text),
    claimsTemplate: (frontMatter && claimsTemplate(frontMatter)) || undefined,
  };
}
