import type { Rule } from '../../src/model/rule.js';
import { count } from '../../src/model/words.js';
import { bodyOf, findSection, within } from './sections.js';

export const acceptanceCriteria: Rule = {
  name: 'acceptance-criteria',
  description: 'A REQ has too few acceptance criteria',
  level: 'warn',
  codes: ['REQ-W002'],
  options: { minimum: 15 },
  template: true,
  check({ project, file, document, options, report }) {
    const section = document?.layer.name === 'REQ' ? findSection(project, document, 'Acceptance Criteria') : undefined;
    if (!document || section?.file !== file) return;
    const { outline } = section;
    const withIds = document.elements.filter(({ id }) => /^AC-|^\w+\.\d+\.06\./.test(id)).length;
    const rows = within(section, outline.tables).reduce((sum, table) => sum + table.rows.length, 0);
    const scenarios = bodyOf(section).match(/^[ \t]*Scenario\b/gm)?.length ?? 0;
    // Criteria with headings of their own have steps below them, which are not criteria.
    const hasHeadings = document.elements.some(
      ({ definition }) => definition.form === 'declaration' && within(section, [definition]).length > 0,
    );
    const found = Math.max(withIds, hasHeadings ? 0 : rows + scenarios + within(section, outline.listItems).length);
    if (found >= Number(options.minimum)) return;
    const message = `${document.id} has ${count(found, 'acceptance criterion', 'acceptance criteria')}, and needs ${options.minimum}. Add criteria that a test can decide.`;
    report({ at: section, subject: 'count', message });
  },
};
