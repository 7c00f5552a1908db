import type { Audit, Remark } from '../analysis/audit.js';
import { REPORT_MARK } from '../conventions/roles.js';
import { locationOf, qualifiedId } from '../model/project.js';
import { count, markdownText } from '../model/words.js';
import { markdownTable, tableSection } from './markdown.js';

function countsOf({ uncited, untraced, unknown, assumptions, questions }: Audit): [string, string, number][] {
  return [
    ['critical', 'Requirements that no section cites', uncited.length],
    ['warning', 'Sections that cite no requirement', untraced.length],
    ['warning', 'IDs that the requirements do not define', unknown.length],
    ['info', 'Stated assumptions', assumptions.length],
    ['info', 'Open questions', questions.length],
  ];
}

export function auditSummary(audit: Audit): string {
  const total = (level: string): number =>
    countsOf(audit).reduce((sum, [each, , amount]) => sum + (each === level ? amount : 0), 0);
  const read = `${count(audit.sections, 'section')} against ${count(audit.requirements, 'requirement')}`;
  return `${total('critical')} critical, ${count(total('warning'), 'warning')} and ${total('info')} for information, in ${read}.`;
}

export function auditReport(audit: Audit, plan: string, against: readonly string[]): string {
  const headings = countsOf(audit).map(([, heading]) => heading);
  const remarks = (list: readonly Remark[], index: number): string =>
    tableSection(
      headings[index + 1] ?? '',
      ['Line', 'Text'],
      list.map(({ line, text }) => [line, text]),
    );
  return [
    `${REPORT_MARK}\n\n# Audit of ${markdownText(plan)}\n`,
    `Against ${markdownText(against.join(', '))}: ${auditSummary(audit)}\n`,
    'This audit matches IDs and phrases. Whether a section does what it cites is for a person to judge.\n',
    markdownTable(['Level', 'Finding', 'Count'], countsOf(audit)),
    tableSection(
      headings[0] ?? '',
      ['ID', 'Title', 'Defined at'],
      audit.uncited.map((item) => [qualifiedId(item), item.definition.title, locationOf(item)]),
    ),
    ...[audit.untraced, audit.unknown, audit.assumptions, audit.questions].map(remarks),
  ].join('\n');
}
