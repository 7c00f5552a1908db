// Finds what in an MDX file is not Markdown. Whatever is not well formed is left as text, so every file can be read.
import { anyOf, sequence } from '../../model/patterns.js';
import { lineEnd, lineStart, matchAt, skip, type Span } from '../../model/text.js';
import { expressionIn, type Piece, statementsIn, tagIn } from './script-ends.js';

export interface Part extends Span {
  /** A JSX tag or an HTML comment is `markup`; an expression, an import or an export is `script`. */
  kind: 'markup' | 'script';
  /** Only other parts, and the marks of lists and quotes, stand before it on its line. */
  opensLine: boolean;
}

export interface MdxParts {
  parts: Part[];
  /** All JavaScript, also that in a tag's attributes. */
  scripts: Span[];
  /** The comments in it. */
  comments: Span[];
  fences: Span[];
  /** The opening of the first comment that nothing closes. */
  openComment?: Span;
}

const CONTAINERS = /[ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t][ \t>]*){0,20}/y;
const FENCE = sequence([/^/, CONTAINERS, /(?<fence>`{3,}(?![^\n]*`)|~{3,})/]);
const IMPORT = /import +(?:["'{*]|[\w$]+(?:,| +from\b))/;
const EXPORT = /export +(?:[{*]|(?:default|const|let|var|function|class|async)\b)/;
const STATEMENT = sequence([/^(?<statement>)/, anyOf(IMPORT, EXPORT)]);
/** But not the autolink `<https://…>` */
const TAG = /<(?!\w{1,20}:\/\/)\/?(?:[\p{ID_Start}_$]|(?=>))/u;
/** But not a heading's `{#anchor}` */
const EXPRESSION = /\{(?!#)/;
const LINK_DESTINATION = /\]\((?:<[^<>\n]{0,2000}>|[^\s()`]{0,2000}(?=\)))/;
const OPENER = sequence([anyOf(FENCE, STATEMENT, /\\.|`+|<!--/, TAG, EXPRESSION, LINK_DESTINATION)], 'gmu');

const COMMENT_OPENING = /\{\s{0,80}\/\*/y;
const OPENS_BLOCK = /[ \t>]*(?:\n|#{1,6} |```|~~~|[-*+] |\d{1,9}[.)] |\|)/;
const PARAGRAPH_END = sequence([/\n/, OPENS_BLOCK], 'g');
const BLANK_LINE = /\n[ \t]*\n/g;
const COMMENT_END = /\*\/\s{0,80}\}/g;
const HTML_COMMENT_END = /-->/g;
/** A blank line, a heading, a tag or a fence. After any other line, `export` is a word of the paragraph. */
const ENDS_BLOCK = /^\s*$|^#|[>}`]\s*$/;

/** How many times its own length a file may be searched for ends that never come. */
const PATIENCE = 8;

class PartFinder {
  readonly found: MdxParts = { parts: [], scripts: [], comments: [], fences: [] };
  readonly #text: string;
  /** The last match of each pattern, so that no stretch is searched twice. */
  readonly #ahead = new Map<RegExp, Span>();
  #searchLeft: number;
  #line = { content: 0, end: -1 };

  constructor(text: string) {
    this.#text = text;
    this.#searchLeft = text.length * PATIENCE + 100_000;
  }

  /** Reads what an opener opens, and returns the offset to go on from. */
  read({ 0: opener, index: start, groups }: RegExpExecArray): number {
    const after = start + opener.length;
    if (groups?.fence) return this.#fence(start, groups.fence);
    if (groups?.statement !== undefined) return this.#statements(start) ?? start + 1;
    if (opener.startsWith('`')) return this.#inlineCode(after, opener) ?? after;
    if (opener === '<!--') return this.#htmlComment(start) ?? after;
    if (opener.startsWith('<')) return this.#tag(start) ?? after;
    return (opener === '{' ? this.#expression(start) : undefined) ?? after;
  }

  /** The next match, or an empty span at the end of the text. */
  #next(pattern: RegExp, from: number): Span {
    const known = this.#ahead.get(pattern);
    if (known && known.start >= from) return known;
    const match = matchAt(pattern, this.#text, from);
    const start = match?.index ?? this.#text.length;
    const span = { start, end: start + (match?.[0].length ?? 0) };
    this.#ahead.set(pattern, span);
    return span;
  }

  #opensLine(start: number): boolean {
    const text = this.#text;
    if (start > this.#line.end)
      this.#line = { content: skip(CONTAINERS, text, lineStart(text, start)), end: lineEnd(text, start) };
    const last = this.found.parts.at(-1);
    return start === this.#line.content || (last?.opensLine === true && skip(/[ \t]*/y, text, last.end) === start);
  }

  #add(kind: Part['kind'], start: number, end: number, comments: readonly Span[] = []): number {
    this.found.parts.push({ kind, start, end, opensLine: this.#opensLine(start) });
    if (kind === 'script') this.found.scripts.push({ start, end });
    for (const comment of comments) this.found.comments.push(comment);
    return end;
  }

  /** Only what opens its line can hold a blank one. */
  #follow(pieceIn: (text: string, within: Span) => Piece, start: number): Piece | undefined {
    if (this.#searchLeft < 0) return undefined;
    const end = this.#opensLine(start) ? this.#text.length : this.#next(BLANK_LINE, start).start;
    const piece = pieceIn(this.#text, { start, end });
    if (!piece.closed) this.#searchLeft -= piece.end - start;
    return piece.closed ? piece : undefined;
  }

  #fence(start: number, marks: string): number {
    const closing = new RegExp(String.raw`^[ \t>]*${marks[0]}{${marks.length},}[ \t]*$`, 'gm');
    const from = lineEnd(this.#text, start);
    const end = matchAt(closing, this.#text, from) ? closing.lastIndex : this.#text.length;
    this.found.fences.push({ start: from, end });
    return end;
  }

  #inlineCode(from: number, marks: string): number | undefined {
    if (this.#searchLeft < 0) return undefined;
    const rest = this.#text.slice(from, this.#next(PARAGRAPH_END, from).start);
    for (const { 0: run, index } of rest.matchAll(/`+/g)) if (run === marks) return from + index + run.length;
    this.#searchLeft -= rest.length;
    return undefined;
  }

  /** MDX has no such comments, but Docusaurus allows them. */
  #htmlComment(start: number): number | undefined {
    const closing = this.#next(HTML_COMMENT_END, start + 2);
    const reach = this.#opensLine(start) ? this.#text.length : this.#next(BLANK_LINE, start).start;
    return closing.start < reach ? this.#add('markup', start, closing.end) : undefined;
  }

  #tag(start: number): number | undefined {
    const tag = this.#follow(tagIn, start);
    for (const attribute of tag?.bracketed ?? []) this.found.scripts.push(attribute);
    return tag && this.#add('markup', start, tag.end, tag.comments);
  }

  #expression(start: number): number | undefined {
    const piece = this.#follow(expressionIn, start);
    if (piece) return this.#add('script', start, piece.end, piece.comments);
    const inside = skip(COMMENT_OPENING, this.#text, start);
    if (inside === start) return undefined;
    // A comment that MDX would refuse, for a blank line or a `*/` in it, was still meant to hide its text.
    const closing = this.#next(COMMENT_END, inside);
    if (closing.start < closing.end)
      return this.#add('script', start, closing.end, [{ start: inside - 2, end: closing.start + 2 }]);
    if (this.#opensLine(start)) this.found.openComment ??= { start, end: inside };
    return undefined;
  }

  #statements(start: number): number | undefined {
    const text = this.#text;
    if (start > 0 && !ENDS_BLOCK.test(text.slice(lineStart(text, start - 1), start - 1))) return undefined;
    const piece = this.#follow(statementsIn, start);
    return this.#add('script', start, piece?.end ?? this.#next(BLANK_LINE, start).start, piece?.comments);
  }
}

export function partsOf(text: string): MdxParts {
  const finder = new PartFinder(text);
  for (let match, at = 0; (match = matchAt(OPENER, text, at));) at = finder.read(match);
  return finder.found;
}
