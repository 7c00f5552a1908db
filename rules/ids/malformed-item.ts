import type { Rule } from '../../src/model/rule.js';

export const malformedItem: Rule = {
  name: 'malformed-item',
  description: "An item or a tag breaks the grammar of another tool's notation",
  level: 'error',
  check({ project, file, report }) {
    if (!file.facts.flaws || (file.isTest && project.surroundings.isSampleData(file.path))) return;
    const ownNotation = file.role.kind === 'document' ? file.role.notation : undefined;
    for (const flaw of file.facts.flaws)
      if (flaw.notation === ownNotation || project.uses(flaw.notation)) report({ at: flaw, message: flaw.message });
  },
};
