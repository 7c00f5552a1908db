import { takesType } from '../../src/model/refinement.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';
import { linksWithStatus } from '../tags/standing-links.js';

export const unwantedCoverage: Rule = {
  name: 'unwanted-coverage',
  description: 'Something covers an item that does not need its type',
  level: 'warn',
  check(context) {
    if (!context.file.facts.has?.formal) return;
    for (const { tag, target } of linksWithStatus(context, 'resolved')) {
      const type = tag.formal?.type;
      if (!target || tag.inProse || takesType(target, type)) continue;
      const wants = listOf(target.definition.declared?.wants ?? []) || 'nothing';
      context.report({
        at: tag,
        id: tag.id,
        message: `${tag.id} needs ${wants}, so this ${type} does not cover it. Add ${type} to what it needs, or remove this.`,
      });
    }
  },
};
