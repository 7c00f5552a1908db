import { memoize } from '../../src/model/collections.js';
import { nameOf } from '../../src/model/paths.js';
import type { Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

/** The folder of each layer that holds a document, by namespace and layer. */
const layerFolders = memoize((project: Project) => {
  const placed = project.documents.filter(({ main, layer }) => main.role.place?.layer === layer.name);
  return new Map(placed.map(({ item, layer, main }) => [`${item.namespace} ${layer.name}`, main.role.place?.folder]));
});

export const layerFolder: Rule = {
  name: 'layer-folder',
  description: "A document lies outside its layer's folder",
  level: 'error',
  check({ project, file, document, report }) {
    const place = file.role.kind === 'document' ? file.role.place : undefined;
    if (!document || place?.layer === document.layer.name) return;
    if (document.files.find(({ role }) => role.place?.folder === place?.folder) !== file) return;
    const own = layerFolders(project).get(`${document.item.namespace} ${document.layer.name}`);
    const message = place
      ? `${document.id} lies in ${nameOf(place.folder)}, the ${place.layer} layer's folder. Move it to the ${document.layer.name} folder.`
      : own && `${document.id} lies outside the ${document.layer.name} layer's folder. Move it to ${own}.`;
    if (message) report({ at: file.facts.title ?? { start: 0, end: 0 }, id: document.id, message });
  },
};
