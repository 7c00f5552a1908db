// MDX has no indented code: there, indentation only says which list item a line belongs to.
import { linesOf, type Span, spanAt } from '../../model/text.js';

const TAB_STOP = 4;
const LIST_MARK = /(?:[-*+]|\d{1,9}[.)])(?:[ \t]{1,4}(?=\S)|(?=\s*$))/y;
const PLAIN_TEXT = /^[ \t]*(?:\p{L}|[*_]+\p{L}|\[)/u;

/** The columns at which an open list item's content stands, as written and as the parser will see it. */
interface OpenItem {
  written: number;
  parsed: number;
}

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character === '\t' ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

/** The shortest end of an indentation that still reaches a column. */
function reaching(indent: string, column: number): string {
  let length = Math.min(indent.length, Math.ceil(column / TAB_STOP));
  while (length < indent.length && widthOf(indent.slice(indent.length - length)) < column) length++;
  return indent.slice(indent.length - length);
}

function itemsOpenedBy(line: string, indent: string, kept: string): OpenItem[] {
  const items: OpenItem[] = [];
  let marks = '';
  LIST_MARK.lastIndex = indent.length;
  for (let mark; marks.length < 80 && (mark = LIST_MARK.exec(line));) {
    marks += /\s$/.test(mark[0]) ? mark[0] : `${mark[0]} `;
    items.push({ written: widthOf(indent + marks), parsed: widthOf(kept + marks) });
  }
  return items;
}

/**
 * Moves the indentation that no list needs to the end of the line before, so that every other character keeps its
 * offset. `masked` is `written` without its JSX, whose tags still end the lists that they stand left of.
 */
export function withoutSpareIndentation(masked: string, written: string, fences: readonly Span[]): string {
  const open: OpenItem[] = [];
  let followsText = false;
  const lines = linesOf(masked).map(({ start, end, text: line }) => {
    const lineBreak = start > 0 ? '\n' : '';
    const indentLength = written.slice(start, end).search(/[^ \t]/);
    const isLazy = followsText && PLAIN_TEXT.test(line);
    const isCode = spanAt(fences, start) !== undefined;
    followsText = !isCode && /^[ \t]*[^\s#]/.test(line);
    if (indentLength < 0) return lineBreak + line;

    const indent = line.slice(0, indentLength);
    const width = widthOf(indent);
    if (!isLazy) while (width < (open.at(-1)?.written ?? 0)) open.pop();
    const kept = reaching(indent, open.at(-1)?.parsed ?? 0);
    if (!isCode) open.push(...itemsOpenedBy(line, indent, kept));
    const spare = indent.length - kept.length;
    return spare === 0 ? lineBreak + line : `${' '.repeat(spare + lineBreak.length - 1)}\n${line.slice(spare)}`;
  });
  return lines.join('').padEnd(masked.length, '\n');
}
