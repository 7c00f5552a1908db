import type { ChainRow, CoverageReport, LowerRow, RequirementRow } from '../analysis/coverage-report.js';
import { type Implementation, stateOf, stateWithBasis, type Validation } from '../analysis/coverage.js';
import type { Status } from '../analysis/status.js';
import { REPORT_MARK } from '../conventions/roles.js';
import { unique } from '../model/collections.js';
import { type Fields, valueOfField } from '../model/fields.js';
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
  unrefined: 'yellow',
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
  const suspect = summary.suspect > 0 ? [`${summary.suspect} suspect, as reworded since they were accepted`] : [];
  return `${[share, ...suspect, ...summary.notes].join('; ')}.`;
}

const LAYER_HEADER = ['Layer', 'Total', 'Covered', 'Share'];
const layerRows = ({ layers }: CoverageReport): (string | number)[][] =>
  layers.map(({ name, total, covered }) => [name, total, covered, `${percentOf(covered, total)}%`]);

/** The broken chains that no other leads into, so that each gap is told once, from the top. */
const brokenChains = ({ chains }: CoverageReport): ChainRow[] =>
  chains.filter(({ covered, layer, upstream }) => !covered && (layer === chains[0]?.layer || upstream.length === 0));

const valuesOf = (fields: Fields, names: readonly string[]): string[] =>
  names.map((name) => valueOfField(fields, name) ?? '');

/** `fields` names further columns. */
export function coverageText(report: CoverageReport, paint: Paint, fields: readonly string[] = []): string {
  const rows = report.requirements.map((row) => {
    const parents = unique([...row.implementedBy, ...row.validatedBy].flatMap(({ via }) => via ?? []));
    const title = shorten(row.title, 60) + (parents.length > 0 ? ` (via ${listOf(parents, 2)})` : '');
    return [
      nameOfRow(row),
      { text: stateWithBasis(row), style: row.suspect ? 'red' : STYLES[row.status] },
      row.implementedBy.length,
      row.validatedBy.length,
      ...valuesOf(row.fields, fields).map((value) => shorten(value, 30)),
      title,
    ];
  });
  const broken = brokenChains(report).map((chain) => [chain.id, stopText(chain)]);
  return [
    ...(rows.length > 0
      ? [terminalTable(['Requirement', 'Status', 'Code', 'Tests', ...fields, 'Title'], rows, paint)]
      : []),
    ...(broken.length > 0 ? [terminalTable(['Not covered', 'Where its chain stops'], broken, paint)] : []),
    terminalTable(LAYER_HEADER, layerRows(report), paint),
    `${printable(coverageHeadline(report))}\n`,
  ].join('\n');
}

const MATRIX_HEADER = ['Requirement', 'Title', 'Status', 'Defined at', 'Upstream', 'Downstream', 'Code', 'Tests'];

/** Code and tests, as the two last columns of the matrix give them. */
function proofOf(row: RequirementRow | LowerRow | ChainRow): string[] {
  if (!('validatedBy' in row)) return ['', ''];
  const { verifiedBy, byWholeDocument } = 'scope' in row ? row : ({} as Partial<RequirementRow>);
  const inWords = (each: Implementation): string =>
    evidenceText(byWholeDocument && each.via ? { ...each, via: `${each.via} as a whole` } : each);
  const byHand = verifiedBy ? [`${verifiedBy.method}: ${verifiedBy.evidence ?? 'no evidence'}`] : [];
  return [row.implementedBy.map(inWords).join('; '), [...byHand, ...row.validatedBy.map(inWords)].join('; ')];
}

function matrixRow(row: RequirementRow | LowerRow | ChainRow, fields: readonly string[]): string[] {
  return [
    'scope' in row ? nameOfRow(row) : row.id,
    row.title,
    'scope' in row
      ? stateOf(row)
      : `${row.status ?? ''}${'stops' in row && row.byWholeDocument ? ' (whole document)' : ''}`,
    `${row.file}:${row.line}`,
    ...[row.upstream, row.downstream].map((references) =>
      references.map(({ id, file, line }) => id || `${file}:${line}`).join('; '),
    ),
    ...proofOf(row),
    ...valuesOf(row.fields, fields),
  ];
}

export function coverageMarkdown(report: CoverageReport, fields: readonly string[] = []): string {
  const section = (title: string, rows: readonly (RequirementRow | LowerRow | ChainRow)[], first = 'ID'): string =>
    tableSection(
      title,
      [first, ...MATRIX_HEADER.slice(1), ...fields],
      rows.map((row) => matrixRow(row, fields)),
    );
  const broken = brokenChains(report).map((chain) => [chain.id, chain.title, stopText(chain)]);
  return [
    // The first line keeps trace-lint from reading the rows as definitions, if the report is saved in the project.
    `${REPORT_MARK}\n\n# Traceability matrix\n\n${markdownText(coverageHeadline(report))}\n`,
    markdownTable(LAYER_HEADER, layerRows(report)),
    ...(report.chains.length > 0 ? [section('Above the requirements', report.chains)] : []),
    section('Requirements', report.requirements, 'Requirement'),
    ...(report.below.length > 0 ? [section('Below the requirements', report.below)] : []),
    ...(report.chains.length > 0 ? [tableSection('Chains that stop', ['ID', 'Title', 'Where'], broken)] : []),
  ].join('\n');
}

function csvCell(text: string): string {
  // A spreadsheet would run a cell that opens with one of these.
  const inert = /^\s*[=+@\-＝＋＠－]|^[\t\r]/.test(text) ? `'${printable(text)}` : printable(text);
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function coverageCsv({ chains, requirements, below }: CoverageReport, fields: readonly string[] = []): string {
  const rows = [...chains, ...requirements, ...below].map((row) => matrixRow(row, fields));
  return [[...MATRIX_HEADER, ...fields], ...rows].map((row) => `${row.map(csvCell).join(',')}\r\n`).join('');
}
