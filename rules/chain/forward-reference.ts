import { tagLabel } from '../../src/model/layers.js';
import type { Rule } from '../../src/model/rule.js';

export const forwardReference: Rule = {
  name: 'forward-reference',
  description: 'A layer tag points down the chain',
  level: 'warn',
  check({ project, file, document, report }) {
    if (!document) return;
    const { layer, chain } = document;
    const layers = project.layersInUse(chain);
    const below = layers.slice(layers.indexOf(layer) + 1).map(({ name }) => name);
    for (const { tag, status } of project.linksIn(file)) {
      if (tag.kind !== 'layer' || status !== 'resolved' || tag.implied || !tag.layer) continue;
      if (!below.includes(tag.layer) || layer.announces?.includes(tag.layer)) continue;
      const advice = `Let that document cite this one, and use @related-${tagLabel(tag.layer).slice(1)}: here.`;
      report({
        at: tag,
        id: tag.id,
        message: `${tag.id} is below the ${layer.name} layer, and tags point up. ${advice}`,
      });
    }
  },
};
