import type { Rule } from '../../src/model/rule.js';
import { reportLacking } from './lacking.js';

// Implements: REQ.81.27.05
export const notValidated: Rule = {
  name: 'not-validated',
  description: 'No test that runs is tagged as validating a requirement',
  level: 'warn',
  needs: 'tests',
  check: (context) => reportLacking(context, 'tests'),
};
