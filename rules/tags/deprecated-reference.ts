import { locationOf } from '../../src/model/project.js';
import { restsOn } from '../../src/model/refinement.js';
import type { Rule } from '../../src/model/rule.js';

export const deprecatedReference: Rule = {
  name: 'deprecated-reference',
  description: 'A tag names something deprecated, superseded or cancelled',
  level: 'warn',
  codes: ['XDOC-005'],
  check({ project, file, document, report }) {
    for (const link of project.linksIn(file)) {
      const { tag, target } = link;
      if (!target?.retired || tag.implied || tag.inProse || tag.kind === 'mention' || !restsOn(project, link)) continue;
      // A document may speak of its own retired parts, but live work cannot wait for one.
      const isOwnPart = document !== undefined && target.document === document && tag.kind !== 'depends';
      if (isOwnPart || project.ownerAt(file, tag.start)?.retired) continue;
      report({
        at: tag,
        id: tag.id,
        message: `${tag.id} no longer holds (${locationOf(target)}). Cite what replaced it, or remove the tag.`,
      });
    }
  },
};
