import { groupBy, unique } from '../../src/model/collections.js';
import type { Inactivity } from '../../src/model/facts.js';
import type { Link } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';

const WORDS: Record<Inactivity, [state: string, remedy: string]> = {
  skipped: ['does not run', 'Turn it on'],
  fails: ['is expected to fail', 'Make it pass'],
  'commented-out': ['is commented out', 'Bring it back'],
};

export const skippedTest: Rule = {
  name: 'skipped-test',
  description: 'A tag is on a test that does not run, or is expected to fail',
  level: 'warn',
  check({ project, file, report }) {
    if (file.role.kind !== 'source') return;
    const skipped = project
      .linksIn(file)
      .filter(({ tag, target }) => tag.inactive && (!tag.bare || target?.isBinding !== false || target.kind !== 'key'));
    for (const links of groupBy(
      skipped,
      ({ tag }) => (tag.inactive === 'commented-out' ? undefined : tag.symbol) ?? `@${tag.at}`,
    ).values()) {
      const { tag } = links[0] as Link;
      const ids = listOf(unique(links.map((link) => link.tag.id)), 3, 'or');
      const [state, remedy] = WORDS[tag.inactive ?? 'skipped'];
      const faults = links.map((link) => link.tag.id);
      report({
        at: tag,
        id: tag.id,
        faults,
        formerSubjects: faults,
        message: `This test ${state}, so it does not cover ${ids}. ${remedy}, or move the tag.`,
      });
    }
  },
};
