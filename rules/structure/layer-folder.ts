import { nameOf } from '../../src/model/paths.js';
import type { Rule } from '../../src/model/rule.js';

export const layerFolder: Rule = {
  name: 'layer-folder',
  description: "A document lies in another layer's folder",
  level: 'error',
  check({ file, document, report }) {
    const place = file.role.kind === 'document' ? file.role.place : undefined;
    if (!document || !place || place.layer === document.layer.name) return;
    if (document.files.find(({ role }) => role.place?.folder === place.folder) !== file) return;
    report({
      at: file.facts.title ?? { start: 0, end: 0 },
      id: document.id,
      message: `${document.id} lies in ${nameOf(place.folder)}, the ${place.layer} layer's folder. Move it to the ${document.layer.name} folder.`,
    });
  },
};
