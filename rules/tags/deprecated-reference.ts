import { citesRetired } from '../../src/model/drift.js';
import { locationOf } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

export const deprecatedReference: Rule = {
  name: 'deprecated-reference',
  description: 'A tag names something deprecated, superseded or cancelled',
  level: 'warn',
  codes: ['XDOC-005'],
  check({ project, file, report }) {
    for (const link of project.linksIn(file)) {
      const { tag, target } = link;
      if (!target || !citesRetired(project, link) || project.ownerAt(file, tag.start)?.retired) continue;
      report({
        at: tag,
        id: tag.id,
        message: `${tag.id} no longer holds (${locationOf(target)}). Cite what replaced it, or remove the tag.`,
      });
    }
  },
};
