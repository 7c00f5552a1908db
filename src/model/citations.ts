import { groupBy, unique } from './collections.js';
import type { Layer } from './conventions.js';
import { isAbove, layerLinks } from './layers.js';
import type { Item, Link, Project } from './project.js';

/** The valid upstream tags that hold for an item: for each layer, its own, else those of its document as a whole. */
export function upstreamLinks(project: Project, item: Item): Link[] {
  const { document } = item;
  if (!document) return [];
  const valid = layerLinks(project, document).filter(({ target, tag }) => target && isAbove(document, tag.layer));
  return [...groupBy(valid, ({ tag }) => tag.layer).values()].flatMap((links) => {
    const ownedBy = (owner: Item): Link[] =>
      links.filter(({ file, tag }) => project.ownerAt(file, tag.start) === owner);
    const choices = [ownedBy(item), item === document.item ? links : ownedBy(document.item)];
    return choices.find((choice) => choice.length > 0) ?? [];
  });
}

/** What some items cite in a layer, as far up the chain as it takes. Nothing is made up. */
export function inheritedFrom(project: Project, items: readonly Item[], layer: Layer): Item[] {
  for (let from = items; from.length > 0;) {
    const cited = unique(from.flatMap((item) => upstreamLinks(project, item)).flatMap(({ target }) => target ?? []));
    const inLayer = cited.filter((item) => item.document?.layer === layer);
    if (inLayer.length > 0) return inLayer;
    from = cited.filter(({ document }) => document && isAbove(document, layer.name));
  }
  return [];
}
