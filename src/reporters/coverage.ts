import type { ChainRow, CoverageReport, RequirementRow } from '../analysis/coverage-report.js';
import { type Implementation, stateOf, type Status, type Validation } from '../analysis/coverage.js';
import { REPORT_MARK } from '../conventions/roles.js';
import { unique } from '../model/collections.js';
import { count, listOf, markdownText, percentOf, shorten } from '../model/words.js';
import { markdownTable, tableSection } from './markdown.js';
import { terminalTable } from './table.js';
import { type Paint, printable, type Style } from './terminal.js';

const STYLES: Record<Status, Style> = {
  covered: 'green',
  untested: 'yellow',
  unimplemented: 'yellow',
  uncovered: 'red',
  failing: 'red',
};

export const nameOfRow = ({ id, scope }: RequirementRow): string => (scope === null ? id : `${scope}/${id}`);

function evidenceText({
  file,
  line,
  symbol,
  via,
  result,
  ambiguousWith,
}: Implementation & Partial<Validation>): string {
  const rivals =
    ambiguousWith &&
    `ambiguous with ${listOf(
      ambiguousWith.map((each) => `${each.file}:${each.line}`),
      3,
    )}`;
  return [`${file}:${line}`, symbol, via && `(via ${via})`, result && `[${rivals ?? result}]`]
    .filter(Boolean)
    .join(' ');
}

function stopText({ id, stops }: ChainRow): string {
  const named = stops.map((stop) =>
    stop.reason !== 'untraced'
      ? `${stop.id} is ${stop.reason}`
      : `nothing traces to ${stop.id === id ? 'it' : stop.id}`,
  );
  return listOf(named, 3);
}

export function coverageHeadline({ summary }: CoverageReport): string {
  const share = `${summary.covered} of ${count(summary.requirements, 'requirement')} covered (${summary.percent}%)`;
  const suspect = summary.suspect > 0 ? [`${summary.suspect} suspect, as reworded since "drift --accept"`] : [];
  return `${[share, ...suspect, ...summary.notes].join('; ')}.`;
}

const LAYER_HEADER = ['Layer', 'Total', 'Covered', 'Share'];
const layerRows = ({ layers }: CoverageReport): (string | number)[][] =>
  layers.map(({ name, total, covered }) => [name, total, covered, `${percentOf(covered, total)}%`]);

/** The broken chains of the top layer, which holds the business requirements. */
const brokenChains = ({ chains }: CoverageReport): ChainRow[] =>
  chains.filter(({ covered, layer }) => !covered && layer === chains[0]?.layer);

export function coverageText(report: CoverageReport, paint: Paint): string {
  const rows = report.requirements.map((row) => {
    const parents = unique([...row.implementedBy, ...row.validatedBy].flatMap(({ via }) => via ?? []));
    const title = shorten(row.title, 60) + (parents.length > 0 ? ` (via ${listOf(parents, 2)})` : '');
    return [
      nameOfRow(row),
      { text: stateOf(row), style: row.suspect ? 'red' : STYLES[row.status] },
      row.implementedBy.length,
      row.validatedBy.length,
      title,
    ];
  });
  const broken = brokenChains(report).map((chain) => [chain.id, stopText(chain)]);
  return [
    ...(rows.length > 0 ? [terminalTable(['Requirement', 'Status', 'Code', 'Tests', 'Title'], rows, paint)] : []),
    ...(broken.length > 0 ? [terminalTable(['Not covered', 'Where its chain stops'], broken, paint)] : []),
    terminalTable(LAYER_HEADER, layerRows(report), paint),
    `${printable(coverageHeadline(report))}\n`,
  ].join('\n');
}

const MATRIX_HEADER = ['Requirement', 'Title', 'Status', 'Defined at', 'Upstream', 'Downstream', 'Code', 'Tests'];

const matrixRows = ({ requirements }: CoverageReport): string[][] =>
  requirements.map((row) => [
    nameOfRow(row),
    row.title,
    stateOf(row),
    `${row.file}:${row.line}`,
    ...[row.upstream, row.downstream].map((references) =>
      references.map(({ id, file, line }) => id || `${file}:${line}`).join('; '),
    ),
    ...[row.implementedBy, row.validatedBy].map((evidence) => evidence.map(evidenceText).join('; ')),
  ]);

export function coverageMarkdown(report: CoverageReport): string {
  const broken = brokenChains(report).map((chain) => [chain.id, chain.title, stopText(chain)]);
  return [
    // The first line keeps trace-lint from reading the rows as definitions, if the report is saved in the project.
    `${REPORT_MARK}\n\n# Traceability matrix\n\n${markdownText(coverageHeadline(report))}\n`,
    markdownTable(LAYER_HEADER, layerRows(report)),
    tableSection('Requirements', MATRIX_HEADER, matrixRows(report)),
    ...(report.chains.length > 0 ? [tableSection('Chains that stop', ['ID', 'Title', 'Where'], broken)] : []),
  ].join('\n');
}

function csvCell(text: string): string {
  // A spreadsheet would run a cell that opens with one of these.
  const inert = /^\s*[=+@\-＝＋＠－]|^[\t\r]/.test(text) ? `'${printable(text)}` : printable(text);
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const coverageCsv = (report: CoverageReport): string =>
  [MATRIX_HEADER, ...matrixRows(report)].map((row) => `${row.map(csvCell).join(',')}\r\n`).join('');
