import { isInTest } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

export const misplacedTag: Rule = {
  name: 'misplaced-tag',
  description: 'A `Validates:` tag stands outside the tests, where it covers nothing',
  level: 'warn',
  check({ project, file, report }) {
    if (file.role.kind !== 'source' || file.isTest) return;
    let reported = -1;
    for (const link of project.linksIn(file)) {
      const { tag } = link;
      if (tag.kind !== 'validates' || isInTest(link) || tag.at === reported) continue;
      reported = tag.at;
      const message =
        'This is not a test file, so this tag covers nothing. Write "Implements:", or add the file to "tests" in the config.';
      report({ at: tag, id: tag.id, message });
    }
  },
};
