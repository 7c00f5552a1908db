// Adds the blocks that hold text, with the inlines in them.
import { matchAt, type Span } from '../../../model/text.js';
import { type Blocks, type ParagraphBlock, type RowBlock, trimmedEnd } from '../blocks.js';
import { inlinesOf, SIGN_OF_INLINE } from './inlines.js';
import { cellsOf, checkRow } from './rows.js';
import { Unsure } from '../../unsure.js';
import { visibleTextOf } from './visible-text.js';

/** The visible text of the heading or cell at an offset, from a parser. */
export type ParsedText = (start: number) => string;

/** `[kiln]: kiln.md`, or a footnote. Either changes what brackets mean everywhere else. */
const DEFINITION = /\[(?:[^\]\\]|\\[^]){0,1000}\]:/y;

export class TextBlocks {
  readonly #text: string;
  readonly #blocks: Blocks;
  readonly #parsedText: ParsedText;
  #nextSign = -1;

  constructor(text: string, blocks: Blocks, parsedText: ParsedText) {
    this.#text = text;
    this.#blocks = blocks;
    this.#parsedText = parsedText;
  }

  refuseDefinitionAt(offset: number): void {
    if (this.#text[offset] === '[' && matchAt(DEFINITION, this.#text, offset)) throw new Unsure('a definition');
  }

  addParagraph(paragraph: ParagraphBlock, isQuoted: boolean): void {
    this.#addInlines(paragraph, isQuoted);
    if (paragraph.opens) paragraph.start = paragraph.opens.start;
    this.#blocks.paragraphs.push(paragraph);
  }

  addHeading({ start, end }: Span, depth: number, content: Span, isQuoted = false): void {
    this.#addInlines(content, isQuoted);
    const visibleText = (): string => visibleTextOf(this.#trimmed(content)) ?? this.#parsedText(start);
    this.#blocks.headings.push({ start, end, depth, sectionEnd: this.#text.length, visibleText });
  }

  rowAt(start: number, end: number): RowBlock {
    const text = this.#text;
    const row: RowBlock = {
      start,
      end,
      cells: () =>
        cellsOf(text, row).map((cell) => ({
          start: cell.start,
          end: cell.end,
          // Even in code, the backslash before a bar is no part of a cell's text.
          visibleText: () =>
            visibleTextOf(this.#trimmed(cell.content).replaceAll('\\|', '|')) ?? this.#parsedText(cell.start),
        })),
    };
    checkRow(text.slice(start, end));
    if (this.#mayHoldInlines(row)) for (const { content } of cellsOf(text, row)) this.#addInlines(content, false);
    return row;
  }

  #trimmed({ start, end }: Span): string {
    let first = start;
    while (first < end && this.#text.charCodeAt(first) <= 32) first++;
    return this.#text.slice(first, trimmedEnd(this.#text, end));
  }

  /** Spans are asked about in order, so the text is searched once. */
  #mayHoldInlines({ start, end }: Span): boolean {
    if (this.#nextSign < start) this.#nextSign = matchAt(SIGN_OF_INLINE, this.#text, start)?.index ?? Infinity;
    return this.#nextSign < end;
  }

  #addInlines(span: Span, isQuoted: boolean): void {
    if (!this.#mayHoldInlines(span)) return;
    const written = this.#text.slice(span.start, span.end);
    // The `>` that opens the next line would close a tag.
    if (isQuoted && /<[A-Za-z/!][^<>\n]*\n/.test(written)) throw new Unsure('HTML over quoted lines');
    const { inlineCode, html, links } = this.#blocks;
    for (const inline of inlinesOf(written)) {
      const start = span.start + inline.start;
      const end = span.start + inline.end;
      if (inline.kind === 'code') inlineCode.push({ start, end });
      else if (inline.kind === 'html') html.push({ start, end });
      else if ('url' in inline) links.push({ start, end, url: inline.url, afterLabel: span.start + inline.afterLabel });
    }
  }
}
