import { ACCEPT_ADVICE, citesRetired, isSuspect } from '../../src/model/drift.js';
import { locationOf, qualifiedId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

// Implements: REQ.84.27.03
export const suspectLink: Rule = {
  name: 'suspect-link',
  description: 'What a tag points at has changed since it was accepted',
  level: 'error',
  codes: ['REV-D002', 'REV-D001', 'REV-D003', 'REV-D004', 'REV-D005', 'REV-D006', 'REV-D007', 'REV-D008'],
  needs: 'lock',
  check({ project, file, report }) {
    for (const link of project.linksIn(file)) {
      const { tag, target } = link;
      if (!target || !isSuspect(project, link) || project.ownerAt(file, tag.start)?.retired) continue;
      if (citesRetired(project, link)) continue;
      const id = qualifiedId(target);
      const message = `${id} (${locationOf(target)}) has changed since it was accepted. This must still fit it. ${ACCEPT_ADVICE} trace-lint drift --accept ${id}`;
      report({ at: tag, id: tag.id, message });
    }
  },
};
