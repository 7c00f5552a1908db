import { flawsIn } from '../../src/model/gaps.js';
import type { Rule } from '../../src/model/rule.js';

export const malformedItem: Rule = {
  name: 'malformed-item',
  description: "An item or a tag breaks the grammar of another tool's notation",
  level: 'error',
  check({ project, file, report }) {
    for (const flaw of flawsIn(project, file)) report({ at: flaw, message: flaw.message });
  },
};
