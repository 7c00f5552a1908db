import { requirementGapsIn } from '../../src/model/gaps.js';
import { unmetAbove } from '../../src/model/levels.js';
import { type Item, localId, type Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { isOfSeries } from '../../src/model/series.js';
import { memoize, groupBy } from '../../src/model/collections.js';
import { listOf } from '../../src/model/words.js';

const danglingByOwner = memoize((project: Project) =>
  groupBy(project.unresolvedLinks(), ({ file, tag }) => project.ownerAt(file, tag.start)),
);

/** A parent that is misspelt is one fault, and `unknown-id` reports it. */
function namesUnknownParent(project: Project, item: Item, names: readonly string[]): boolean {
  const dangling = danglingByOwner(project).get(item) ?? [];
  return dangling.some(({ tag, file }) => {
    const series = project.seriesLike(tag.id, file.path);
    return series && names.some((name) => isOfSeries({ series, key: tag.id.toUpperCase() }, name));
  });
}

export const missingParent: Rule = {
  name: 'missing-parent',
  description: 'An item is linked to nothing on the level above',
  level: 'info',
  levelInAll: 'warn',
  check({ project, file, report }) {
    for (const item of project.itemsIn(file)) {
      const need = unmetAbove(project, item);
      if (!need || requirementGapsIn(project).length > 0 || namesUnknownParent(project, item, need.names)) continue;
      report({
        at: item.definition,
        id: item.id,
        subject: localId(item),
        message: `${localId(item)} is linked to no ${listOf(need.names, 5, 'or')}. Name the one that it comes from in a field, such as "Traces to:".`,
        isAsked: need.isStated,
        isUnasked: !need.isStated,
      });
    }
  },
};
