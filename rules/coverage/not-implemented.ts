import type { Rule } from '../../src/model/rule.js';
import { reportLacking } from './lacking.js';

// Implements: REQ.81.27.05
export const notImplemented: Rule = {
  name: 'not-implemented',
  description: 'No code is tagged as implementing a requirement',
  level: 'warn',
  needs: 'sources',
  check: (context) => reportLacking(context, 'code'),
};
