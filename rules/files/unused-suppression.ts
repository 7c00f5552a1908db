import type { Rule } from '../../src/model/rule.js';

export const unusedSuppression: Rule = {
  name: 'unused-suppression',
  description: 'A suppression comment hides nothing',
  level: 'warn',
  diagrams: true,
  check({ unusedSuppressions, report }) {
    for (const suppression of unusedSuppressions()) {
      const { name, unknown } = suppression;
      const message = unknown
        ? `There is no rule "${name}", so this hides nothing. Correct the name; a reason goes after " -- ".`
        : `This hides no ${name ? `${name} ` : ''}finding. Remove it.`;
      report({ at: suppression, subject: name ?? 'all', message });
    }
  },
};
