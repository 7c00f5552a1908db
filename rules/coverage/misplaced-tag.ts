import { groupBy } from '../../src/model/collections.js';
import { isMisplaced, type Link } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

export const misplacedTag: Rule = {
  name: 'misplaced-tag',
  description: 'A `Validates:` tag stands outside the tests, where it covers nothing',
  level: 'warn',
  check({ project, file, report }) {
    if (file.role.kind !== 'source' || file.isTest) return;
    const misplaced = project.linksIn(file).filter(isMisplaced);
    for (const links of groupBy(misplaced, ({ tag }) => tag.at).values()) {
      const { tag } = links[0] as Link;
      const message =
        'This is not a test file, so this tag covers nothing. Write "Implements:", or add the file to "tests" in the config.';
      const faults = links.map((link) => link.tag.id);
      report({ at: tag, id: tag.id, faults, formerSubjects: faults, message });
    }
  },
};
