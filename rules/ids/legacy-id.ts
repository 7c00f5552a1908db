import { LEGACY_TYPE_CODES } from '../../src/conventions/layered/layers.js';
import type { Rule } from '../../src/model/rule.js';

export const legacyId: Rule = {
  name: 'legacy-id',
  description: 'A layered document defines an ID in an old form, such as `AC-001` or `TASK-002`',
  level: 'error',
  fixable: true,
  check({ project, file, document, report }) {
    if (!document) return;
    for (const item of project.itemsIn(file)) {
      if (item.kind !== 'legacy') continue;
      const typeCode = LEGACY_TYPE_CODES[document.layer.name]?.[item.key.replace(/-.*/, '')];
      const form = document.layer.element ?? `${document.layer.name}.${document.number}.${typeCode ?? 'TT'}.SS`;
      report({
        at: item.definition,
        id: item.id,
        message: `${item.id} is a legacy ID. Write it as ${form}.`,
        fix:
          typeCode && !document.layer.element
            ? { kind: 'renumber', item, typeCode, title: `Convert ${item.id} to ${form}` }
            : undefined,
      });
    }
  },
};
