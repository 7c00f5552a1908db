// Adds the blocks that hold text, with the inlines in them.
import { indexOrEnd, matchAt, type Span } from '../../../model/text.js';
import { type Blocks, type ParagraphBlock, type RowBlock } from '../blocks.js';
import { holdsOnlyPlainCode, inlinesOf, SIGNS_OF_INLINE } from './inlines.js';
import { Row } from './rows.js';
import { Unsure } from '../../unsure.js';
import { type ParsedText, trimmed, visibleTextOf } from './visible-text.js';

/** `[kiln]: kiln.md`, or a footnote. Either changes what brackets mean everywhere else. */
const DEFINITION = /\[(?:[^\]\\]|\\[^]){0,1000}\]:/y;

export class TextBlocks {
  readonly #text: string;
  readonly #blocks: Blocks;
  readonly #parsedText: ParsedText;
  readonly #nextSigns = SIGNS_OF_INLINE.map((sign) => ({ sign, at: -1 }));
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
    const visibleText = (): string =>
      visibleTextOf(trimmed(this.#text, content.start, content.end)) ?? this.#parsedText(start);
    this.#blocks.headings.push({ start, end, depth, sectionEnd: this.#text.length, visibleText });
  }

  rowAt(start: number, end: number): RowBlock {
    const row = new Row(this.#text, start, end, this.#parsedText);
    if (this.#mayHoldInlines(row) && !this.#addPlainCode(row))
      for (const content of row.contents()) this.#addInlines(content, false);
    return row;
  }

  /** Spans are asked about in order, so the text is searched once. */
  #mayHoldInlines({ start, end }: Span): boolean {
    if (this.#nextSign < start) this.#findNextSign(start);
    return this.#nextSign < end;
  }

  #findNextSign(from: number): void {
    this.#nextSign = this.#text.length;
    for (const next of this.#nextSigns) {
      if (next.at < from) next.at = indexOrEnd(this.#text, next.sign, from);
      this.#nextSign = Math.min(this.#nextSign, next.at);
    }
  }

  /** Adds the inlines of a text whose only ones are code between single backticks, and says whether it is such. */
  #addPlainCode({ start, end }: Span): boolean {
    const written = this.#text.slice(start, end);
    if (!holdsOnlyPlainCode(written)) return false;
    for (let open = written.indexOf('`'); open >= 0;) {
      const after = written.indexOf('`', open + 1) + 1;
      this.#blocks.inlineCode.push({ start: start + open, end: start + after });
      open = written.indexOf('`', after);
    }
    return true;
  }

  #addInlines(span: Span, isQuoted: boolean): void {
    if (!this.#mayHoldInlines(span) || this.#addPlainCode(span)) return;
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
