import { ACCEPT_ADVICE, citesRetired, isUnaccepted } from '../../src/model/drift.js';
import { locationOf, qualifiedId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

export const unacceptedLink: Rule = {
  name: 'unaccepted-link',
  description: 'What a tag points at is not in the lock, so a change to it would go unseen',
  level: 'warn',
  needs: 'lock',
  check({ project, file, report }) {
    for (const link of project.linksIn(file)) {
      const { tag, target } = link;
      if (!target || !isUnaccepted(project, link) || !project.mustBeAccepted(link)) continue;
      if (project.ownerAt(file, tag.start)?.retired || citesRetired(project, link)) continue;
      const id = qualifiedId(target);
      const message = `${id} (${locationOf(target)}) was never accepted, so a change to it would go unseen. This must fit it. ${ACCEPT_ADVICE} trace-lint drift --accept ${id}`;
      report({ at: tag, id: tag.id, message });
    }
  },
};
