import { targetsOf, upstreamLinks } from '../../src/model/citations.js';
import { appendBlock } from '../../src/model/edits.js';
import { isWhollyRead, requiredLayers, tagLabel } from '../../src/model/layers.js';
import { isMarkdown, type Item, type LayerDocument, type Link, type Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import type { Layer } from '../../src/model/scheme.js';

/** What a tag at the document's end may name in a layer. An element with no tag of its own takes all that it names. */
function sharedParents(project: Project, document: LayerDocument, layer: Layer): Item[] {
  const linksOf = (item: Item): Link[] => upstreamLinks(project, item).filter(({ tag }) => tag.layer === layer.name);
  const hasOwnTag = (item: Item): boolean =>
    linksOf(item).some(({ file, tag }) => project.ownerAt(file, tag.start) === item);
  // The new section would be part of an element that has a top heading.
  const holdsSection = ({ file, definition }: Item): boolean => file.text.startsWith('# ', definition.from);
  const heirs = document.elements.filter((item) => !hasOwnTag(item) || holdsSection(item));
  const parentsOfHeirs = heirs.map((item) => new Set(targetsOf(linksOf(item))));
  return targetsOf(linksOf(document.item)).filter((parent) => parentsOfHeirs.every((parents) => parents.has(parent)));
}

/** The section, summing up the valid tags that the document already has. */
function sectionFor(project: Project, document: LayerDocument): string {
  const lines = requiredLayers(project, document).flatMap((layer) => {
    const cited = sharedParents(project, document, layer);
    const ids = cited
      .filter(({ kind, retired }) => !retired && (kind === 'element' || layer.citedBy === 'document'))
      .map(({ id }) => id);
    return ids.length > 0 ? [`${tagLabel(layer.name)}: ${ids.join(', ')}\n`] : [];
  });
  const headings = project.surroundings.outlineOf(document.main.path)?.headings ?? [];
  const last = /^\d+(?=\. )/.exec(headings.findLast(({ depth }) => depth === 2)?.text ?? '')?.[0];
  return `## ${last ? `${Number(last) + 1}. ` : ''}Traceability\n${lines.length > 0 ? '\n' : ''}${lines.join('')}`;
}

export const missingTraceabilitySection: Rule = {
  name: 'missing-traceability-section',
  description: 'A Markdown document that must cite other layers has no Traceability section',
  level: 'error',
  codes: ['XDOC-009', 'REQ-CHECK-3'],
  fixable: true,
  check({ project, file, document, report }) {
    if (file !== document?.main || !isMarkdown(file) || document.files.some(({ facts }) => facts.traceability)) return;
    if (!isWhollyRead(document) || requiredLayers(project, document).length === 0) return;
    // After a fence that is never closed, the new heading would be code.
    const endsInFence = project.surroundings
      .outlineOf(file.path)
      ?.fences.some(({ code }) => code.end >= file.text.trimEnd().length);
    report({
      at: document.item.definition,
      id: document.id,
      message: `${document.id} has no Traceability section. Add one, with a tag for each layer above it.`,
      fix: endsInFence
        ? undefined
        : {
            kind: 'edit',
            edits: [appendBlock(file.text, sectionFor(project, document))],
            title: 'Add a Traceability section',
          },
    });
  },
};
