import { locationOf } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

export const duplicateId: Rule = {
  name: 'duplicate-id',
  description: 'An ID is defined twice, or two documents share a number',
  level: 'error',
  check({ project, file, report }) {
    for (const { definition, earlier } of project.duplicatesIn(file)) {
      const message = `${definition.id} is already defined at ${locationOf(earlier)}. Give one of them another ID, or keep one definition.`;
      report({ at: definition, id: definition.id, message });
    }
  },
};
