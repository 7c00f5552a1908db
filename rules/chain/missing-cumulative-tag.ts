import { inheritedFrom, targetsOf, upstreamLinks } from '../../src/model/citations.js';
import { groupBy, unique } from '../../src/model/collections.js';
import type { Fix, TextEdit } from '../../src/model/edits.js';
import type { Tag } from '../../src/model/facts.js';
import { withRanges } from '../../src/model/id-lists.js';
import { isWhollyRead, layerLinks, requiredLayers, tagLabel } from '../../src/model/layers.js';
import type { DocumentFile, Item, LayerDocument, Link, Project, TextFile } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import type { Layer } from '../../src/model/scheme.js';
import { lineEnd } from '../../src/model/text.js';
import { listOf } from '../../src/model/words.js';
import { tagInsertion } from './tag-insertion.js';

/** From this many IDs in a row, a range is easier to read than a list. */
const LONG_RUN = 8;

/** What the chain says an item's tag should be: whatever the nearest layer that it cites below that one cites there. */
function parentsByChain(project: Project, document: LayerDocument, links: readonly Link[], layer: Layer): Item[] {
  const cited = targetsOf(links);
  for (const below of document.chain.layers.slice(document.chain.layers.indexOf(layer) + 1).reverse()) {
    const inherited = inheritedFrom(
      project,
      cited.filter((item) => item.document?.layer === below),
      layer,
    );
    if (inherited.length > 0) return inherited;
  }
  return [];
}

function idsOf(items: readonly Item[]): string[] {
  const ids = items.map(({ id }) => id);
  return ids.length > 0 ? withRanges(ids, LONG_RUN).split(', ') : [];
}

/**
 * Where the tag goes, with what it names there. Every element takes the document's tag, so that must name nothing
 * that one of them does not reach. Where they differ, each gets a tag of its own.
 */
function parentsByOwner(project: Project, document: LayerDocument, layer: Layer): Map<Item, Item[]> {
  const parentsOf = (links: readonly Link[]): Item[] => parentsByChain(project, document, links, layer);
  const upward = upstreamLinks(project, document.item);
  const byElement = document.elements.map((item) => [item, parentsOf(upstreamLinks(project, item))] as const);
  const all = parentsOf(upward);
  if (byElement.every(([, own]) => all.every((parent) => own.includes(parent)))) return new Map([[document.item, all]]);

  const byOwner = groupBy(upward, ({ file, tag }) => project.ownerAt(file, tag.start));
  const tagged = byElement.filter(([item]) => byOwner.has(item));
  const leadsNowhere = tagged.some(([, own]) => own.length === 0);
  const shared = leadsNowhere ? [] : parentsOf(byOwner.get(document.item) ?? []);
  return new Map([[document.item, shared], ...tagged]);
}

/** `null` or `[]` with nothing after it. `N/A`, `null (no scenarios yet)` and a remark in the next cell are decisions. */
function isMereBlank({ text }: TextFile, { id, end }: Tag): boolean {
  const rest = text.slice(end, lineEnd(text, end)).replace(/@.*/, '');
  return !/none|n\/a/i.test(id) && !/[\p{L}\p{N}]/u.test(rest);
}

function editFor(
  project: Project,
  owner: Item,
  file: DocumentFile,
  layer: string,
  ids: readonly string[],
): TextEdit | undefined {
  const isOwnNull = ({ status, tag }: Link): boolean =>
    status === 'null' && tag.layer === layer && project.ownerAt(file, tag.at) === owner;
  const blank = project.linksIn(file).findLast(isOwnNull)?.tag;
  if (!blank) return tagInsertion(project, owner, file, layer, ids);
  const list = file.text[blank.at] === '@' || ids.length === 1 ? ids.join(', ') : `[${ids.join(', ')}]`;
  return blank.id === '' ? undefined : { start: blank.start, end: blank.end, text: list };
}

function fixFor(project: Project, document: LayerDocument, file: DocumentFile, layer: Layer): Fix | undefined {
  const nulls = layerLinks(project, document).filter(
    ({ status, tag }) => status === 'null' && tag.layer === layer.name,
  );
  if (nulls.some((link) => !isMereBlank(link.file, link.tag))) return undefined;
  const wanted = [...parentsByOwner(project, document, layer)].filter(([, parents]) => parents.length > 0);
  const edits = wanted.flatMap(([owner, parents]) => editFor(project, owner, file, layer.name, idsOf(parents)) ?? []);
  // An element that went without its own tag would take the document's.
  if (edits.length === 0 || edits.length < wanted.length) return undefined;
  const ids = idsOf(unique(wanted.flatMap(([, parents]) => parents)));
  return { kind: 'edit', edits, title: `Add ${tagLabel(layer.name)}: ${listOf(ids, 3)}` };
}

/** The key is there, but the YAML round it does not parse, and `unreadable-file` says so. */
const isLostInBrokenYaml = ({ files }: LayerDocument, { name }: Layer): boolean =>
  files.some(({ facts, text }) => facts.problems && new RegExp(`^[ \\t]+${name}:`, 'im').test(text));

// Implements: REQ.81.27.02
export const missingCumulativeTag: Rule = {
  name: 'missing-cumulative-tag',
  description: 'A document lacks the tag for a layer above it',
  level: 'error',
  codes: ['XDOC-002', 'REQ-W003', 'REQ-CHECK-14', 'IPLAN-CHECK-5'],
  fixable: true,
  check({ project, file, document, report }) {
    const home = document && (document.files.find(({ facts }) => facts.traceability) ?? document.main);
    if (!document || file !== home || !isWhollyRead(document)) return;
    const links = layerLinks(project, document);
    for (const layer of requiredLayers(project, document)) {
      if (links.some(({ tag, status }) => tag.layer === layer.name && status !== 'null')) continue;
      const label = tagLabel(layer.name);
      const ids = idsOf(parentsByChain(project, document, upstreamLinks(project, document.item), layer));
      const isNull = links.some(({ tag }) => tag.layer === layer.name);
      if (!isNull && isLostInBrokenYaml(document, layer)) continue;
      const fault = isNull
        ? `${label} is null, but the project has ${layer.name} documents.`
        : `${document.id} has no ${label} tag.`;
      const advice =
        ids.length > 0
          ? `Its chain leads to ${listOf(ids, 3)}.`
          : `Cite the ${layer.name} ${layer.citedBy} that it comes from.`;
      report({
        at: file.facts.traceability ?? document.item.definition,
        subject: label,
        message: `${fault} ${advice}`,
        fix: fixFor(project, document, home, layer),
      });
    }
  },
};
