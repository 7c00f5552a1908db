// The headings, lists, tables and paragraphs of reStructuredText.
import { type Line, linesOf, type Span } from '../../model/text.js';
import type { Blocks } from '../markdown/blocks.js';
import { indentOf, isBlank, PageBuilder } from './builder.js';
import { csvTableRows } from './csv-table.js';
import { COLUMNS_BORDER, columnsTable, GRID_BORDER, gridTable, listTableRows } from './rst-tables.js';

export const ADORNMENT = /^([!-/:-@[-`{-~])\1{2,}\s*$/;
const BULLET = /^\s*(?:[-*+•]|(?:\d+|#)[.)]|\((?:\d+|#)\))\s+/;
const DIRECTIVE = /^\s*\.\. +([\w:-]+?) ?::\s*/;
const LABEL = /^\s*\.\. _([^:\s]+):\s*$/d;
const FIELD = /^\s*:([^:\s][^:]{0,80}):(?:\s|$)/d;
const OPTION = /^\s*:[\w-]+:(?:\s|$)/;
/** Their bodies are a part of the page. Any other directive holds code, or is another tool's to read. */
const CONTAINER = /^(?:table|admonition|note|important|warning|attention|caution|topic|sidebar|container|only|rubric)$/;

function groupIn({ start }: Line, match: RegExpExecArray): Span {
  const [from = 0, to = 0] = match.indices?.[1] ?? [];
  return { start: start + from, end: start + to };
}

/** Each method reads a block at a line, if one of its kind starts there, and gives the line after it. */
class RstReader {
  readonly page: PageBuilder;
  readonly #text: string;
  readonly #lines: Line[];
  /** A heading's depth is the order in which its style first appears. */
  readonly #styles: string[] = [];

  constructor(text: string) {
    this.page = new PageBuilder(text);
    this.#text = text;
    this.#lines = linesOf(text);
    for (let index = 0, line; (line = this.#lines[index]);) {
      if (isBlank(line)) this.page.endParagraph();
      index = isBlank(line)
        ? index + 1
        : (this.#heading(line, index) ??
          this.#markup(line, index) ??
          this.#table(line, index) ??
          this.#words(line, index));
    }
  }

  /** The line after the last one that is indented further than a column. */
  #endOfBody(index: number, indent: number): number {
    let last = index;
    for (let next = index + 1, line; (line = this.#lines[next]); next++) {
      if (isBlank(line)) continue;
      if (indentOf(line) <= indent) break;
      last = next;
    }
    return last + 1;
  }

  #spanUpTo(start: number, after: number): Span {
    return { start, end: Math.max(start, this.#lines[after - 1]?.end ?? 0) };
  }

  #heading(line: Line, index: number): number | undefined {
    const hasOverline = ADORNMENT.test(line.text);
    const [title, underline] = this.#lines.slice(index + Number(hasOverline), index + 3);
    const mark = underline && ADORNMENT.exec(underline.text)?.[1];
    if (!title || !mark || isBlank(title) || (!hasOverline && indentOf(title) > 0)) return undefined;
    const style = hasOverline ? mark + mark : mark;
    if (!this.#styles.includes(style)) this.#styles.push(style);
    this.page.heading({ start: title.start + indentOf(title), end: title.end }, this.#styles.indexOf(style) + 1);
    return index + 2 + Number(hasOverline);
  }

  /** A label, a directive or a comment. */
  #markup(line: Line, index: number): number | undefined {
    if (!/^\s*\.\.(?: |$)/.test(line.text)) return undefined;
    this.page.endParagraph();
    this.page.endItems(indentOf(line));
    const label = LABEL.exec(line.text);
    const [opening = '', name = ''] = DIRECTIVE.exec(line.text) ?? [];
    if (label) this.page.anchor(groupIn(line, label));
    else if (CONTAINER.test(name) && line.text.length > opening.length)
      this.page.prose({ start: line.start + opening.length, end: line.end });
    if (label ?? CONTAINER.test(name)) return index + 1;

    const after = this.#endOfBody(index, indentOf(line));
    const below = this.#lines.slice(index + 1, after);
    const first = below.findIndex((each) => !isBlank(each) && !OPTION.test(each.text));
    const body = first < 0 ? [] : below.slice(first);
    const hasHeader = below.some(({ text }) => /^\s*:header-rows: *[1-9]/.test(text));
    if (name === 'list-table') this.page.table(listTableRows(body), hasHeader);
    else if (name === 'csv-table') this.#csvTable(below, body, hasHeader);
    else this.page.literal(this.#spanUpTo(line.start, after));
    return after;
  }

  #csvTable(below: readonly Line[], body: readonly Line[], hasHeader: boolean): void {
    const option = below.find(({ text }) => /^\s*:header: /.test(text));
    const header = option ? [{ ...option, start: option.start + option.text.indexOf(': ') + 1 }] : [];
    const rows = [...csvTableRows(this.#text, header), ...csvTableRows(this.#text, body)];
    this.page.table(rows, hasHeader || option !== undefined);
  }

  #table(line: Line, index: number): number | undefined {
    const isGrid = GRID_BORDER.test(line.text);
    if (!isGrid && !COLUMNS_BORDER.test(line.text)) return undefined;
    const endsAt = (at: number): boolean =>
      isGrid
        ? !/^\s*[+|]/.test(this.#lines[at + 1]?.text ?? '')
        : isBlank(this.#lines[at + 1]) && COLUMNS_BORDER.test(this.#lines[at]?.text ?? '');
    let last = index + 1;
    while (last < this.#lines.length && !endsAt(last)) last++;
    const { rows, hasHeader } = (isGrid ? gridTable : columnsTable)(this.#lines.slice(index, last + 1));
    this.page.table(rows, hasHeader);
    return last + 1;
  }

  /** An item, a field, a term with its definition, or a line of a paragraph. */
  #words(line: Line, index: number): number {
    const indent = indentOf(line);
    const bullet = BULLET.exec(line.text)?.[0];
    const next = this.#lines[index + 1];
    const isTerm = !bullet && /^\s*\S*[^\s:]$/.test(line.text) && next && !isBlank(next) && indentOf(next) > indent;
    const field = FIELD.exec(line.text);
    // A field such as `:Status:` is a line of the text round it.
    const name = field && /\d/.test(field[1] ?? '') ? groupIn(line, field) : undefined;
    if (!bullet) this.page.endItems(indent);
    if (name ?? isTerm) {
      const after = this.#endOfBody(index, indent);
      const term = name ?? { start: line.start + indent, end: line.end };
      this.page.term(term, this.#spanUpTo(term.end + 1, after));
      return after;
    }
    if (bullet) this.page.item(line, bullet.length, indent);
    else this.page.prose(line);
    if (!line.text.trimEnd().endsWith('::')) return index + 1;
    const after = this.#endOfBody(index, bullet?.length ?? indent);
    if (after > index + 1) this.page.literal(this.#spanUpTo(line.end, after));
    return after;
  }
}

export const rstBlocks = (text: string): Blocks => new RstReader(text).page.done();
