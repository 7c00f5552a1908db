import { inheritedFrom } from '../../src/model/citations.js';
import { unique } from '../../src/model/collections.js';
import type { Fix } from '../../src/model/edits.js';
import type { Tag } from '../../src/model/facts.js';
import { withRanges } from '../../src/model/id-lists.js';
import { isAbove, isWhollyRead, layerLinks, requiredLayers, tagLabel } from '../../src/model/layers.js';
import type { DocumentFile, LayerDocument, Link, Project, TextFile } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import type { Layer } from '../../src/model/scheme.js';
import { lineEnd } from '../../src/model/text.js';
import { listOf } from '../../src/model/words.js';
import { tagInsertion } from './tag-insertion.js';

/** From this many IDs in a row, a range is easier to read than a list. */
const LONG_RUN = 8;

/** What the chain says the tag should be: whatever the nearest cited layer below it cites there. */
function idsFromChain(project: Project, document: LayerDocument, layer: Layer): string[] {
  const cited = unique(
    layerLinks(project, document).flatMap(({ target, tag }) =>
      target && isAbove(document, tag.layer) ? [target] : [],
    ),
  );
  for (const below of document.profile.layers.slice(document.profile.layers.indexOf(layer) + 1).reverse()) {
    const inherited = inheritedFrom(
      project,
      cited.filter((item) => item.document?.layer === below),
      layer,
    );
    if (inherited.length > 0)
      return withRanges(
        inherited.map(({ id }) => id),
        LONG_RUN,
      ).split(', ');
  }
  return [];
}

/** `null` or `[]` with nothing after it. `N/A`, `null (no scenarios yet)` and a remark in the next cell are decisions. */
function isMereBlank({ text }: TextFile, { id, end }: Tag): boolean {
  const rest = text.slice(end, lineEnd(text, end)).replace(/@.*/, '');
  return !/none|n\/a/i.test(id) && !/[\p{L}\p{N}]/u.test(rest);
}

function fixFor(
  project: Project,
  document: LayerDocument,
  file: DocumentFile,
  layer: string,
  ids: readonly string[],
): Fix | undefined {
  if (ids.length === 0) return undefined;
  const nulls = layerLinks(project, document).filter(({ status, tag }) => status === 'null' && tag.layer === layer);
  if (nulls.some((link) => !isMereBlank(link.file, link.tag))) return undefined;
  // An element's own `null` is not the place for what the whole document cites.
  const isOwn = (link: Link): boolean => link.file === file && project.ownerAt(file, link.tag.at)?.kind === 'document';
  const blank = nulls.findLast(isOwn)?.tag;
  const list = file.text[blank?.at ?? 0] === '@' || ids.length === 1 ? ids.join(', ') : `[${ids.join(', ')}]`;
  const edit = blank
    ? blank.id !== '' && { start: blank.start, end: blank.end, text: list }
    : tagInsertion(project, document, file, layer, ids);
  return edit ? { kind: 'edit', edits: [edit], title: `Add ${tagLabel(layer)}: ${listOf(ids, 3)}` } : undefined;
}

/** The key is there, but the YAML round it does not parse, and `unreadable-file` says so. */
const isLostInBrokenYaml = ({ files }: LayerDocument, { name }: Layer): boolean =>
  files.some(({ facts, text }) => facts.problems && new RegExp(`^[ \\t]+${name}:`, 'im').test(text));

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
      const ids = idsFromChain(project, document, layer);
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
        fix: fixFor(project, document, home, layer.name, ids),
      });
    }
  },
};
