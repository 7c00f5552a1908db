// The first screen's row for each series of requirements.
import type { SeriesRow, Summary } from '../model/findings.js';
import { count, listOf } from '../model/words.js';
import { terminalTable } from './table.js';
import type { Paint } from './terminal.js';

const MOST_ROWS = 12;
/** Fewer IDs than this that nothing cites are not worth a row. */
const FEWEST_UNCITED = 5;

const matters = ({ requirements, inCode, inTests, withoutCode, withoutTests }: SeriesRow): boolean =>
  requirements >= FEWEST_UNCITED || (inCode ?? 0) + (inTests ?? 0) + withoutCode.length + withoutTests.length > 0;

function remarkOn({ inCode, inTests, withoutCode, withoutTests, unlistedGaps }: SeriesRow): string {
  const most = withoutCode.length > 0 && withoutTests.length > 0 ? 1 : 2;
  const gaps = [
    ...(withoutCode.length > 0 ? [`no code: ${listOf(withoutCode, most)}`] : []),
    ...(withoutTests.length > 0 ? [`no test: ${listOf(withoutTests, most)}`] : []),
  ];
  if (gaps.length > 0 || unlistedGaps === 0) return gaps.join('; ');
  return inCode || inTests
    ? `${count(unlistedGaps, 'gap')} not listed, where few IDs are tagged`
    : 'nothing cites it, so its gaps are not listed';
}

/** Nothing, where nothing was guessed and nothing is missing. */
export function seriesTable({ series, learned }: Summary, paint: Paint): string {
  const isGuessed = series.some(({ source }) => source === 'guess');
  if (!isGuessed && !learned.validatesImplements && series.every((row) => remarkOn(row) === '')) return '';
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
