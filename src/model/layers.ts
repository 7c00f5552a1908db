// Questions about a document's place in the chain of layers.
import type { LayerDocument, Link, Project } from './project.js';
import type { Layer } from './scheme.js';

/** A layer's place in a document's chain, or -1. */
export const rankOf = (document: LayerDocument, layer: string | undefined): number =>
  document.chain.layers.findIndex((each) => each.name === layer);

export function isAbove(document: LayerDocument, layer: string | undefined): boolean {
  const rank = rankOf(document, layer);
  return rank >= 0 && rank < document.chain.layers.indexOf(document.layer);
}

/** The layers that a document must carry a tag for, top first. */
export function requiredLayers(project: Project, { layer, chain }: Pick<LayerDocument, 'layer' | 'chain'>): Layer[] {
  const rank = chain.layers.indexOf(layer);
  return project
    .layersInUse(chain)
    .filter((each) =>
      layer.requires ? layer.requires.includes(each.name) : !each.optional && chain.layers.indexOf(each) < rank,
    );
}

/** The `@layer:` tags in all of a document's files. */
export function layerLinks(project: Project, document: LayerDocument): Link[] {
  const links: Link[] = [];
  for (const file of document.files)
    for (const link of project.linksIn(file)) if (link.tag.kind === 'layer') links.push(link);
  return links;
}

/** Whether all of a document could be read, so that what it lacks is really missing. */
export const isWhollyRead = (document: LayerDocument): boolean => document.files.every((file) => !file.facts.unread);

export const tagLabel = (layer: string): string => `@${layer.toLowerCase()}`;
