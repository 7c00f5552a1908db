import { isMarkdown } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { BLANK_CODES, blanksIn } from './blanks.js';
import { isApproved } from './control.js';

export const placeholder: Rule = {
  name: 'placeholder',
  description: 'A document still has a blank to fill in, or an empty section',
  level: 'warn',
  codes: BLANK_CODES,
  fixable: true,
  template: true,
  check(context) {
    if (isMarkdown(context.file) && !isApproved(context.project, context.document))
      blanksIn(context, 'Fill it in.').forEach(context.report);
  },
};
