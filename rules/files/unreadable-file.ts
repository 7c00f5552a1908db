import { concernsTracing, isNote } from '../../src/model/gaps.js';
import { isWorkNote } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

// Implements: REQ.82.27.01
export const unreadableFile: Rule = {
  name: 'unreadable-file',
  description: 'A file cannot be read, is over a limit, or has broken front matter or YAML',
  level: 'error',
  diagrams: true,
  check({ project, file, report }) {
    for (const problem of file.facts.problems ?? []) {
      if (problem.kind === 'syntax' || !concernsTracing(project, file, problem)) continue;
      // Nothing is read from the front matter of a plan or a note.
      const isHarmless = problem.kind === 'recovered' || (problem.kind === 'front-matter' && isNote(project, file));
      const isDoubtful = isHarmless || isWorkNote(file);
      report({ at: problem, subject: problem.kind, message: problem.message, isDoubtful });
    }
  },
};
