import { locationOf } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';

// Implements: REQ.81.27.03
export const duplicateId: Rule = {
  name: 'duplicate-id',
  description: 'An ID is defined twice, or two documents share a number',
  level: 'error',
  check({ project, file, report }) {
    for (const { definition, earlier, others } of project.duplicatesIn(file)) {
      const rest = others
        ? `, and so are ${listOf(others, 3)}. Give one of the two documents other IDs.`
        : '. Give one of them another ID, or keep one definition.';
      const message = `${definition.id} is already defined at ${locationOf(earlier)}${rest}`;
      report({ at: definition, id: definition.id, faults: others && [definition.id, ...others], message });
    }
  },
};
