// Splits code into statements, in the languages whose blocks show by their indentation.
import { lineEnd, matchAt, skip, spanAt } from '../../../model/text.js';
import { annotationText, type Layout, type Splitter, type Statement, textsOf } from './layout.js';

export interface IndentStyle {
  /** Sticky. The start of a line that is an annotation of the statement below. */
  annotation?: RegExp;
  /** Sticky. The start of a line that closes a block, or parts it. */
  closer?: RegExp;
  /** A line runs on while a bracket is open, and a block starts after a colon, as in Python. */
  hasLogicalLines?: true;
}

const SPACE = /\s*/y;
const UP_TO_MARK = /[^([{:\n]*/y;

const LAST_COLUMN = 1000;

function columnOf(text: string, offset: number): number {
  let column = 0;
  while (column < LAST_COLUMN && column < offset && text.charCodeAt(offset - column - 1) !== 10) column++;
  return column;
}

function lineFrom({ code, after }: Layout, style: IndentStyle, from: number): { end: number; colon?: number } {
  if (!style.hasLogicalLines) return { end: lineEnd(code, from) };
  let colon: number | undefined;
  for (let at = from; (at = skip(UP_TO_MARK, code, at)) < code.length; at = after.get(at) ?? at + 1) {
    if (code[at] === ':') colon ??= at;
    if (code[at] === '\n' && code[at - 1] !== '\\') return { end: at, colon };
  }
  return { end: code.length, colon };
}

/** A docstring, or a comment that is indented as the body is, may be the last thing in a block. */
function withLastComments({ text, comments }: Layout, from: number, indent: number): number {
  let end = from;
  for (let comment; (comment = spanAt(comments, skip(SPACE, text, end))); end = comment.end)
    if (columnOf(text, comment.start) <= indent) break;
  return end;
}

function statementAt(layout: Layout, style: IndentStyle, start: number, limit: number): Statement {
  const { code } = layout;
  const indent = columnOf(code, start);
  const annotations: string[] = [];
  let at = start;
  while (at < limit && style.annotation && matchAt(style.annotation, code, at)) {
    const { end } = lineFrom(layout, style, at);
    annotations.push(annotationText(layout, at, end));
    at = skip(SPACE, code, end);
  }
  const first = lineFrom(layout, style, at);
  let end = first.end;
  for (let next; (next = skip(SPACE, code, end)) < limit; end = lineFrom(layout, style, next).end) {
    const column = columnOf(code, next);
    const closes = column === indent && style.closer !== undefined && matchAt(style.closer, code, next) !== null;
    // The text of a here-document may start at any column.
    if (column <= indent && !closes && code[next] !== '"') break;
  }
  end = Math.min(limit, withLastComments(layout, end, indent));
  const opening = first.colon === undefined ? first.end : first.colon + 1;
  const blocks = opening < end ? [{ start: opening, end }] : [];
  return { start, end, annotations, ...textsOf(layout, at, first.end, end), blocks };
}

export const byIndentation =
  (style: IndentStyle): Splitter =>
  (layout, within) => {
    const statements: Statement[] = [];
    for (let at = within.start; (at = skip(SPACE, layout.code, at)) < within.end;) {
      const statement = statementAt(layout, style, at, within.end);
      statements.push(statement);
      at = Math.max(statement.end, at + 1);
    }
    return statements;
  };
