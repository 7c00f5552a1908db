import { requirementGapsIn } from '../../src/model/gaps.js';
import { unmetBelow } from '../../src/model/levels.js';
import { tagLabel } from '../../src/model/layers.js';
import { type Item, localId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';

function messageFor(item: Item, names: readonly string[]): string {
  const [id, lower] = [localId(item), listOf(names, 5, 'or')];
  return item.document
    ? `No ${lower} cites ${id}. Cite it with "${tagLabel(item.document.layer.name)}: ${item.id}" where it is worked out, or mark it as deferred.`
    : `No ${lower} is linked to ${id}. Name it in a field of the ${lower} that works it out, such as "Traces to: ${id}".`;
}

// Implements: REQ.81.27.06
export const notRefined: Rule = {
  name: 'not-refined',
  description: 'Nothing on the level below is linked to an item',
  level: 'info',
  levelInAll: 'warn',
  check({ project, file, report }) {
    for (const item of project.itemsIn(file)) {
      const unmet = unmetBelow(project, item);
      // The link may stand in what could not be read, and that has a finding of its own.
      if (unmet.length === 0 || requirementGapsIn(project).length > 0) continue;
      for (const { names, isStated } of unmet) {
        const subject = `${localId(item)} ${names.join('|')}`;
        const message = messageFor(item, names);
        report({ at: item.definition, id: item.id, subject, message, isAsked: isStated, isUnasked: !isStated });
      }
    }
  },
};
