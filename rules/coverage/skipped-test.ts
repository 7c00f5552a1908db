import { groupBy, unique } from '../../src/model/collections.js';
import type { Link } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';

export const skippedTest: Rule = {
  name: 'skipped-test',
  description: 'A tag is on a test that does not run',
  level: 'warn',
  check({ project, file, report }) {
    if (file.role.kind !== 'source') return;
    const skipped = project
      .linksIn(file)
      .filter(({ tag, target }) => tag.skipped && (!tag.bare || target?.obliges !== false || target.kind !== 'key'));
    for (const links of groupBy(skipped, ({ tag }) => tag.symbol ?? `@${tag.at}`).values()) {
      const { tag } = links[0] as Link;
      const ids = listOf(unique(links.map((link) => link.tag.id)), 3, 'or');
      report({
        at: tag,
        id: tag.id,
        message: `This test does not run, so it does not cover ${ids}. Turn it on, or move the tag.`,
      });
    }
  },
};
