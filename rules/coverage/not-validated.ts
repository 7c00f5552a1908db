import { isCoverageAsked } from '../../src/model/coverage.js';
import { localId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { ambiguousEvidence } from './ambiguous-evidence.js';

export const notValidated: Rule = {
  name: 'not-validated',
  description: 'No test that runs is tagged as validating a requirement',
  level: 'warn',
  needs: 'tests',
  check({ project, file, report }) {
    for (const item of project.itemsIn(file)) {
      if (
        !isCoverageAsked(project, item) ||
        !project.needsOf(item).includes('tests') ||
        project.evidenceFor(item).validations.length > 0
      )
        continue;
      const id = localId(item);
      report({
        at: item.definition,
        id: item.id,
        subject: id,
        message: `No running test is tagged with ${id}. Tag one with "Validates: ${id}".${ambiguousEvidence(project, item, 'tests')}`,
      });
    }
  },
};
