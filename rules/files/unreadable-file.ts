import { isWorkNote, takesPart } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

export const unreadableFile: Rule = {
  name: 'unreadable-file',
  description: 'A file cannot be read, is over a limit, or has broken front matter or YAML',
  level: 'error',
  diagrams: true,
  check({ project, file, report }) {
    for (const problem of file.facts.problems ?? []) {
      // The front matter of a page that takes no part in tracing is some other tool's concern, and so is
      // a generated script in which something merely looks like an ID.
      const isLookAlike =
        file.role.kind === 'source' &&
        !file.facts.unread &&
        file.facts.tags.every(({ bare }) => bare) &&
        project.linksIn(file).length === 0;
      const matters = problem.kind === 'unreadable' ? !isLookAlike : !isWorkNote(file) && takesPart(project, file);
      // Nothing is read from the front matter of a plan or a note.
      const isNote = !project.documentOf(file) && /derived|record/.test(file.facts.standing ?? '');
      const isDoubtful = problem.kind === 'recovered' || isWorkNote(file) || (problem.kind !== 'unreadable' && isNote);
      if (problem.kind !== 'syntax' && matters)
        report({ at: problem, subject: problem.kind, message: problem.message, isDoubtful });
    }
  },
};
