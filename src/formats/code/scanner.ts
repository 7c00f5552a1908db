// Tells comments, strings and code apart, given the things that open each in a language.
import { memoize } from '../../model/collections.js';
import type { Span } from '../../model/text.js';

export interface Comment extends Span {
  /** Its text without its marks, where those are rare ones. */
  words?: Span;
}

export type Kind = 'comment' | 'string' | 'code';

export interface Construct {
  /** The source of a pattern, without capturing groups. The search is fastest if it starts with a fixed character. */
  opener: string;
  /** The offset after it, given the offset after its opener. Nothing, if the opener is plain code after all. */
  end: (text: string, from: number, opener: string, scanner: Scanner) => number | undefined;
  kind: Kind | ((span: Span, scanner: Scanner) => Kind);
  /** Of a comment with rare marks: where its words end, given its text after the opener. */
  wordsEnd?: (rest: string) => number;
}

/** The `end` of a construct whose opener is all of it. Most strings are such, and are noted in one step. */
export const endOfOpener: Construct['end'] = (_, from) => from;

export type Syntax = readonly Construct[];

/** The inside of something: of a string, say, or of a hole for code in a string. */
export interface Region {
  /** The source of a pattern. It wins over a construct that opens at the same place. */
  closer?: string;
  /** The source of a pattern that takes a closer of its own, as an inner bracket does. */
  nests?: string;
  holds?: Syntax;
  /** It holds the constructs of the language too. */
  isCode?: boolean;
}

/** Text that starts on the line after its opener, as that of a here-document does. */
export interface Body {
  end: (from: number) => number;
  kind: Kind;
}

type Stop = Construct | 'closer' | 'nests' | 'line end';

interface Search {
  /** It has a group for each stop. */
  pattern: RegExp;
  stops: Stop[];
}

function searchFor({ closer, nests, holds = [], isCode }: Region, syntax: Syntax, findsLineEnd: boolean): Search {
  const sources = new Map<Stop, string>();
  if (closer !== undefined) sources.set('closer', closer);
  for (const construct of isCode ? [...holds, ...syntax] : holds) sources.set(construct, construct.opener);
  if (nests !== undefined) sources.set('nests', nests);
  if (findsLineEnd) sources.set('line end', '\\n');
  const groups = [...sources.values()].map((source) => `(${source})`);
  return { pattern: new RegExp(groups.join('|'), 'gm'), stops: [...sources.keys()] };
}

const searchesOf = memoize((syntax: Syntax) => ({
  plain: memoize((region: Region) => searchFor(region, syntax, false)),
  toLineEnd: memoize((region: Region) => searchFor(region, syntax, true)),
}));

function stopOf(stops: readonly Stop[], match: RegExpExecArray): Stop {
  let group = 1;
  while (match[group] === undefined) group++;
  return stops[group - 1] as Stop;
}

/** Deeper regions are not entered, so that no file can use up the stack. */
const DEEPEST = 100;
const WHOLE_FILE: Region = { isCode: true };

export class Scanner {
  readonly comments: Comment[] = [];
  /** A string here is whole: it covers the comments in its holes. */
  readonly strings: Span[] = [];
  readonly text: string;
  readonly #searches: ReturnType<typeof searchesOf>;
  #waiting: Body[] = [];
  #depth = 0;

  constructor(text: string, syntax: Syntax) {
    this.text = text;
    this.#searches = searchesOf(syntax);
  }

  /** Notes what a region holds, and gives the offset after its closer. */
  read(from: number, region: Region = WHOLE_FILE): number {
    if (this.#depth === DEEPEST) return from;
    this.#depth++;
    const end = this.#readToCloser(from, region);
    this.#depth--;
    return end;
  }

  /** Reads a body once the code on this line has been read. */
  defer(body: Body): void {
    this.#waiting.push(body);
  }

  #readToCloser(from: number, region: Region): number {
    const { text } = this;
    const plain = this.#searches.plain(region);
    for (let at = from, open = 1; ;) {
      const isBodyNext = this.#waiting.length > 0 && region.isCode;
      const { pattern, stops } = isBodyNext ? this.#searches.toLineEnd(region) : plain;
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (!match) return text.length;
      at = pattern.lastIndex;
      const stop = stopOf(stops, match);
      if (stop === 'nests') open++;
      else if (stop === 'line end') at = this.#readBodies(at);
      else if (stop === 'closer') open--;
      else if (stop.end === endOfOpener && stop.kind === 'string') this.strings.push({ start: match.index, end: at });
      else at = this.#readConstruct(stop, match[0], at);
      if (open === 0) return at;
    }
  }

  #readConstruct(construct: Construct, opener: string, from: number): number {
    const end = construct.end(this.text, from, opener, this);
    if (end === undefined) return from;
    const { kind, wordsEnd } = construct;
    const span: Comment = { start: from - opener.length, end };
    if (wordsEnd) span.words = { start: from, end: from + wordsEnd(this.text.slice(from, end)) };
    this.#note(span, typeof kind === 'function' ? kind(span, this) : kind);
    return end;
  }

  #readBodies(from: number): number {
    const bodies = this.#waiting;
    this.#waiting = [];
    let start = from;
    for (const body of bodies) {
      const end = body.end(start);
      if (end > start) this.#note({ start, end }, body.kind);
      start = end;
    }
    return start;
  }

  #note(span: Span, kind: Kind): void {
    if (kind === 'code') return;
    dropFrom(this.strings, span.start);
    if (kind === 'comment') dropFrom(this.comments, span.start);
    (kind === 'comment' ? this.comments : this.strings).push(span);
  }
}

/** What was noted inside a span is a part of it. */
function dropFrom(spans: Span[], start: number): void {
  while (spans.length > 0 && (spans[spans.length - 1] as Span).start >= start) spans.pop();
}

/** The parts of some spans that lie outside some others. Each list is sorted, and has no overlaps. */
export function partsOutside(spans: readonly Span[], cuts: readonly Span[]): Span[] {
  const parts: Span[] = [];
  let next = 0;
  for (const span of spans) {
    let start = span.start;
    for (let cut; (cut = cuts[next]) && cut.start < span.end; next++) {
      if (cut.start > start) parts.push({ start, end: cut.start });
      start = Math.max(start, cut.end);
      if (cut.end > span.end) break;
    }
    if (start < span.end) parts.push(start === span.start ? span : { start, end: span.end });
  }
  return parts;
}

/** `strings` collects what is neither comment nor code. */
export function scanComments(text: string, syntax: Syntax, strings?: Span[]): Comment[] {
  const scanner = new Scanner(text, syntax);
  scanner.read(0);
  if (strings) for (const part of partsOutside(scanner.strings, scanner.comments)) strings.push(part);
  return scanner.comments;
}
