import { isMarkdown } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { BLANK_CODES, blanksIn } from './blanks.js';
import { isApproved } from './control.js';

export const approvedPlaceholder: Rule = {
  name: 'approved-placeholder',
  description: 'An Approved document still has a blank to fill in, or an empty section',
  level: 'error',
  codes: BLANK_CODES,
  fixable: true,
  template: true,
  check(context) {
    if (!isMarkdown(context.file) || !isApproved(context.project, context.document)) return;
    blanksIn(context, 'Fill it in, or take the status back from Approved.').forEach(context.report);
  },
};
