import { anyOf, sequence } from '../../src/model/patterns.js';
import type { Rule } from '../../src/model/rule.js';

/** `**Reason**: moved to phase 2` */
const AS_FIELD = /reason[*_]*:[*_ ]*(?!\[?TBD)[^\s*_]/;
/** `Cancelled: out of scope`. A date is no reason. */
const AFTER_STATUS = /cancell?ed(?::| because| [-–—]) +(?!\d{4}-\d\d-\d\d)[^\s\]]/;
const REASON = sequence([anyOf(AS_FIELD, AFTER_STATUS)], 'i');

export const cancelledTask: Rule = {
  name: 'cancelled-task',
  description: 'A cancelled task does not say why',
  level: 'warn',
  template: true,
  check({ project, file, document, report }) {
    if (document?.layer.name !== 'TASKS') return;
    for (const { id, kind, definition } of project.itemsIn(file)) {
      const text = kind !== 'document' && definition.retired ? file.text.slice(definition.from, definition.to) : '';
      if (/cancell?ed/i.test(text) && !REASON.test(text))
        report({
          at: definition,
          id,
          message: `${id} is cancelled, and nothing says why. Add a "Cancel-Reason:" line.`,
        });
    }
  },
};
