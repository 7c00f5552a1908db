// The blocks of a Markdown text that can define, link or quote something.
import type { Fence } from '../../model/outline.js';
import { lineAt, lineEnd, lineStart, type Span } from '../../model/text.js';

/** A heading, or a table's cell. */
export interface TextBlock extends Span {
  /** The text that a reader sees. */
  visibleText: () => string;
}

export interface HeadingBlock extends TextBlock {
  depth: number;
  sectionEnd: number;
}

export interface ItemBlock extends Span {
  /** How many lists it lies in, from 1. */
  depth: number;
  /** Where its list starts. */
  list: number;
}

export interface ParagraphBlock extends Span {
  /** The list item that it opens. */
  opens: ItemBlock | undefined;
  /** The list item that it lies in. */
  item: ItemBlock | undefined;
}

export interface RowBlock extends Span {
  /** Each starts at the bar before it, and the last ends with the row. */
  cells(): readonly TextBlock[];
  /** The visible text of each cell, trimmed. */
  texts(): string[];
}

export interface TableBlock extends Span {
  /** The header is the first. */
  rows: RowBlock[];
}

/** A link or image that gives its destination, or the definition of a link. */
export interface LinkBlock extends Span {
  url: string;
  /** The offset after the `](` or `]:` that leads to the destination. */
  afterLabel: number;
}

export interface Blocks {
  headings: HeadingBlock[];
  paragraphs: ParagraphBlock[];
  tables: TableBlock[];
  fences: Fence[];
  inlineCode: Span[];
  html: Span[];
  links: LinkBlock[];
  /** In MDX: expressions, imports and exports. */
  scripts?: Span[];
}

export function noBlocks(): Blocks {
  return { headings: [], paragraphs: [], tables: [], fences: [], inlineCode: [], html: [], links: [] };
}

/** The parsers differ on whether trailing white space belongs to a block. */
export function trimmedEnd(text: string, end: number, earliest = 0): number {
  while (end > earliest && text.charCodeAt(end - 1) <= 32) end--;
  return end;
}

/** Ends each heading's section at the next heading that is no deeper. */
export function closeSections(headings: readonly HeadingBlock[]): void {
  const open: HeadingBlock[] = [];
  for (const heading of headings) {
    while ((open.at(-1)?.depth ?? 0) >= heading.depth) (open.pop() as HeadingBlock).sectionEnd = heading.start;
    open.push(heading);
  }
}

function fenceOf(span: Span, language: string, text: string): Fence {
  const { start } = span;
  const end = trimmedEnd(text, span.end);
  if (!/^(?:```|~~~)/.test(text.slice(start, start + 3))) return { start, end, language, code: { start, end } };
  const first = Math.min(end, lineEnd(text, start) + 1);
  const last = lineStart(text, end);
  const closed = last >= first && /^[\s>]*(?:`{3,}|~{3,})$/.test(text.slice(last, end));
  return { start, end, language, code: { start: first, end: closed ? last : end } };
}

const isIndented = ({ start, code }: Fence): boolean => start === code.start;

/** Adds a block of code. After a block quote, remark cuts one indented block into several. */
export function addCode({ fences }: Blocks, span: Span, language: string, text: string): void {
  const fence = fenceOf(span, language.toLowerCase(), text);
  const last = fences.at(-1);
  if (last && isIndented(last) && isIndented(fence) && text.slice(last.end, fence.start).trim() === '') {
    last.end = fence.end;
    last.code = { start: last.code.start, end: fence.code.end };
  } else fences.push(fence);
}

/** The opening line of a fence that runs to the end of the file for want of a closing one. */
export function openFenceOf({ fences }: Blocks, text: string): Span | undefined {
  const last = fences.at(-1);
  const isOpen =
    last &&
    last.code.start > last.start &&
    last.code.end === last.end &&
    last.code.start < last.end &&
    text.slice(last.end).trim() === '';
  return isOpen ? lineAt(text, last.start) : undefined;
}

export function htmlComments({ html }: Blocks, text: string): Span[] {
  return html.flatMap(({ start, end }) =>
    [...text.slice(start, end).matchAll(/<!--[^]*?(?:-->|$)/g)].map((match) => ({
      start: start + match.index,
      end: start + match.index + match[0].length,
    })),
  );
}

/** Code, HTML comments and the JavaScript of MDX, in order. */
export const quotedSpans = (blocks: Blocks, text: string): Span[] =>
  [
    ...blocks.fences.map(({ start, end }) => ({ start, end })),
    ...blocks.inlineCode,
    ...htmlComments(blocks, text),
    ...(blocks.scripts ?? []),
  ].sort((a, b) => a.start - b.start);
