// The rows of an AsciiDoc table. Its cells run on from line to line, so only their count tells where a row ends.
import { lineEnd, type Span } from '../../model/text.js';
import { cellAt } from '../records/sheet.js';
import type { PageRow } from './builder.js';

/** `2+|` spans columns, `.3+|` rows, and `a|` sets a style. */
const CELL_MARK = /(?:(?<=^|\s)(?:(\d{1,3})?(?:\.(\d{1,4}))?[+*])?[<^>]?(?:\.[<^>])?[adehlms]?)?(?<!\\)\|/gm;

/** `cols="1,3"`, `cols="3*"` or `cols=3` */
function statedColumns(attributes: string): number | undefined {
  const [, quoted, plain] = /\bcols=(?:["']([^"']*)|([^,\]]*))/.exec(attributes) ?? [];
  const columns = (quoted ?? plain)?.split(/[,;]/);
  if (columns?.length === 1 && /^\d+$/.test(columns[0] ?? '')) return Number(columns[0]);
  return columns?.reduce((sum, column) => sum + Number(/(\d+)\*/.exec(column)?.[1] ?? 1), 0);
}

export function asciiDocRows(text: string, body: Span, attributes: string): PageRow[] {
  const written = text.slice(body.start, body.end);
  const marks = [...written.matchAll(CELL_MARK)];
  const widthOf = (mark: RegExpExecArray): number => Number(mark[1] ?? 1);
  const firstLineEnd = lineEnd(written, marks[0]?.index ?? 0);
  const inFirstLine = marks.filter(({ index }) => index < firstLineEnd).reduce((sum, mark) => sum + widthOf(mark), 0);
  const width = statedColumns(attributes) || inFirstLine;

  const rows: PageRow[] = [];
  /** For each column, the last row that a cell from above reaches into. */
  const takenUntil: number[] = [];
  const isTaken = (column: number): boolean => column < width && (takenUntil[column] ?? -1) >= rows.length - 1;
  let column = width;
  marks.forEach((mark, index) => {
    const [start, end] = [mark.index + mark[0].length, marks[index + 1]?.index ?? written.length];
    const cell = cellAt(written.slice(start, end), body.start + start, body.start + end);
    while (isTaken(column)) column++;
    if (column >= width) {
      rows.push({ start: body.start + start - 1, end: cell.end, cells: [] });
      for (column = 0; isTaken(column);) column++;
    }
    const row = rows.at(-1) as PageRow;
    while (row.cells.length < column) row.cells.push({ start: cell.start, end: cell.start, text: '' });
    row.cells.push(cell);
    row.end = cell.end;
    for (let left = widthOf(mark); left > 0; left--) takenUntil[column++] = rows.length - 2 + Number(mark[2] ?? 1);
  });
  return rows;
}
