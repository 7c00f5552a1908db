// A file's text with its comments and strings out of the way, and the statements that it falls into.
import { blanked, replacing, skip, type Span } from '../../../model/text.js';

export interface Layout {
  text: string;
  comments: readonly Span[];
  /** The text without its comments. */
  written: string;
  /** The same, with each string as two quotes and blanks between them. */
  code: string;
  /** For the offset of each opening bracket, the offset after its partner, or the end of the file. */
  after: ReadonlyMap<number, number>;
}

export interface Statement extends Span {
  /** As written. They lie within its span. */
  annotations: string[];
  /** Where it starts, after its annotations. */
  at: number;
  /** Its code from there up to its first block. */
  head: string;
  /** The same with its strings. */
  written: string;
  /** The last of its code. */
  tail: string;
  blocks: Span[];
}

export type Splitter = (layout: Layout, within: Span) => Statement[];

const OPENERS = '([{';
const CLOSERS = ')]}';
const UP_TO_BRACKET = /[^()[\]{}]*/y;

/** A closer with no opener is passed over, and one that skips some openers closes those too. */
function pairBrackets(code: string): Map<number, number> {
  const after = new Map<number, number>();
  const open: { at: number; kind: number }[] = [];
  const counts = [0, 0, 0];
  for (let index = 0; (index = skip(UP_TO_BRACKET, code, index)) < code.length; index++) {
    const mark = code.charAt(index);
    const opens = OPENERS.indexOf(mark);
    if (opens >= 0) {
      open.push({ at: index, kind: opens });
      counts[opens] = (counts[opens] ?? 0) + 1;
      continue;
    }
    const kind = CLOSERS.indexOf(mark);
    for (let opener; counts[kind] !== 0 && opener?.kind !== kind && (opener = open.pop());) {
      counts[opener.kind] = (counts[opener.kind] ?? 0) - 1;
      after.set(opener.at, opener.kind === kind ? index + 1 : index);
    }
  }
  for (const { at } of open) after.set(at, code.length);
  return after;
}

const emptyString = ({ start, end }: Span): string =>
  end - start < 2 ? ' '.repeat(end - start) : `"${' '.repeat(end - start - 2)}"`;

export function layoutOf(
  text: string,
  comments: readonly Span[],
  strings: readonly Span[],
  prepare = (code: string): string => code,
): Layout {
  const written = blanked(text, comments);
  const code = prepare(replacing(written, strings, emptyString));
  return { text, comments, written, code, after: pairBrackets(code) };
}

/** Enough for any name, and short enough that no pattern takes long on it. */
const LONGEST_HEAD = 600;

const LONGEST_ANNOTATION = 2000;

export const annotationText = ({ written }: Layout, start: number, end: number): string =>
  written.slice(start, Math.min(end, start + LONGEST_ANNOTATION)).trimEnd();

/** The texts of a statement that starts at `at`, opens its first block at `opening`, and ends at `end`. */
export function textsOf(
  { code, written }: Layout,
  at: number,
  opening: number,
  end: number,
): Pick<Statement, 'at' | 'head' | 'written' | 'tail'> {
  const to = Math.min(opening, at + LONGEST_HEAD);
  return {
    at,
    head: code.slice(at, to),
    written: written.slice(at, to),
    tail: code.slice(Math.max(at, end - LONGEST_HEAD), end),
  };
}
