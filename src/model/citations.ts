import { addTo, groupBy, memoize, unique } from './collections.js';
import { isAbove, layerLinks } from './layers.js';
import type { Item, LayerDocument, Link, Project } from './project.js';
import type { Layer } from './scheme.js';

/** A document's tags that point up the chain, by the item in whose text they stand. */
const upstreamByOwner = memoize((project: Project) =>
  memoize((document: LayerDocument) => {
    const upward = layerLinks(project, document).filter(
      ({ tag, status }) => status !== 'null' && isAbove(document, tag.layer),
    );
    const byOwner = new Map<Item | undefined, Link[]>();
    for (const link of upward) addTo(byOwner, project.ownerAt(link.file, link.tag.start), link);
    return { upward, byOwner };
  }),
);

/**
 * The upstream tags that hold for an item. For a document, those are all that it has. For an element, in each layer,
 * they are its own, or else those that its document has outside any element.
 */
export function upstreamLinks(project: Project, item: Item): Link[] {
  if (!item.document) return [];
  const { upward, byOwner } = upstreamByOwner(project)(item.document);
  if (item.kind === 'document') return upward;
  const own = byOwner.get(item) ?? [];
  const layers = groupBy(own, ({ tag }) => tag.layer);
  return [...own, ...(byOwner.get(item.document.item) ?? []).filter(({ tag }) => !layers.has(tag.layer))];
}

export const targetsOf = (links: readonly Link[]): Item[] => unique(links.flatMap(({ target }) => target ?? []));

/** What some items cite in a layer, as far up the chain as it takes. Nothing is made up. */
export function inheritedFrom(project: Project, items: readonly Item[], layer: Layer): Item[] {
  for (let from = items; from.length > 0;) {
    const cited = targetsOf(from.flatMap((item) => upstreamLinks(project, item))).filter(({ retired }) => !retired);
    const inLayer = cited.filter((item) => item.document?.layer === layer);
    // Where a document is cited both whole and by element, the elements say more.
    const detailed = new Set(inLayer.flatMap(({ kind, document }) => (kind === 'document' ? [] : [document])));
    const kept =
      layer.citedBy === 'document'
        ? inLayer
        : inLayer.filter(({ kind, document }) => kind !== 'document' || !detailed.has(document));
    if (kept.length > 0) return kept;
    from = cited.filter(({ document }) => document && isAbove(document, layer.name));
  }
  return [];
}
