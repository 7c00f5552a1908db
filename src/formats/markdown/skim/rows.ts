// The rows of a table.
import type { Span } from '../../../model/text.js';
import { type RowBlock, type TextBlock, trimmedEnd } from '../blocks.js';
import { Unsure } from '../../unsure.js';
import { type ParsedText, trimmed, visibleTextOf } from './visible-text.js';

const DELIMITER_CELL = String.raw`[ \t]*:?-+:?[ \t]*`;
const DELIMITER_ROW = new RegExp(String.raw`^\|?${DELIMITER_CELL}(?:\|${DELIMITER_CELL})*(?:\|[ \t]*)?$`);
/** The parsers split these in different ways. */
const ODD_ROW = /\\\\\||^\|[ \t]*$/;

/** Whether a line is the `|---|:-:|` below a header. */
export const isDelimiterRow = (line: string): boolean => DELIMITER_ROW.test(line);

/** Calls `visit` with where each cell starts and ends, and with where its content does. */
function eachCell(
  text: string,
  row: Span,
  visit: (start: number, end: number, from: number, to: number) => void,
): void {
  const line = text.slice(row.start, trimmedEnd(text, row.end));
  for (let start = 0, from = line.startsWith('|') ? 1 : 0; from < line.length;) {
    let bar = line.indexOf('|', from);
    while (bar > 0 && line[bar - 1] === '\\') bar = line.indexOf('|', bar + 1);
    if (bar < 0) bar = line.length;
    visit(row.start + start, bar >= line.length - 1 ? row.end : row.start + bar, row.start + from, row.start + bar);
    start = bar;
    from = bar + 1;
  }
}

export function countCells(text: string, row: Span): number {
  let count = 0;
  eachCell(text, row, () => count++);
  return count;
}

/** Even in code, the backslash before a bar is no part of a cell's text. */
function writtenIn(text: string, from: number, to: number): string {
  const written = trimmed(text, from, to);
  return written.includes('|') ? written.replaceAll('\\|', '|') : written;
}

/** What a reader sees in each cell of a row. A cell with rare markup is given as it is written. */
export function cellsIn(text: string, row: Span): string[] {
  const texts: string[] = [];
  eachCell(text, row, (_start, _end, from, to) => {
    const written = writtenIn(text, from, to);
    texts.push((visibleTextOf(written) ?? written).trim());
  });
  return texts;
}

export class Row implements RowBlock {
  readonly start: number;
  readonly end: number;
  readonly #text: string;
  readonly #parsedText: ParsedText;

  constructor(text: string, start: number, end: number, parsedText: ParsedText) {
    if (ODD_ROW.test(text.slice(start, end))) throw new Unsure('an odd row');
    this.start = start;
    this.end = end;
    this.#text = text;
    this.#parsedText = parsedText;
  }

  /** What stands between the bars of each cell. */
  contents(): Span[] {
    const contents: Span[] = [];
    eachCell(this.#text, this, (_start, _end, start, end) => contents.push({ start, end }));
    return contents;
  }

  cells(): TextBlock[] {
    const cells: TextBlock[] = [];
    eachCell(this.#text, this, (start, end, from, to) =>
      cells.push({ start, end, visibleText: () => this.#textOf(start, from, to) }),
    );
    return cells;
  }

  texts(): string[] {
    const texts: string[] = [];
    eachCell(this.#text, this, (start, _end, from, to) => texts.push(this.#textOf(start, from, to).trim()));
    return texts;
  }

  #textOf(cellStart: number, from: number, to: number): string {
    return visibleTextOf(writtenIn(this.#text, from, to)) ?? this.#parsedText(cellStart);
  }
}
