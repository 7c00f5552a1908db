import { usualSpelling } from '../../src/conventions/layered/templates.js';
import { requiredLayers } from '../../src/model/layers.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';
import { formOf, missingSections, templated, titleSpan } from './sections.js';

/** With more missing than this, the document is of another shape, and that is one finding. */
const MOST_NAMED_APART = 3;

const REQ_CODES: Partial<Record<string, string>> = {
  Interface: 'REQ-E010',
  Data: 'REQ-E011',
  Error: 'REQ-E012',
  Acceptance: 'REQ-E013',
};

export const requiredSection: Rule = {
  name: 'required-section',
  description: "A section of the layer's template is missing",
  level: 'error',
  codes: ['REQ-E006', 'REQ-E010', 'REQ-E011', 'REQ-E012', 'REQ-E013', 'IPLAN-CHECK-4', 'REQ-CHECK-1'],
  template: true,
  check(context) {
    const { project, file, report } = context;
    const { document, template } = templated(context) ?? {};
    const form = document && template && formOf(project, document, template);
    if (!document || !form) return;
    // Where tags are required, missing-traceability-section speaks for that section.
    const isOthers = (title: string): boolean =>
      title === 'Traceability' &&
      (requiredLayers(project, document).length > 0 || file.facts.traceability !== undefined);
    const missing = missingSections(project, document, form)
      .map(usualSpelling)
      .filter((title) => !isOthers(title));
    for (const titles of missing.length > MOST_NAMED_APART ? [missing] : missing.map((title) => [title])) {
      const special = titles.length === 1 ? REQ_CODES[titles[0]?.split(' ')[0] ?? ''] : undefined;
      report({
        at: titleSpan(file),
        subject: titles.length === 1 ? titles[0] : 'several',
        faults: titles,
        code: { REQ: special ?? 'REQ-E006', IPLAN: 'IPLAN-CHECK-4' }[document.layer.name] ?? null,
        message: `${document.id} lacks ${listOf(
          titles.map((title) => `"${title}"`),
          20,
        )}, which ${form.name} requires. Add ${titles.length === 1 ? 'that section' : 'those sections'}.`,
      });
    }
  },
};
