// The rows of a table.
import type { Span } from '../../../model/text.js';
import { trimmedEnd } from '../blocks.js';
import { Unsure } from '../../unsure.js';

export interface Cell extends Span {
  /** What stands between its bars. */
  content: Span;
}

const DELIMITER_CELL = String.raw`[ \t]*:?-+:?[ \t]*`;
const DELIMITER_ROW = new RegExp(String.raw`^\|?${DELIMITER_CELL}(?:\|${DELIMITER_CELL})*(?:\|[ \t]*)?$`);

/** Whether a line is the `|---|:-:|` below a header. */
export const isDelimiterRow = (line: string): boolean => DELIMITER_ROW.test(line);

/** Refuses the rows that the parsers split in different ways. */
export function checkRow(row: string): void {
  if (row.includes('\\\\|') || /^\|[ \t]*$/.test(row)) throw new Unsure('an odd row');
}

export function cellsOf(text: string, row: Span): Cell[] {
  const cells: Cell[] = [];
  const line = text.slice(row.start, trimmedEnd(text, row.end));
  for (let start = 0, from = line.startsWith('|') ? 1 : 0; from < line.length;) {
    let bar = line.indexOf('|', from);
    while (bar > 0 && line[bar - 1] === '\\') bar = line.indexOf('|', bar + 1);
    if (bar < 0) bar = line.length;
    const end = bar >= line.length - 1 ? row.end : row.start + bar;
    cells.push({ start: row.start + start, end, content: { start: row.start + from, end: row.start + bar } });
    start = bar;
    from = bar + 1;
  }
  return cells;
}
