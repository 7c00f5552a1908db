// The three ways in which reStructuredText lays out a table by itself: as a grid, in columns, and as a list.
import type { Line } from '../../model/text.js';
import { cellAt } from '../records/sheet.js';
import { indentOf, isBlank, type PageCell, type PageRow } from './builder.js';

export interface PageTable {
  rows: PageRow[];
  hasHeader: boolean;
}

export const GRID_BORDER = /^\s*\+[-=]{2}[-=+]*\+\s*$/;
export const COLUMNS_BORDER = /^\s*=+(?: +=+)+\s*$/;

/** Adds one more line of each cell to a row. */
function extend(row: PageRow, parts: readonly PageCell[], end: number): void {
  parts.forEach((part, column) => {
    const cell = row.cells[column];
    row.cells[column] = cell?.text ? { ...cell, text: `${cell.text} ${part.text}` } : part;
  });
  row.end = end;
}

/** Cells are told by their bars, and not by counting, since a wide character takes two columns. */
export function gridTable(lines: readonly Line[]): PageTable {
  const table: PageTable = { rows: [], hasHeader: false };
  let row: PageRow | undefined;
  for (const { text, start, end } of lines) {
    if (/\+[-=]{2}[-=+]*\+/.test(text)) {
      table.hasHeader ||= text.includes('+==');
      row = undefined;
      continue;
    }
    if (!row) table.rows.push((row = { start, end, cells: [] }));
    const parts = Array.from(text.matchAll(/\|([^|]*)(?=\|)/g), ({ index, 1: part = '' }) =>
      cellAt(part, start + index + 1, start + index + 1 + part.length),
    );
    extend(row, parts, end);
  }
  return table;
}

/** The first line is the border, whose runs mark the columns. A line with no first cell goes on from the row above. */
export function columnsTable([border, ...lines]: readonly Line[]): PageTable {
  const columns = Array.from(border?.text.matchAll(/=+/g) ?? [], ({ index }) => index);
  const rows: PageRow[] = [];
  for (const { text, start, end } of lines.filter((line) => /[^\s=-]/.test(line.text))) {
    const parts = columns.map((from, column) => {
      const part = text.slice(from, columns[column + 1]);
      return cellAt(part, start + from, start + from + part.length);
    });
    if (parts[0]?.text || rows.length === 0) rows.push({ start, end, cells: [] });
    extend(rows.at(-1) as PageRow, parts, end);
  }
  return { rows, hasHeader: lines.filter(({ text }) => COLUMNS_BORDER.test(text)).length > 1 };
}

/** The body of a `list-table`: an item for each row, and in it one for each cell. */
export function listTableRows(lines: readonly Line[]): PageRow[] {
  const rows: PageRow[] = [];
  const filled = lines.filter((line) => !isBlank(line));
  const rowIndent = filled[0] ? indentOf(filled[0]) : 0;
  let cellIndent = Infinity;
  for (const line of filled) {
    const opensRow = indentOf(line) <= rowIndent;
    const [opening = '', before = ''] =
      (opensRow ? /^(\s*[-*+]\s+)[-*+](?: +|$)/ : /^(\s*)[-*+](?: +|$)/).exec(line.text) ?? [];
    const opensCell = opening !== '' && (opensRow || before.length <= cellIndent);
    const part = cellAt(
      line.text.slice(opensCell ? opening.length : 0),
      line.start + (opensCell ? opening.length : 0),
      line.end,
    );
    if (opensRow) rows.push({ start: part.start, end: line.end, cells: [] });
    if (opensRow) cellIndent = Infinity;
    const row = rows.at(-1) as PageRow;
    const last = row.cells.at(-1);
    if (opensCell) {
      cellIndent = before.length;
      row.cells.push(part);
    } else if (last)
      row.cells[row.cells.length - 1] = last.text ? { ...last, text: `${last.text} ${part.text}` } : part;
    row.end = line.end;
  }
  return rows;
}
