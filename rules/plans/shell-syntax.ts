import type { Rule } from '../../src/model/rule.js';
import { textOf } from '../../src/model/text.js';
import { outlineOf } from '../templates/sections.js';

export const shellSyntax: Rule = {
  name: 'shell-syntax',
  description: 'A shell block in an IPLAN does not parse',
  level: 'error',
  template: true,
  check({ project, file, document, report }) {
    if (document?.layer.name !== 'IPLAN') return;
    for (const { shellError: at } of outlineOf(project, file).fences) {
      if (at)
        report({
          at,
          subject: textOf(file.text, at).trim(),
          message: `A shell would refuse this block: ${at.message}. Mend it, so that it can be pasted and run.`,
        });
    }
  },
};
