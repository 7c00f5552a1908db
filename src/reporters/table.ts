import { type Paint, printable, type Style } from './terminal.js';

export type Cell = string | number | { text: string; style: Style };

const textIn = (cell: Cell): string => printable(typeof cell === 'object' ? cell.text : String(cell));

/** Columns for a terminal. Numbers are set to the right, and the last column is not padded. */
export function terminalTable(header: readonly string[], rows: readonly (readonly Cell[])[], paint: Paint): string {
  const widths = header.map((title, column) =>
    rows.reduce((widest, row) => Math.max(widest, textIn(row[column] ?? '').length), title.length),
  );
  const isNumeric = header.map((_, column) =>
    rows.some((row) => typeof row[column] === 'number' || row[column] === '-'),
  );
  const line = (cells: readonly Cell[]): string => {
    const padded = cells.map((cell, column) => {
      const text = isNumeric[column]
        ? textIn(cell).padStart(widths[column] ?? 0)
        : textIn(cell).padEnd(column < cells.length - 1 ? (widths[column] ?? 0) : 0);
      return typeof cell === 'object' ? paint(cell.style, text) : text;
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  return line(header.map((text) => ({ text, style: 'bold' }))) + rows.map(line).join('');
}
