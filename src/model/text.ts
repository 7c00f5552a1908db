import { partitionPoint } from './collections.js';

/** Offsets, in UTF-16 units, into a file's text as read: no byte-order mark, and `\n` for every line end. */
export interface Span {
  start: number;
  end: number;
}

export interface Position {
  line: number;
  column: number;
}

export class LineIndex {
  readonly #starts = [0];

  constructor(text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
  }

  positionOf(offset: number): Position {
    const line = partitionPoint(this.#starts, (start) => start <= offset);
    return { line, column: offset - (this.#starts[line - 1] ?? 0) + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? Infinity) + column - 1;
  }
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** What stands before an offset on its line, up to a length. It takes no longer on a very long line. */
export function lineUpTo(text: string, offset: number, longest: number): string {
  const before = text.slice(Math.max(0, offset - longest), offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

export const lineEnd = (text: string, offset: number): number => indexOrEnd(text, '\n', offset);

export function indexOrEnd(text: string, sought: string, from: number): number {
  const index = text.indexOf(sought, from);
  return index < 0 ? text.length : index;
}

export const lineAt = (text: string, offset: number): Span => ({
  start: lineStart(text, offset),
  end: lineEnd(text, offset),
});

export interface Line extends Span {
  text: string;
}

export function linesOf(text: string, { start, end }: Span = { start: 0, end: text.length }): Line[] {
  const lines: Line[] = [];
  for (let from = start, to; from < end; from = to + 1) {
    to = Math.min(end, lineEnd(text, from));
    lines.push({ start: from, end: to, text: text.slice(from, to) });
  }
  return lines;
}

export const textOf = (text: string, span: Span): string => text.slice(span.start, span.end);

/** Swaps sorted spans that do not overlap for other text. */
export function replacing<T extends Span>(text: string, spans: readonly T[], standIn: (span: T) => string): string {
  let result = '';
  let from = 0;
  for (const span of spans) {
    result += text.slice(from, span.start) + standIn(span);
    from = span.end;
  }
  return result + text.slice(from);
}

/** Spaces in the place of some spans. Their lines stay. */
export const blanked = (text: string, spans: readonly Span[]): string =>
  replacing(text, spans, (span) => textOf(text, span).replace(/[^\n]+/g, (line) => ' '.repeat(line.length)));

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

export const contains = (span: Span, offset: number): boolean => span.start <= offset && offset < span.end;

/** Whether any of some sorted offsets lies in a span. */
export const holdsOffset = ({ start, end }: Span, offsets: readonly number[]): boolean =>
  (offsets[partitionPoint(offsets, (offset) => offset < start)] ?? Infinity) < end;

/** The span that holds `offset`, among sorted spans that do not overlap. */
export function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[partitionPoint(spans, (each) => each.start <= offset) - 1];
  return span && offset < span.end ? span : undefined;
}

/** Of sorted spans, those that start in no earlier one that is kept. */
export function outermost<T extends Span>(spans: readonly T[]): T[] {
  let end = 0;
  return spans.filter((span) => span.start >= end && (end = span.end) > 0);
}

/** Runs a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The offset after what a sticky pattern matches there, or the same offset. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Orders by code unit, so that output is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

export const byStart = (a: Span, b: Span): number => a.start - b.start;
