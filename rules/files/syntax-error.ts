import type { Rule } from '../../src/model/rule.js';

export const syntaxError: Rule = {
  name: 'syntax-error',
  description: 'A tagged source file does not parse, so its tags are bound to lines only',
  level: 'info',
  check({ project, file, report }) {
    const problem = file.facts.problems?.find(({ kind }) => kind === 'syntax');
    if (problem && project.linksIn(file).length > 0) report({ at: problem, message: problem.message });
  },
};
