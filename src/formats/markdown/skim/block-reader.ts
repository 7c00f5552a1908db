// Reads Markdown line by line, by CommonMark's rules for blocks and GitHub's for tables.
import { lineEnd, matchAt, skip, type Span } from '../../../model/text.js';
import {
  addCode,
  type Blocks,
  closeSections,
  noBlocks,
  type ParagraphBlock,
  type TableBlock,
  trimmedEnd,
} from '../blocks.js';
import { afterSpaces, CODE_INDENT, Containers, itemMarkerAt, refuseTabAt } from './containers.js';
import { htmlBlockIn, isRareHtmlAt } from './html.js';
import { PlainBlocks } from './plain-blocks.js';
import { countCells, isDelimiterRow } from './rows.js';
import { TextBlocks } from './text-blocks.js';
import type { ParsedText } from './visible-text.js';
import { Unsure } from '../../unsure.js';

/** The block that the next line may continue. */
type Leaf =
  | { kind: 'paragraph'; block: ParagraphBlock; lastLine: number; isLastLineOdd: boolean; isQuoted: boolean }
  | { kind: 'table'; block: TableBlock }
  | { kind: 'fence'; block: Span; marks: string; language: string }
  | { kind: 'indented' | 'comment' | 'element'; block: Span };

const HEADING = /#{1,6}(?![^ \t\n])/y;
const FENCE = /(`{3,}(?![^\n]*`)|~{3,})[ \t]*([^ \t\n]*)/y;
const FENCE_CLOSER = /(?:`+|~+)[ \t]*$/my;
const UNDERLINE = /(?:-+|=+)[ \t]*(?![^\n])/y;
/** Lines that cannot close a fence. A line with text is left after them, since the block's end is noted there. */
const LINES_OF_CODE = /(?:(?![ \t]*[`~])[^\n]*\n(?=[ \t]*\n?[ \t]*[!-~])){0,1000}/y;
const OPENS_TEXT = /[A-Za-z@|\u0080-\uffff]|\*\*[A-Za-z]/y;
const RULE = /([-*_])(?:[ \t]*\1){2,}[ \t]*(?![^\n])/y;

/** Where a heading's words end: before the `#`s that may close it. */
function headingEnd(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && text[at - 1] === '#') at--;
  return text.charCodeAt(at - 1) <= 32 ? at : end;
}

export class BlockReader {
  readonly #text: string;
  readonly #blocks = noBlocks();
  readonly #containers: Containers;
  readonly #textBlocks: TextBlocks;
  readonly #plainBlocks: PlainBlocks;
  #leaf: Leaf | undefined;
  /** Where the present line ends, with and without its trailing white space. */
  #lineEnd = 0;
  #contentEnd = 0;

  constructor(text: string, parsedText: ParsedText) {
    this.#text = text;
    this.#containers = new Containers(text);
    this.#textBlocks = new TextBlocks(text, this.#blocks, parsedText);
    this.#plainBlocks = new PlainBlocks(text, this.#blocks, this.#textBlocks);
  }

