import { isCoverageAsked } from '../../src/model/coverage.js';
import { localId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { ambiguousEvidence } from './ambiguous-evidence.js';

export const notImplemented: Rule = {
  name: 'not-implemented',
  description: 'No code is tagged as implementing a requirement',
  level: 'warn',
  needs: 'sources',
  check({ project, file, report }) {
    for (const item of project.itemsIn(file)) {
      if (
        !isCoverageAsked(project, item) ||
        !project.needsOf(item).includes('code') ||
        project.evidenceFor(item).implementations.length > 0
      )
        continue;
      const id = localId(item);
      report({
        at: item.definition,
        id: item.id,
        subject: id,
        message: `No code that was read is tagged with ${id}. Tag the code that meets it with "Implements: ${id}".${ambiguousEvidence(project, item, 'code')}`,
      });
    }
  },
};
