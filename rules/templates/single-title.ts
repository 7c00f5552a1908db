import { isMarkdown } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { firstFew } from './first-few.js';
import { outlineOf } from './sections.js';

export const singleTitle: Rule = {
  name: 'single-title',
  description: "A document has no title, more than one, or another document's ID in it",
  level: 'error',
  codes: ['REQ-E007', 'REQ-CHECK-12'],
  template: true,
  check({ project, file, document, report }) {
    if (!isMarkdown(file)) return;
    const [title, ...others] = outlineOf(project, file).headings.filter(({ depth }) => depth === 1);
    firstFew(
      others.map((at) => ({
        at,
        subject: at.text,
        message: 'A document has one top-level heading, its title. Make this one "##".',
      })),
    ).forEach(report);
    if (!document?.number) return;
    const named = project
      .schemeAt(file.path)
      .ids.shapeOf(/^[A-Z]+-\d+\b/.exec(title?.text ?? '')?.[0] ?? '')?.documentKey;
    if (!title && file === document.main)
      report({
        at: { start: 0, end: 0 },
        subject: 'none',
        message: `This document has no title. Open it with "# ${document.id}: …".`,
      });
    if (title && named !== undefined && named !== document.key) {
      report({
        at: title,
        id: document.id,
        code: 'REQ-CHECK-12',
        message: `The title has another ID than the file's name, which says ${document.id}. Correct one of them.`,
      });
    }
  },
};
