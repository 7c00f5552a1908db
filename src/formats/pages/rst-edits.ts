// reStructuredText gives meaning to the length of a line, so an edit must keep headings and tables in shape.
import { groupBy } from '../../model/collections.js';
import type { TextEdit } from '../../model/edits.js';
import { lineAt, lineStart, matchAt, type Span, textOf } from '../../model/text.js';
import { ADORNMENT } from './rst.js';
import { COLUMNS_BORDER, GRID_BORDER } from './rst-tables.js';

const growthOf = ({ start, end, text }: TextEdit): number => text.length - (end - start);

/** Where the cell at an offset ends, if it lies in a table of fixed columns and is not free to grow. */
function endOfCell(text: string, line: Span, offset: number): number | undefined {
  const written = textOf(text, line);
  if (/^\s*\|.*\|\s*$/.test(written) && bordersAbove(text, line, GRID_BORDER).length > 0)
    return text.indexOf('|', offset);
  const borders = bordersAbove(text, line, COLUMNS_BORDER);
  const columns = Array.from(borders[0]?.matchAll(/=+/g) ?? [], ({ index }) => line.start + index);
  const next = columns.find((start) => start > offset);
  return next !== undefined && next < line.end ? next - 1 : undefined;
}

/** The borders above a line, up to the end of another table. */
function bordersAbove(text: string, line: Span, border: RegExp): string[] {
  for (let below = line; below.start > 0;) {
    const above = lineAt(text, below.start - 1);
    if (border.test(textOf(text, above))) return textOf(text, below).trim() === '' ? [] : [textOf(text, above)];
    below = above;
  }
  return [];
}

/** Takes what the edits of one cell add from the spaces at its end. */
function padding(text: string, end: number, edits: readonly TextEdit[]): TextEdit {
  const growth = edits.reduce((sum, edit) => sum + growthOf(edit), 0);
  const spaces = /^ */.exec([...text.slice(lineStart(text, end), end)].reverse().join(''))?.[0].length ?? 0;
  if (growth > spaces)
    throw new Error('the new text does not fit its column in a reStructuredText table; widen that column first');
  return { start: end - Math.max(growth, 0), end, text: ' '.repeat(Math.max(-growth, 0)) };
}

function longerAdornments(text: string, line: Span, growth: number): TextEdit[] {
  const below = line.end < text.length ? lineAt(text, line.end + 1) : undefined;
  if (!below || !ADORNMENT.test(textOf(text, below))) return [];
  const above = line.start > 0 ? lineAt(text, line.start - 1) : undefined;
  const lacking = line.end - line.start + growth - (matchAt(/\S+/y, text, below.start)?.[0].length ?? 0);
  const adornments = above && textOf(text, above) === textOf(text, below) ? [above, below] : [below];
  return lacking > 0
    ? adornments.map(({ start }) => ({ start, end: start, text: text.charAt(start).repeat(lacking) }))
    : [];
}

/** The edits, and those that they make necessary. Throws if a table has no room for them. */
export function fittedToRst(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const resizing = edits.filter((edit) => growthOf(edit) !== 0 && !edit.text.includes('\n'));
  const further = [...groupBy(resizing, ({ start }) => lineStart(text, start))].flatMap(([start, inLine]) => {
    const line = lineAt(text, start);
    const cells = [...groupBy(inLine, (edit) => endOfCell(text, line, edit.start))];
    const growth = inLine.reduce((sum, edit) => sum + growthOf(edit), 0);
    const paddings = cells.flatMap(([end, inCell]) => (end === undefined ? [] : padding(text, end, inCell)));
    return [...paddings, ...longerAdornments(text, line, growth)];
  });
  return [...edits, ...further];
}
