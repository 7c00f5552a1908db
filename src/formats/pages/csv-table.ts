// A table that a page writes as comma-separated values.
import type { Line } from '../../model/text.js';
import { splitCsv } from '../records/csv.js';
import type { PageRow } from './builder.js';

/** Spaces may stand before a quoted cell. Moving the quote ahead of them keeps every offset. */
const withQuotesFirst = (text: string): string => text.replace(/(?<=^|,)( +)"/gm, '"$1');

export function csvTableRows(text: string, lines: readonly Line[]): PageRow[] {
  const [start = 0, end = 0] = [lines[0]?.start, lines.at(-1)?.end];
  const { rows } = splitCsv(withQuotesFirst(text.slice(start, end)), ',', start);
  return rows.map((row) => ({ ...row, start: row.cells[0]?.start ?? row.start }));
}
