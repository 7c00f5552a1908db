// Splits code into statements, in the languages whose blocks have braces.
import { anyOf, sequence } from '../../../model/patterns.js';
import { matchAt, skip, type Span } from '../../../model/text.js';
import { annotationText, type Layout, type Splitter, type Statement, textsOf } from './layout.js';

export interface BraceStyle {
  /** Sticky. An annotation, up to its opening bracket if it has one. */
  annotation?: RegExp;
  /** Sticky. Those that are about what they lie in, and so are statements of their own. */
  innerAnnotation?: RegExp;
  /** Whether a statement with this first line needs no semicolon. */
  endsWithLine?: (line: string) => boolean;
}

const SPACE = /\s*/y;
const MARK = /[([{;\n]/g;
const OPEN_ENDED = /(?:[,.:=|&(]|[=-]>)\s*$/;
const LINE_GOES_ON = sequence([anyOf(/[{.:=?&|]|->/, /(?:where|extends|with|throws|else|catch|finally)\b/)], 'y');
/** `struct{} {`, `x{1}, y{2}`, `{ get; } = 1;` */
const BLOCK_GOES_ON = /[ \t]*(?:[{.,;=(]|(?:else|catch|finally)\b)/y;

function annotationEnd({ code, after }: Layout, pattern: RegExp | undefined, at: number): number {
  const end = pattern ? skip(pattern, code, at) : at;
  return end === at ? at : (after.get(end - 1) ?? end);
}

/** Where a statement's own block opens, and where the statement ends. */
function extentOf({ code, after }: Layout, style: BraceStyle, from: number, limit: number): Span {
  let opening: number | undefined;
  let at = from;
  for (let mark; (mark = matchAt(MARK, code, at)) && mark.index < limit;) {
    at = Math.min(limit, after.get(mark.index) ?? mark.index + 1);
    if (mark[0] === ';') return { start: opening ?? at, end: at };
    if (mark[0] === '{') {
      opening ??= mark.index;
      if (!matchAt(BLOCK_GOES_ON, code, at)) return { start: opening, end: at };
    } else if (mark[0] === '\n') {
      const line = code.slice(Math.max(from, mark.index - 200), mark.index).trimEnd();
      at = Math.min(limit, skip(SPACE, code, at));
      const isWhole = style.endsWithLine?.(line) && !OPEN_ENDED.test(line) && !matchAt(LINE_GOES_ON, code, at);
      if (isWhole) return { start: opening ?? mark.index, end: mark.index };
    }
  }
  return { start: opening ?? limit, end: limit };
}

/** The insides of the outermost braces, also of those among a call's arguments. */
function blocksIn({ code, after }: Layout, from: number, to: number): Span[] {
  const blocks: Span[] = [];
  for (let at = from; at < to; at++) {
    if (code[at] !== '{') continue;
    const end = Math.min(to, after.get(at) ?? to);
    blocks.push({ start: at + 1, end: code[end - 1] === '}' ? end - 1 : end });
    at = end - 1;
  }
  return blocks;
}

function statementAt(layout: Layout, style: BraceStyle, start: number, limit: number): Statement {
  const innerEnd = annotationEnd(layout, style.innerAnnotation, start);
  if (innerEnd > start)
    return { start, end: innerEnd, annotations: [], ...textsOf(layout, start, innerEnd, innerEnd), blocks: [] };
  const annotations: string[] = [];
  let at = start;
  for (let end; at < limit && (end = annotationEnd(layout, style.annotation, at)) > at;) {
    annotations.push(annotationText(layout, at, end));
    at = skip(SPACE, layout.code, end);
  }
  const { start: opening, end } = extentOf(layout, style, at, limit);
  return { start, end, annotations, ...textsOf(layout, at, opening, end), blocks: blocksIn(layout, at, end) };
}

export const byBraces =
  (style: BraceStyle): Splitter =>
  (layout, within) => {
    const statements: Statement[] = [];
    for (let at = within.start; (at = skip(/[\s;,)\]}]*/y, layout.code, at)) < within.end;) {
      const statement = statementAt(layout, style, at, within.end);
      statements.push(statement);
      at = Math.max(statement.end, at + 1);
    }
    return statements;
  };
