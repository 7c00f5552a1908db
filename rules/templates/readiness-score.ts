import type { Rule } from '../../src/model/rule.js';
import { isBlankToFill } from './blanks.js';
import { controlField, type ControlField, controlOf } from './control.js';
import { bodyOf, declaredVersion, findSection, formOf, saysSomething } from './sections.js';

const GATE = 90;

const statusFor = (score: number): string => (score >= GATE ? 'Approved' : score >= 70 ? 'In Review' : 'Draft');

/** The claim comes before any target, as in "92% (Target: ≥90%)". */
function scoreOf({ value }: ControlField): number | undefined {
  const digits = /(\d{1,3}(?:\.\d+)?) ?(?:%|\/ ?100)/.exec(value.split(/target/i)[0] ?? '')?.[1];
  return digits === undefined || Number(digits) > 100 ? undefined : Number(digits);
}

export const readinessScore: Rule = {
  name: 'readiness-score',
  description: "A REQ's readiness score is too low, is more than its sections bear out, or does not fit its status",
  level: 'warn',
  codes: ['REQ-W001', 'REQ-CHECK-9', 'REQ-CHECK-19'],
  template: true,
  check({ project, file, document, report }) {
    const template = document?.layer.name === 'REQ' ? project.schemeAt(file.path).templates.REQ : undefined;
    const control = document && template && controlOf(project, document);
    if (!template || control?.section.file !== file || !document || document.item.retired) return;
    const [spec, impl] = ['SPEC-Ready Score', 'IMPL-Ready Score'].map((name) => controlField(control, name));
    if (!impl && declaredVersion(document) === '3') {
      report({
        at: control.section,
        subject: 'impl',
        code: 'REQ-CHECK-19',
        message: 'Template Version 3.0 asks for an IMPL-Ready Score too. Add that row.',
      });
    }
    const scores = [spec, impl].flatMap((field) => {
      const score = field && scoreOf(field);
      if (field && score === undefined && field.value !== '' && !isBlankToFill(field.value)) {
        report({
          at: field,
          subject: field.name,
          code: field === spec ? 'REQ-CHECK-9' : 'REQ-CHECK-19',
          message: `${field.name} is "${field.value}". Write it as a percentage.`,
        });
      }
      return field && score !== undefined ? [{ field, score }] : [];
    });

    const required = formOf(project, document, template)?.sections.filter((entry) => !entry.endsWith('?')) ?? [];
    const filled = required
      .map((entry) => findSection(project, document, entry))
      .filter((section) => section && saysSomething(bodyOf(section))).length;
    const share = Math.ceil((filled * 100) / required.length);
    const claim = scores.find(({ field }) => field === spec);
    if (claim && claim.score > share) {
      report({
        at: claim.field,
        subject: 'claim',
        code: 'REQ-CHECK-9',
        message: `The score is given as ${claim.score}%, but ${filled} of ${required.length} sections are filled in (${share}%). Fill them, or lower it.`,
      });
    }

    const [lowest] = scores.toSorted((a, b) => a.score - b.score);
    const status = controlField(control, 'Status');
    if (!lowest) return;
    if (lowest.score < GATE)
      report({
        at: lowest.field,
        subject: 'gate',
        message: `${lowest.field.name} is ${lowest.score}%, below the ${GATE}% that the next layer needs. Complete the document.`,
      });
    const stated = /approved|in review|draft/i.exec(status?.value ?? '')?.[0];
    if (status && stated && stated.toLowerCase() !== statusFor(lowest.score).toLowerCase()) {
      report({
        at: status,
        subject: 'status',
        code: 'REQ-CHECK-9',
        message: `The status is ${stated}, but a score of ${lowest.score}% goes with "${statusFor(lowest.score)}". Change one of them.`,
      });
    }
  },
};
