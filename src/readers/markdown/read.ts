import { parseDocumentName } from '../../conventions/file-roles.js';
import { countWhile } from '../../model/collections.js';
import type { DocumentRole } from '../../model/conventions.js';
import type { Definition, DocumentName, FileFacts, Hyperlink, ScopeMarker, Tag } from '../../model/facts.js';
import { type FrontMatter, headingTitle, type Outline } from '../../model/outline.js';
import { stemOf } from '../../model/paths.js';
import { type Span, spanAt, spanOf, textOf } from '../../model/text.js';
import { shorten } from '../../model/words.js';
import { factsOf } from '../facts.js';
import type { ReadInput } from '../input.js';
import { markRetired } from '../retirement.js';
import { readMarkers } from '../tags/markers.js';
import { readTags } from '../tags/region-tags.js';
import { Scan, withPlainSpaces } from '../tags/scan.js';
import { readSuppressions } from '../tags/suppressions.js';
import { type Blocks, blocksOf, htmlComments, quotedSpans, visibleText } from './blocks.js';
import { withChildren } from './children.js';
import { readDefinitions } from './definitions.js';
import { readFrontMatter } from './front-matter.js';
import { readHyperlinks } from './hyperlinks.js';
import { withKiroRequirements } from './kiro.js';
import { withoutDeepLines } from './nesting.js';
import { outlineOf } from './outline.js';
import { parseMarkdown } from './parse.js';

function parse(
  input: ReadInput,
  scan: Scan,
  outlined = input.allOutlines,
): { text: string; blocks: Blocks; frontMatter: FrontMatter | undefined } {
  const text = scan.text === input.text ? input.text : withPlainSpaces(input.text);
  const frontMatter = readFrontMatter(text, scan, outlined);
  // Blanks stand in for the front matter, so that the tree's offsets are the file's.
  const body = frontMatter ? ' '.repeat(frontMatter.end - 1) + '\n' + text.slice(frontMatter.end) : text;
  return {
    text,
    frontMatter,
    blocks: blocksOf(parseMarkdown(withoutDeepLines(body, scan.problems), input.parser), text),
  };
}

function traceabilityHeading({ headings }: Blocks, text: string): Span | undefined {
  const mentioning = headings.filter((heading) => /traceability/i.test(textOf(text, heading)));
  const named = mentioning.filter((heading) => /^traceability/i.test(headingTitle(visibleText(heading.node))));
  const best = (named.length > 0 ? named : mentioning).toSorted((a, b) => a.node.depth - b.node.depth)[0];
  return best && spanOf(best);
}

function claimsTemplate({ fields }: FrontMatter): boolean {
  return 'artifact_type' in fields || [fields.tags ?? []].flat().some((tag) => /\blayer-\d+-artifact\b/.test(tag));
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
    const before = countWhile(markers, (marker) => marker.start < tag.start);
    if (before > 0) tag.marker = before - 1;
  }
  return markers;
}

function nameInTitle(title: string, { path, conventions }: ReadInput, role: DocumentRole): DocumentName | undefined {
  if (role.name || role.diagram || !role.place || /^(?:readme|_?index)$/i.test(stemOf(path))) return undefined;
  const name = /^[A-Z0-9]+-\d+(?::|$| [-–—] )/.test(title) ? parseDocumentName(title, conventions) : undefined;
  return name?.layer === role.place.layer && Number(name.number) > 0
    ? { layer: name.layer, number: name.number }
    : undefined;
}

export function readMarkdown(input: ReadInput, role: DocumentRole): FileFacts {
  const { conventions } = input;
  const scan = new Scan(input.text, conventions);
  const { text, blocks, frontMatter } = parse(input, scan);
  const comments = htmlComments(blocks, text);
  const heading = blocks.headings.find(({ node }) => node.depth === 1);
  const title = heading && { ...spanOf(heading), text: shorten(visibleText(heading.node).trim(), 200) };
  const titledAs = nameInTitle(title?.text ?? '', input, role);
  const name = role.name ?? titledAs;
  const layer = name?.layer ?? role.place?.layer;
  const claims = frontMatter !== undefined && claimsTemplate(frontMatter);
  const needsOutline = role.diagram ?? (layer !== undefined && (claims || input.allOutlines));
  const common = {
    title,
    hyperlinks: readHyperlinks(blocks, text, comments),
    suppressions: readSuppressions(text, comments),
    outline: needsOutline ? outlineOf(blocks, text, frontMatter, layer === 'IPLAN') : undefined,
  };
  if (role.diagram) return factsOf(scan, { ...common, tags: [], claimsTemplate: claims || undefined });
  if (frontMatter?.fields.document_type === 'template') return { tags: [], definitions: [], exempt: 'a template' };

  const keyed = withChildren(
    readDefinitions(blocks, scan.text, text, { conventions, name, layer }),
    blocks,
    scan.text,
    text,
  );
  const definitions = role.spec === 'kiro' ? withKiroRequirements(keyed, blocks, scan.text, text) : keyed;
  readTags(scan.region('document'));
  const tags = settleTags(
    scan.tags,
    definitions,
    () => quotedSpans(blocks, text),
    name !== undefined || role.place !== undefined,
  );
  return factsOf(scan, {
    ...common,
    tags,
    definitions,
    titledAs,
    markers: attachMarkers(scan, tags, blocks),
    traceability: layer === undefined ? undefined : traceabilityHeading(blocks, text),
    retired: markRetired(scan.text, definitions, blocks.fences),
    claimsTemplate: claims || undefined,
  });
}

export function markdownOutline(input: ReadInput, role: DocumentRole | undefined): Outline {
  const { text, blocks, frontMatter } = parse(input, new Scan(input.text, input.conventions), true);
  return outlineOf(blocks, text, frontMatter, role?.name?.layer === 'IPLAN');
}

export function markdownLinks(input: ReadInput): Hyperlink[] {
  const { text, blocks } = parse(input, new Scan(input.text, input.conventions));
  return readHyperlinks(blocks, text, htmlComments(blocks, text));
}
