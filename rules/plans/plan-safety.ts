import type { Heading } from '../../src/model/outline.js';
import type { Rule } from '../../src/model/rule.js';
import { escapeRegExp } from '../../src/model/text.js';
import { firstFew } from '../templates/first-few.js';
import { bodyOf, findSection, within } from '../templates/sections.js';

const SAFEGUARDS = [
  { name: 'validation', section: 'Validation', word: '(?:validat|verif)' },
  { name: 'rollback', section: 'Rollback', word: '(?:roll ?back|undo\\b|revert\\b)' },
].map(({ word, ...rest }) => ({
  ...rest,
  isTitle: new RegExp(`^[\\d.\\s]*${word}\\w*(?: \\w+)?$`, 'i'),
  label: new RegExp(`^[#*_> \\t\\d.-]*${word}`, 'im'),
}));

export const planSafety: Rule = {
  name: 'plan-safety',
  description: "A part of an IPLAN's execution plan has no validation or no rollback",
  level: 'warn',
  codes: ['IPLAN-CHECK-9'],
  template: true,
  check({ project, file, document, report }) {
    const plan = document?.layer.name === 'IPLAN' ? findSection(project, document, 'Execution Plan') : undefined;
    if (!document || plan?.file !== file) return;
    const inner = within(plan, plan.outline.headings);
    const depth = inner.reduce((least, heading) => Math.min(least, heading.depth), 6);
    // A heading that is only "Rollback" belongs to the part before it.
    const named = inner.filter(
      (heading) => heading.depth === depth && !SAFEGUARDS.some(({ isTitle }) => isTitle.test(heading.text)),
    );
    const parts: Heading[] = named.length > 0 ? named : [plan];

    const problems = parts.flatMap((part, index) => {
      const body = file.text.slice(part.end, parts[index + 1]?.start ?? plan.sectionEnd);
      // The plan's own Validation and Rollback sections count for a part that they name.
      const mention = new RegExp(`${escapeRegExp(part.text.replace(/:.*/, ''))}(?!\\d)`, 'i');
      const lacking = SAFEGUARDS.filter(({ label, section }) => {
        const shared = findSection(project, document, section);
        return !label.test(body) && !(shared && (part === plan || mention.test(bodyOf(shared))));
      });
      const message = `"${part.text}" has no ${lacking.map(({ name }) => name).join(' and no ')}. Add ${lacking.map(({ section }) => `"**${section}**:"`).join(' and ')} with the commands.`;
      return lacking.length > 0 ? [{ at: part, subject: part.text, message }] : [];
    });
    firstFew(problems).forEach(report);
  },
};
