import type { ParsedDocument } from '../conventions/convention.js';
import { Scan, withPlainSpaces } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { type Blocks, blocksOf, htmlComments, quotedSpans, visibleText } from '../formats/markdown/blocks.js';
import { type ParsedFrontMatter, readFrontMatter } from '../formats/markdown/front-matter.js';
import { readHyperlinks } from '../formats/markdown/hyperlinks.js';
import { withoutDeepLines } from '../formats/markdown/nesting.js';
import { outlineOf } from '../formats/markdown/outline.js';
import { parseMarkdown } from '../formats/markdown/parse.js';
import { sitesOf } from '../formats/markdown/sites.js';
import { readSuppressions } from '../formats/suppressions.js';
import { partitionPoint } from '../model/collections.js';
import type { Definition, FileFacts, Hyperlink, ScopeMarker, Tag } from '../model/facts.js';
import type { Outline } from '../model/outline.js';
import type { DocumentRole } from '../model/scheme.js';
import { type Span, spanAt, spanOf } from '../model/text.js';
import { shorten } from '../model/words.js';
import { definitionsOf, descriptionOf } from './document.js';
import { factsOf } from './facts.js';
import { markRetired } from './retirement.js';
import { readMarkers, readTags } from './tags.js';

function parse(
  input: ReadInput,
  scan: Scan,
  outlined = input.allOutlines,
): Partial<ParsedFrontMatter> & { text: string; blocks: Blocks } {
  const text = scan.text === input.text ? input.text : withPlainSpaces(input.text);
  const { frontMatter, yaml } = readFrontMatter(text, scan, outlined) ?? {};
  // Blanks stand in for the front matter, so that the tree's offsets are the file's.
  const body = frontMatter ? ' '.repeat(frontMatter.end - 1) + '\n' + text.slice(frontMatter.end) : text;
  return {
    text,
    frontMatter,
    yaml,
    blocks: blocksOf(parseMarkdown(withoutDeepLines(body, scan.problems), input.parser), text),
  };
}

/** Drops the tags that are really definitions, and softens those that may be examples. */
function settleTags(
  tags: Tag[],
  definitions: readonly Definition[],
  quoted: () => readonly Span[],
  inDocument: boolean,
): Tag[] {
  if (inDocument && tags.every((tag) => tag.kind === 'layer')) return tags;
  const defining = new Set(definitions.map((definition) => definition.start));
  const spans = quoted();
  return tags.filter((tag) => {
    const isLabelled = tag.layer !== undefined || tag.kind === 'depends' || tag.kind === 'threshold';
    if (!(isLabelled && inDocument) && (spanAt(spans, tag.at) || (tag.flaw && !inDocument))) tag.tentative = true;
    return isLabelled || !defining.has(tag.start);
  });
}

function attachMarkers(scan: Scan, tags: readonly Tag[], { fences }: Blocks): ScopeMarker[] {
  const scoped = tags.filter((tag) => tag.layer === undefined);
  if (scoped.length === 0) return [];
  const isGherkin = (offset: number): boolean =>
    /^(?:gherkin|feature|cucumber|)$/.test(spanAt(fences, offset)?.language ?? '-');
  const markers = readMarkers(scan.region('document')).filter((marker) => !isGherkin(marker.start));
  for (const tag of scoped) {
    const before = partitionPoint(markers, (marker) => marker.start < tag.start);
    if (before > 0) tag.marker = before - 1;
  }
  return markers;
}

export function readMarkdown(input: ReadInput, role: DocumentRole): FileFacts {
  const scan = new Scan(input.text, input.scheme);
  const { text, blocks, frontMatter, yaml } = parse(input, scan);
  const comments = htmlComments(blocks, text);
  const heading = blocks.headings.find(({ node }) => node.depth === 1);
  const title = heading && { ...spanOf(heading), text: shorten(visibleText(heading.node).trim(), 200) };
  const markdown = { blocks, frontMatter, sites: sitesOf(scan, blocks, text) };
  const document: ParsedDocument = { path: input.path, role, scan, written: text, title, yaml, markdown };
  const described = descriptionOf(document);
  const { titledAs, claimsTemplate } = described;
  const layer = (role.name ?? titledAs ?? role.place)?.layer;
  const needsOutline = role.diagram ?? (layer !== undefined && (claimsTemplate ?? input.allOutlines));
  const common = {
    title,
    hyperlinks: readHyperlinks(blocks, text, comments),
    suppressions: readSuppressions(text, comments),
    outline: needsOutline ? outlineOf(blocks, text, frontMatter, layer === 'IPLAN') : undefined,
  };
  if (role.diagram) return factsOf(scan, { ...common, tags: [], claimsTemplate });
  if (frontMatter?.fields.document_type === 'template') return { tags: [], definitions: [], exempt: 'a template' };

  const definitions = definitionsOf(document);
  readTags(scan.region('document'));
  const tags = settleTags(scan.tags, definitions, () => quotedSpans(blocks, text), layer !== undefined);
  return factsOf(scan, {
    ...common,
    ...described,
    tags,
    definitions,
    markers: attachMarkers(scan, tags, blocks),
    retired: markRetired(scan.text, definitions, blocks.fences),
  });
}

export function markdownOutline(input: ReadInput, role: DocumentRole | undefined): Outline {
  const { text, blocks, frontMatter } = parse(input, new Scan(input.text, input.scheme), true);
  return outlineOf(blocks, text, frontMatter, role?.name?.layer === 'IPLAN');
}

export function markdownLinks(input: ReadInput): Hyperlink[] {
  const { text, blocks } = parse(input, new Scan(input.text, input.scheme));
  return readHyperlinks(blocks, text, htmlComments(blocks, text));
}
