import type { ParsedDocument } from '../conventions/convention.js';
import type { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { type Blocks, openFenceOf, quotedSpans } from '../formats/markdown/blocks.js';
import { htmlSitesOf } from '../formats/markdown/html-sites.js';
import { readHyperlinks } from '../formats/markdown/hyperlinks.js';
import { outlineOf } from '../formats/markdown/outline.js';
import { sitesOf } from '../formats/markdown/sites.js';
import { readSuppressions } from '../formats/suppressions.js';
import type { Definition, FileFacts, Hyperlink, ScopeMarker, Tag } from '../model/facts.js';
import type { Outline } from '../model/outline.js';
import { stemOf } from '../model/paths.js';
import type { DocumentRole } from '../model/scheme.js';
import { type Span, spanAt, spanOf } from '../model/text.js';
import { definitionsOf, descriptionOf, titleOf } from './document.js';
import { exemptFacts, factsOf } from './facts.js';
import { looseIdsIn } from './loose-ids.js';
import { parseMarkdownFile } from './markdown-parse.js';
import { reaching } from './marker-reach.js';
import { markRetired } from './retirement.js';
import { readMarkers, readTags } from './tags.js';
import { suspectsIn, unclosedProblem } from './unclosed.js';

/** Drops the tags that are really definitions, and notes those that stand in code or a comment. */
function settleTags(
  tags: Tag[],
  definitions: readonly Definition[],
  quoted: () => readonly Span[],
  isLayered: boolean,
): Tag[] {
  if (isLayered && tags.every((tag) => tag.layer !== undefined)) return tags;
  const defining = new Set(definitions.map((definition) => definition.start));
  const spans = quoted();
  return tags.filter((tag) => {
    if (tag.formal) return true;
    const isLabelled = tag.layer !== undefined || tag.kind === 'depends' || tag.kind === 'threshold';
    // In a field, `UN-1` is as often set in code type.
    const isQuoted = !(tag.field && tag.bare) && spanAt(spans, tag.at) !== undefined;
    const isFirm = isLayered ? isLabelled || !isQuoted : !tag.flaw && !isQuoted;
    if (!isFirm) tag.inProse = true;
    return isLabelled || (tag.field !== undefined && tag.bare === true) || !defining.has(tag.start);
  });
}

function markersFor(scan: Scan, tags: readonly Tag[], { fences }: Blocks): ScopeMarker[] {
  if (tags.every((tag) => tag.layer !== undefined)) return [];
  const isGherkin = (offset: number): boolean =>
    /^(?:gherkin|feature|cucumber|)$/.test(spanAt(fences, offset)?.language ?? '-');
  const found = readMarkers(scan.region('document')).filter(
    ({ start, inProse, inline }) => (inline ?? !inProse) && !isGherkin(start),
  );
  return reaching(found, scan.text);
}

function factsOfMarkdown(input: ReadInput, role: DocumentRole, parsed = parseMarkdownFile(input)): FileFacts {
  const { scan, whole, text, blocks, comments, frontMatter, yaml } = parsed;
  const title = titleOf(blocks);
  const markdown = { blocks, frontMatter, sites: sitesOf(scan, blocks, text).concat(htmlSitesOf(scan, blocks)) };
  const document: ParsedDocument = {
    path: input.path,
    role,
    scan,
    written: text,
    title,
    yaml,
    markdown,
    page: markdown,
  };
  readTags(scan.region('document'));
  const described = descriptionOf(document);
  const { titledAs, claimsTemplate } = described;
  const layer = (role.name ?? titledAs ?? role.place)?.layer;
  const needsOutline = role.diagram ?? (layer !== undefined && (claimsTemplate ?? input.allOutlines));
  const common = {
    title,
    hyperlinks: readHyperlinks(blocks, text),
    suppressions: readSuppressions(whole, comments),
    outline: needsOutline ? outlineOf(blocks, whole, frontMatter, layer === 'IPLAN') : undefined,
  };
  if (role.diagram) return factsOf(scan, common, { tags: [], claimsTemplate });
  if (frontMatter?.fields.document_type === 'template') return exemptFacts('a template');

  const definitions = definitionsOf(document);
  const isNumbered = (role.name ?? titledAs) !== undefined || definitions.some(({ kind }) => kind === 'element');
  // In a layer's folder, `UTEST-01_till.md` and a matrix are part of the chain; a README is not.
  const isKin = layer !== undefined && /^[A-Z]+-\d|matrix/i.test(stemOf(input.path));
  const hasBlankTag = scan.tags.some(({ layer, flaw }) => layer && flaw === 'placeholder');
  const tags = settleTags(scan.tags, definitions, () => quotedSpans(blocks, text), isNumbered || isKin);
  const hasNotation =
    scan.flaws.length > 0 || definitions.some(({ declared }) => declared) || tags.some(({ formal }) => formal);
  return factsOf(scan, common, described, {
    tags,
    definitions,
    looseIds: looseIdsIn(scan, definitions, 'page', comments),
    hasBlankTag: hasBlankTag || undefined,
    codeBlocks: hasNotation ? blocks.fences.map(spanOf) : undefined,
    markers: markersFor(scan, tags, blocks),
    openFence: openFenceOf(blocks, text),
    retired: markRetired(scan.text, definitions, blocks.fences),
  });
}

export function readMarkdown(input: ReadInput, role: DocumentRole): FileFacts {
  const parsed = parseMarkdownFile(input);
  const facts = factsOfMarkdown(input, role, parsed);
  const suspects = facts.exempt ? [] : suspectsIn(parsed.blocks, parsed.comments, parsed.text);
  if (suspects.length === 0) return facts;
  const problem = unclosedProblem(input.text, suspects, facts, (text) => factsOfMarkdown({ ...input, text }, role));
  if (problem) facts.problems = [...(facts.problems ?? []), problem];
  return facts;
}

export function markdownOutline(input: ReadInput, role: DocumentRole | undefined): Outline {
  const { whole, blocks, frontMatter } = parseMarkdownFile(input);
  return outlineOf(blocks, whole, frontMatter, role?.name?.layer === 'IPLAN');
}

export function markdownLinks(input: ReadInput): Hyperlink[] {
  const { text, blocks } = parseMarkdownFile(input);
  return readHyperlinks(blocks, text);
}
