import type { Audit, Remark } from '../analysis/audit.js';
import { REPORT_MARK } from '../conventions/roles.js';
import { locationOf, qualifiedId } from '../model/project.js';
import { redacted } from '../model/secrets.js';
import { count, markdownText } from '../model/words.js';
import { jsonReport } from './json.js';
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
  const { sections, requirements, guesses } = audit;
  const unpaired = guesses.filter(({ section }) => !section).length;
  const against = [
    ...(requirements > 0 ? [count(requirements, 'requirement')] : []),
    ...(guesses.length > 0
      ? [`${count(guesses.length, 'item')} with no ID, of which ${unpaired} may lack a section`]
      : []),
  ];
  const read = `${count(sections, 'section')} against ${against.join(' and ')}`;
  return `${total('critical')} critical, ${count(total('warning'), 'warning')} and ${total('info')} for information, in ${read}.`;
}

const guessRow = ({ file, line, text, section }: Audit['guesses'][number]): string[] => [
  text,
  `${file}:${line}`,
  section ? `${section.text} (line ${section.line})` : 'None found',
  section?.words.join(', ') ?? '',
];

export function auditJson({ uncited, ...audit }: Audit, plan: string, against: readonly string[]): string {
  const listed = uncited.map((item) => ({
    id: qualifiedId(item),
    title: redacted(item.definition.title),
    file: item.file.path,
    line: item.file.lines.positionOf(item.definition.start).line,
  }));
  return jsonReport({ version: 1, plan, against, ...audit, uncited: listed });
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
      audit.uncited.map((item) => [qualifiedId(item), redacted(item.definition.title), locationOf(item)]),
    ),
    ...(audit.guesses.length > 0
      ? [
          tableSection(
            'Guesses, by shared words',
            ['Item', 'At', 'Guessed section', 'Shared words'],
            audit.guesses.map(guessRow),
          ),
        ]
      : []),
    ...[audit.untraced, audit.unknown, audit.assumptions, audit.questions].map(remarks),
  ].join('\n');
}
