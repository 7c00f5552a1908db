// The first screen's row for each series of requirements.
import type { SeriesRow, Summary } from '../model/findings.js';
import { count, listOf } from '../model/words.js';
import { terminalTable } from './table.js';
import type { Paint } from './terminal.js';

const MOST_ROWS = 12;
/** Fewer IDs than this that nothing cites are not worth a row. */
const FEWEST_UNCITED = 5;

const isInChain = ({ below, above, source, inCode, inTests }: SeriesRow): boolean =>
  below.length + above.length > 0 || (source !== 'guess' && (inCode ?? inTests) === null);

const matters = (row: SeriesRow): boolean =>
  row.requirements >= FEWEST_UNCITED ||
  (row.inCode ?? 0) + (row.inTests ?? 0) > 0 ||
  gapsOf(row).length > 0 ||
  isInChain(row);

/** What some IDs lack, each with those IDs. */
function gapsOf({ below, withoutParent, withoutCode, withoutTests }: SeriesRow): [string, string[]][] {
  const gaps: [string, string[]][] = [
    ...below.map(({ name, without }): [string, string[]] => [name, without]),
    ['parent', withoutParent],
    ['code', withoutCode],
    ['test', withoutTests],
  ];
  return gaps.filter(([, ids]) => ids.length > 0);
}

function remarkOn(row: SeriesRow): string {
  const { inCode, inTests, unlistedGaps, below, above, areTestCases, citedAsWhole } = row;
  const gaps = gapsOf(row);
  if (gaps.length > 0)
    return gaps.map(([what, ids]) => `no ${what}: ${listOf(ids, gaps.length > 1 ? 1 : 2)}`).join('; ');
  if (citedAsWhole > 0) return `${citedAsWhole} cited only by a tag for their whole document`;
  if (below.length > 0) return `each is linked to ${listOf(below.map(({ name }) => name))}`;
  if (areTestCases && above.length > 0) return `test cases of ${listOf(above, 3)}`;
  if (unlistedGaps === 0) return '';
  return inCode || inTests
    ? `${count(unlistedGaps, 'gap')} not listed, where few IDs are tagged`
    : 'nothing cites it, so its gaps are not listed';
}

const isWhole = (row: SeriesRow): boolean => gapsOf(row).length === 0 && row.unlistedGaps === 0;

/** Nothing, where nothing was guessed and nothing is missing. */
export function seriesTable({ series, learned }: Summary, paint: Paint): string {
  const isGuessed = series.some(({ source }) => source === 'guess');
  if (!isGuessed && !learned.validatesImplements && series.every(isWhole)) return '';
  const shown = (series.some(matters) ? series.filter(matters) : series).slice(0, MOST_ROWS);
  const rows = shown.map((row) => [
    row.name,
    listOf(row.files, 1),
    row.requirements,
    row.inCode || '-',
    row.inTests || '-',
    remarkOn(row),
  ]);
  const more = series.filter((row) => !shown.includes(row)).map(({ name }) => name);
  const mentions = learned.mentions === 'cover' ? ' An ID anywhere in a comment counts as a tag.' : '';
  const lines = [
    ...(more.length > 0 ? [`Less cited: ${listOf(more, MOST_ROWS)}.`] : []),
    ...(isGuessed ? [`Guessed. "trace-lint init" writes this down for you to correct.${mentions}`] : []),
    ...(learned.validatesImplements
      ? ['Outside the tests, "Validates:" counts as "Implements:", since the code has it throughout.']
      : []),
  ];
  return `${terminalTable(['Series', 'Defined in', 'IDs', 'In code', 'In tests', ''], rows, paint)}${lines.map((line) => `${line}\n`).join('')}\n`;
}
