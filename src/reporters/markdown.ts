import { markdownText } from '../model/words.js';

/** Cells are users' text, and stay text. */
export function markdownTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell) => markdownText(String(cell))).join(' | ')} |\n`;
  return `${line(header)}|${'---|'.repeat(header.length)}\n${rows.map(line).join('')}`;
}

/** A heading with a table below it, or "None." */
export function tableSection(
  heading: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  return `## ${heading}\n\n${rows.length === 0 ? 'None.\n' : markdownTable(header, rows)}`;
}
