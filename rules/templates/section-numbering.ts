import type { Rule } from '../../src/model/rule.js';
import { outlineOf } from './sections.js';

export const sectionNumbering: Rule = {
  name: 'section-numbering',
  description: 'Numbered sections do not count up by one',
  level: 'error',
  codes: ['REQ-E008'],
  template: true,
  check({ project, file, document, report }) {
    const numbered = outlineOf(project, file).headings.flatMap((at) => {
      const number = at.depth === 2 ? /^(\d{1,3})[.)] /.exec(at.text)?.[1] : undefined;
      return number === undefined ? [] : [{ at, number: Number(number) }];
    });
    const [first] = numbered;
    // A section file may hold any selection of its document's sections, so long as they are in order.
    const isPart = (document?.files.length ?? 1) > 1;
    const expected = (index: number): number =>
      index > 0 ? (numbered[index - 1]?.number ?? 0) + 1 : Math.min(first?.number ?? 1, 1);
    const isSlip = ({ number }: { number: number }, at: number): boolean =>
      isPart ? at > 0 && number < expected(at) : number !== expected(at);
    const index = numbered.findIndex(isSlip);
    const fault = numbered[index];
    // One slip shifts all that follow, so only the first is reported.
    if (fault)
      report({
        at: fault.at,
        subject: 'order',
        faults: numbered.filter(isSlip).map(() => 'order'),
        message: `Section ${fault.number} stands where ${expected(index)} should. Renumber the sections, or add what is missing.`,
      });
  },
};
