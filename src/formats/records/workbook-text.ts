// The sheets and rows in the text of a workbook.
import { partitionPoint } from '../../model/collections.js';
import { LineIndex, linesOf, type Position } from '../../model/text.js';
import { cellAt, type Sheet } from './sheet.js';

/** It opens the line with a sheet's name, which stands above the sheet's first row. */
export const SHEET_MARK = '\f';

export function sheetsOf(text: string): Sheet[] {
  const sheets: Sheet[] = [];
  for (const { text: line, start, end } of linesOf(text)) {
    if (line.startsWith(SHEET_MARK)) sheets.push({ name: line.slice(1), rows: [] });
    else if (line !== '') {
      let at = start;
      const cells = line.split('\t').map((value) => {
        const cell = cellAt(value, at, at + value.length);
        at += value.length + 1;
        return cell;
      });
      sheets.at(-1)?.rows.push({ start, end, cells });
    }
  }
  return sheets;
}

/** Gives a cell's row in its own sheet as the line, which is the number that a user sees. */
export class SheetLines extends LineIndex {
  readonly #marks: number[];

  constructor(text: string) {
    super(text);
    this.#marks = Array.from(text.matchAll(/\f/g), ({ index }) => index);
  }

  override positionOf(offset: number): Position {
    const mark = this.#marks[partitionPoint(this.#marks, (each) => each <= offset) - 1] ?? 0;
    const { line, column } = super.positionOf(offset);
    return { line: Math.max(1, line - super.positionOf(mark).line), column };
  }
}