  read(): Blocks {
    const text = this.#text;
    for (let start = 0; start < text.length; start = this.#lineEnd + 1) {
      const isAtTop = this.#containers.areNone;
      if (isAtTop && !this.#leaf) start = this.#plainBlocks.readFrom(start);
      if (start === text.length) break;
      if (isAtTop && this.#leaf?.kind === 'fence') start = skip(LINES_OF_CODE, text, start);
      const end = (this.#lineEnd = lineEnd(text, start));
      this.#contentEnd = trimmedEnd(text, end, start);
      if (isAtTop && this.#readPlainLine(start)) continue;
      const at = this.#containers.continueOn(start, end);
      if (!this.#containers.areAllContinued || !this.#continuesVerbatim(at)) this.#readBlocks(at);
    }
    this.#closeLeaf();
    closeSections(this.#blocks.headings);
    return this.#blocks;
  }

  /** A short way with most lines, outside lists and quotes: a blank one, or one that can only be text. */
  #readPlainLine(start: number): boolean {
    const kind = this.#leaf?.kind;
    if (kind !== undefined && kind !== 'paragraph' && kind !== 'table') return false;
    if (this.#contentEnd === start) this.#closeLeaf();
    else if (skip(OPENS_TEXT, this.#text, start) > start) this.#readText(start, false);
    else return false;
    return true;
  }

  #extend(block: Span): void {
    block.end = this.#contentEnd;
    this.#containers.extendTo(block.end);
  }

  /** Takes a line into the open block of code or HTML, if it belongs there. */
  #continuesVerbatim(at: number): boolean {
    const leaf = this.#leaf;
    if (!leaf || leaf.kind === 'paragraph' || leaf.kind === 'table') return false;
    if (this.#contentEnd <= at) {
      if (leaf.kind === 'fence' || leaf.kind === 'element' || !this.#containers.areQuoted)
        return leaf.kind !== 'element';
      throw new Unsure('a blank line in quoted code');
    }
    const text = this.#text;
    const first = afterSpaces(text, at);
    const isIndented = first - at >= CODE_INDENT;
    if (leaf.kind === 'indented' && !isIndented) return false;
    this.#extend(leaf.block);
    if (leaf.kind === 'comment' && text.slice(at, this.#lineEnd).includes('-->')) this.#closeLeaf();
    if (leaf.kind === 'fence' && !isIndented) {
      if (text[first] === '\t' && /^\s*(?:```|~~~)/.test(text.slice(first, this.#lineEnd))) refuseTabAt(text, first);
      if (text.startsWith(leaf.marks, first) && matchAt(FENCE_CLOSER, text, first)) this.#closeLeaf(true);
    }
    return true;
  }

  #closeLeaf(isFenceClosed = false): void {
    const leaf = this.#leaf;
    if (!leaf) return;
    this.#leaf = undefined;
    if (leaf.kind === 'paragraph') this.#textBlocks.addParagraph(leaf.block, leaf.isQuoted);
    else if (leaf.kind === 'table') this.#blocks.tables.push(leaf.block);
    else if (leaf.kind === 'indented') addCode(this.#blocks, leaf.block, '', this.#text);
    else if (leaf.kind !== 'fence') this.#blocks.html.push(leaf.block);
    else if (!isFenceClosed && this.#containers.areQuoted) throw new Unsure('an open fence in a quote');
    else addCode(this.#blocks, leaf.block, leaf.language, this.#text);
  }

  /** Closes what the present line does not continue. */
  #close(): void {
    this.#closeLeaf();
    this.#containers.closeDiscontinued();
  }

  /** Starts a block that holds no other, and gives the rest of the line. */
  #startLeaf(start: number): Span {
    this.#close();
    this.#containers.addBlock();
    this.#containers.extendTo(this.#contentEnd);
    return { start, end: this.#contentEnd };
  }

  /** Reads the containers that a line opens, and the block within them. */
  #readBlocks(from: number): void {
    const text = this.#text;
    const followsParagraph = this.#paragraph !== undefined;
    for (let at = from; ;) {
      const first = afterSpaces(text, at);
      if (this.#contentEnd <= first) return this.#close();
      refuseTabAt(text, first);
      if (first - at >= CODE_INDENT) return this.#readIndented(at, first);
      if (this.#readMarkedLeaf(at, first)) return;
      const inner = this.#openContainer(at, first, followsParagraph);
      if (inner === undefined) return this.#readText(first, false);
      at = inner;
    }
  }

  #readIndented(at: number, first: number): void {
    if (this.#leaf?.kind === 'paragraph') return this.#readText(first, true);
    if (this.#leaf || !this.#containers.areAllContinued) throw new Unsure('code that ends another block');
    this.#leaf = { kind: 'indented', block: this.#startLeaf(at) };
  }

  /** The paragraph that the present line would continue with all of its containers. */
  get #paragraph(): (Leaf & { kind: 'paragraph' }) | undefined {
    return this.#leaf?.kind === 'paragraph' && this.#containers.areAllContinued ? this.#leaf : undefined;
  }

  #openContainer(at: number, first: number, followsParagraph: boolean): number | undefined {
    const text = this.#text;
    const character = text.charAt(first);
    if (character === '>') {
      this.#close();
      return this.#containers.openQuote(first);
    }
    const marker = character <= '9' ? itemMarkerAt(text, first) : undefined;
    if (marker === undefined) return undefined;
    const canInterrupt = first + marker.length < this.#contentEnd && (marker.length === 1 || /^1\D/.test(marker));
    if (followsParagraph && !canInterrupt) {
      if (this.#paragraph) return undefined;
      throw new Unsure('an item within one that interrupts a paragraph');
    }
    this.#close();
    return this.#containers.openItem(at, first, marker, this.#lineEnd);
  }

  /** Reads a block that its first character gives away. */
  #readMarkedLeaf(at: number, first: number): boolean {
    switch (this.#text[first]) {
      case '#':
        return this.#readHeading(first);
      case '`':
      case '~':
        return this.#readFence(first);
      case '<':
        return this.#readHtml(at, first);
      case '=':
      case '-':
      case '*':
      case '_':
        return this.#readUnderline(first) || this.#readRule(first);
      default:
        return false;
    }
  }

  #readHeading(first: number): boolean {
    const start = skip(HEADING, this.#text, first);
    if (start === first) return false;
    const line = this.#startLeaf(first);
    this.#textBlocks.addHeading(line, start - first, { start, end: headingEnd(this.#text, start, line.end) });
    return true;
  }

  #readFence(first: number): boolean {
    const match = matchAt(FENCE, this.#text, first);
    if (!match) return false;
    const { 1: marks = '', 2: language = '' } = match;
    if (/[\\&]/.test(language)) throw new Unsure('an escape in the name of a language');
    this.#leaf = { kind: 'fence', block: this.#startLeaf(first), marks, language };
    return true;
  }

  #readHtml(at: number, first: number): boolean {
    if (isRareHtmlAt(this.#text, first)) throw new Unsure('rare HTML');
    const line = this.#text.slice(first, this.#lineEnd);
    const kind = htmlBlockIn(line);
    if (kind === undefined || (kind === 'lone' && this.#paragraph)) return false;
    if (kind === 'lone' && this.#leaf) throw new Unsure('a tag that may end another block');
    this.#leaf = { kind: kind === 'comment' ? 'comment' : 'element', block: this.#startLeaf(at) };
    if (kind === 'comment' && line.includes('-->')) this.#closeLeaf();
    return true;
  }

  #readUnderline(first: number): boolean {
    const paragraph = this.#paragraph;
    if (!paragraph || !matchAt(UNDERLINE, this.#text, first)) return false;
    const { block, isQuoted } = paragraph;
    if (block.opens && this.#text[block.start] === '[') throw new Unsure('a checkbox in a heading');
    const heading = { start: block.start, end: block.end };
    this.#leaf = undefined;
    this.#extend(heading);
    this.#textBlocks.addHeading(heading, this.#text[first] === '=' ? 1 : 2, block, isQuoted);
    return true;
  }

  #readRule(first: number): boolean {
    if (skip(RULE, this.#text, first) === first) return false;
    this.#startLeaf(first);
    return true;
  }

  /** Reads a line of a paragraph or of a table. */
  #readText(first: number, isIndented: boolean): void {
    const leaf = this.#leaf;
    const containers = this.#containers;
    if (leaf?.kind !== 'paragraph' || this.#text[first + 1] === '^') this.#textBlocks.refuseDefinitionAt(first);
    if (leaf?.kind === 'table' && containers.areAllContinued) this.#addRow(leaf.block, first);
    else if (leaf?.kind !== 'paragraph') this.#startParagraph(first);
    else if (!this.#readDelimiterRow(leaf, first, isIndented)) {
      leaf.lastLine = first;
      leaf.isLastLineOdd = isIndented || !containers.areAllContinued;
      this.#extend(leaf.block);
    }
  }

  #startParagraph(start: number): void {
    const containers = this.#containers;
    this.#close();
    const block = { start, end: start, item: containers.item, opens: containers.addBlock() };
    this.#extend(block);
    this.#leaf = { kind: 'paragraph', block, lastLine: start, isLastLineOdd: false, isQuoted: containers.areQuoted };
  }

  #addRow(table: TableBlock, start: number): void {
    table.rows.push(this.#textBlocks.rowAt(start, this.#lineEnd));
    this.#extend(table);
    table.end = this.#lineEnd;
  }

  /** Makes the last line of a paragraph the header of a table. */
  #readDelimiterRow(paragraph: Leaf & { kind: 'paragraph' }, first: number, isIndented: boolean): boolean {
    const text = this.#text;
    if (!'|:-'.includes(text.charAt(first)) || !isDelimiterRow(text.slice(first, this.#lineEnd))) return false;
    const { block, lastLine } = paragraph;
    const header = { start: lastLine, end: lineEnd(text, lastLine) };
    if (countCells(text, header) !== countCells(text, { start: first, end: this.#lineEnd })) return false;
    const isPlain =
      text[lastLine] === '|' || (block.start === lastLine && /^\w.*\|/.test(text.slice(lastLine, header.end)));
    if (!isPlain || isIndented || paragraph.isLastLineOdd || !this.#containers.areAllContinued)
      throw new Unsure('an odd table');

    if (block.start < lastLine) {
      block.end = trimmedEnd(text, text.lastIndexOf('\n', lastLine));
      this.#closeLeaf();
    }
    const table = { start: lastLine, end: this.#lineEnd, rows: [this.#textBlocks.rowAt(lastLine, header.end)] };
    this.#containers.extendTo(this.#contentEnd);
    this.#leaf = { kind: 'table', block: table };
    return true;
  }
}
