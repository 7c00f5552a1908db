// Collects the blocks of a page that is read line by line, in the form that Markdown's have.
import { lineEnd, type Line, type Span, textOf } from '../../model/text.js';
import { oneLine } from '../../model/words.js';
import { type Blocks, closeSections, type ItemBlock, noBlocks, type ParagraphBlock } from '../markdown/blocks.js';
import type { RowBlock } from '../markdown/blocks.js';

/** A cell may go on over several lines. Its span is where it opens. */
export interface PageCell extends Span {
  text: string;
}

export interface PageRow extends Span {
  cells: PageCell[];
}

/** The bullets that Markdown has too, and that the readers of a line pass over by themselves. */
const COMMON_BULLET = /^\s*(?:[-*+]|\d+[.)])\s/;

const visible = (text: string): string => oneLine(text.replace(/\*+|`+/g, ''));

const rowBlockOf = ({ start, end, cells }: PageRow): RowBlock => ({
  start,
  end,
  cells: () => cells.map((cell) => ({ start: cell.start, end: cell.end, visibleText: () => visible(cell.text) })),
  texts: () => cells.map(({ text }) => visible(text)),
});

export const isBlank = (line: Line | undefined): boolean => line === undefined || line.text.trim() === '';

export const indentOf = ({ text }: Line): number => text.search(/\S/);

export class PageBuilder {
  readonly #text: string;
  readonly #blocks = noBlocks();
  /** The list items that are still open, outermost first, with the level of each. */
  readonly #items: { item: ItemBlock; level: number }[] = [];
  #paragraph: ParagraphBlock | undefined;
  /** A label that stands before the block that it names. */
  #anchor: Span | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  endParagraph(): void {
    this.#paragraph = undefined;
  }

  /** Ends the items at this level and deeper. */
  endItems(level = -1): void {
    while ((this.#items.at(-1)?.level ?? -2) >= level) this.#items.pop();
  }

  heading(title: Span, depth: number): void {
    this.#startBlock();
    this.endItems();
    const words = visible(textOf(this.#text, title).replace(/^[=#]+ /, ''));
    const heading = { start: title.start, end: title.end, depth, sectionEnd: this.#text.length };
    this.#blocks.headings.push({ ...heading, visibleText: () => words });
    this.#nameByAnchor(title);
  }

  /** `markLength` is that of the line's indent and bullet. */
  item(line: Line, markLength: number, level: number): void {
    this.#startBlock();
    const sibling = this.#items.findLast((open) => open.level === level)?.item;
    this.endItems(level);
    const start = line.start + (COMMON_BULLET.test(line.text) ? indentOf(line) : markLength);
    const item = { start, end: line.end, depth: this.#items.length + 1, list: sibling?.list ?? start };
    this.#items.push({ item, level });
    this.#blocks.paragraphs.push((this.#paragraph = { start, end: line.end, opens: item, item }));
    this.#reach(line.end);
    this.#nameByAnchor(this.#paragraph);
  }

  prose({ start, end }: Span): void {
    if (this.#paragraph) this.#paragraph.end = end;
    else {
      this.#paragraph = { start, end, opens: undefined, item: this.#items.at(-1)?.item };
      this.#blocks.paragraphs.push(this.#paragraph);
      this.#nameByAnchor(this.#paragraph);
    }
    this.#reach(end);
  }

  /** Code, a comment, or anything else that is not read for definitions. */
  literal({ start, end }: Span): void {
    this.#startBlock();
    this.#anchor = undefined;
    this.#blocks.fences.push({ start, end, language: '', code: { start, end } });
    this.#reach(end);
  }

  table(rows: readonly PageRow[], hasHeader: boolean): void {
    this.#startBlock();
    this.#anchor = undefined;
    const [first] = rows;
    if (!first) return;
    const all = hasHeader ? rows : [{ start: first.start, end: first.start, cells: [] }, ...rows];
    this.#addTable(all);
    this.#reach(rows.at(-1)?.end ?? 0);
  }

  /** An entry of a definition list reads as the row of a table. */
  term(name: Span, description: Span): void {
    this.#startBlock();
    this.#addTerm(name, description);
    this.#reach(description.end);
  }

  anchor(name: Span): void {
    this.#anchor = name;
  }

  done(): Blocks {
    closeSections(this.#blocks.headings);
    return this.#blocks;
  }

  #startBlock(): void {
    this.#paragraph = undefined;
  }

  #reach(end: number): void {
    for (const { item } of this.#items) item.end = end;
  }

  /** A label names the text below it, up to the next blank line, unless that text opens with the label itself. */
  #nameByAnchor({ start }: Span): void {
    const name = this.#anchor;
    this.#anchor = undefined;
    if (!name || this.#text.slice(start, lineEnd(this.#text, start)).includes(textOf(this.#text, name))) return;
    const blank = this.#text.indexOf('\n\n', start);
    this.#addTerm(name, { start, end: blank < 0 ? this.#text.length : blank });
  }

  #addTerm(name: Span, description: Span): void {
    const cells = [name, description].map(({ start, end }) => ({ start, end, text: this.#text.slice(start, end) }));
    const at = { start: name.start, end: name.start };
    const header = ['Term', 'Description'].map((text) => ({ ...at, text }));
    this.#addTable([
      { ...at, cells: header },
      { start: name.start, end: description.end, cells },
    ]);
  }

  #addTable(rows: readonly PageRow[]): void {
    this.#blocks.tables.push({ start: rows[0]?.start ?? 0, end: rows.at(-1)?.end ?? 0, rows: rows.map(rowBlockOf) });
  }
}
