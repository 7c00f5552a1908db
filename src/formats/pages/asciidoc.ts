// The headings, lists, tables and paragraphs of AsciiDoc. An included file is read by itself, and attributes are not filled in.
import type { ReadProblem } from '../../model/facts.js';
import { type Line, linesOf, type Span, spanOf } from '../../model/text.js';
import type { Blocks } from '../markdown/blocks.js';
import { asciiDocRows } from './asciidoc-table.js';
import { isBlank, PageBuilder } from './builder.js';
import { csvTableRows } from './csv-table.js';

const HEADING = /^(={1,6}|#{1,6}) +\S/;
const BULLET = /^\s*(\*{1,5}|\.{1,5}|-|\d+\.)\s+(?=\S)/;
const TERM = /^\s*(\S[^\n]{0,200}?)(?::{2,4}|;;)(?:\s+|$)/d;
const ANCHOR = /^\[(?:\[|#|id=["']?)([^\],.%"'\s]+(?:\.\d+)*)[^\]]*\]{1,2}$/d;
const LITERAL_MARK = /^(?:-{4,}|\.{4,}|\/{4,}|\+{4,}|```(?=[\w-]*$))/;
const TABLE_MARK = /^[|,]={3,}$/;
/** The lines round an example, a sidebar or a quote, and those that set attributes. */
const NO_TEXT = /^(?:={4,}|\*{4,}|_{4,}|--|\[.*\]|:!?[\w-]+!?:(?: .*)?|\w+::\S*\[.*\])$/;

/** Each method reads a block at a line, if one of its kind starts there, and gives the line after it. */
class AsciiDocReader {
  readonly page: PageBuilder;
  readonly #text: string;
  readonly #lines: Line[];
  readonly #problems: ReadProblem[];
  /** The `[…]` line above the block that is next. */
  #attributes = '';
  /** A `+` line joins the next block to the item above it. */
  #isJoined = false;

  constructor(text: string, problems: ReadProblem[]) {
    this.page = new PageBuilder(text);
    this.#text = text;
    this.#problems = problems;
    this.#lines = linesOf(text).map((line) => ({ ...line, text: line.text.trimEnd() }));
    for (let index = 0, line; (line = this.#lines[index]);)
      index = this.#delimited(line, index) ?? this.#markup(line, index) ?? this.#words(line, index);
  }

  #delimited(line: Line, index: number): number | undefined {
    const mark = LITERAL_MARK.exec(line.text)?.[0] ?? TABLE_MARK.exec(line.text)?.[0];
    if (mark === undefined || (mark !== line.text && mark !== '```')) return undefined;
    let close = index + 1;
    while (close < this.#lines.length && this.#lines[close]?.text !== mark) close++;
    const body = this.#lines.slice(index + 1, close);
    if (TABLE_MARK.test(mark)) this.#table(body, mark.startsWith(',') || /format=["']?csv/.test(this.#attributes));
    else this.page.literal({ start: line.start, end: this.#lines[close]?.end ?? this.#text.length });
    if (close === this.#lines.length) {
      const message = `This block is never closed, so what follows it was not checked. Close it with ${mark}.`;
      this.#problems.push({ ...spanOf(line), kind: 'unclosed', message });
    }
    this.#attributes = '';
    return close + 1;
  }

  #table(body: readonly Line[], isCsv: boolean): void {
    const span = { start: body[0]?.start ?? 0, end: body.at(-1)?.end ?? 0 };
    const rows = isCsv ? csvTableRows(this.#text, body) : asciiDocRows(this.#text, span, this.#attributes);
    // A first row with no ID heads its table in any case, marked so or not.
    this.page.table(rows, /(?<!no)header/.test(this.#attributes));
  }

  #markup(line: Line, index: number): number | undefined {
    const { text, start, end } = line;
    const depth = HEADING.exec(text)?.[1]?.length;
    const [from, to = 0] = ANCHOR.exec(text)?.indices?.[1] ?? [];
    if (depth !== undefined) this.page.heading({ start, end: start + text.length }, depth);
    else if (from !== undefined) this.page.anchor({ start: start + from, end: start + to });
    else if (text.startsWith('//')) this.page.literal({ start, end });
    else if (text === '+') this.#isJoined = true;
    else if (!isBlank(line) && !NO_TEXT.test(text)) return undefined;
    if (text.startsWith('[')) this.#attributes += text;
    this.page.endParagraph();
    return index + 1;
  }

  #words(line: Line, index: number): number {
    const [opening, bullet] = BULLET.exec(line.text) ?? [];
    const term = opening === undefined ? TERM.exec(line.text) : null;
    const isBlockTitle = /^\.[^.\s]/.test(line.text);
    if (opening === undefined && isBlank(this.#lines[index - 1]) && !this.#isJoined) this.page.endItems();
    this.#isJoined = false;
    if (!isBlockTitle) this.#attributes = '';
    if (term) return this.#term(line, term, index);
    if (opening === undefined) this.page.prose({ start: line.start + Number(isBlockTitle), end: line.end });
    else this.page.item(line, opening.length, /^[*.]+$/.test(bullet ?? '') ? (bullet?.length ?? 1) : 1);
    return index + 1;
  }

  /** `Name:: text`, where the text may also start on the next line. */
  #term(line: Line, term: RegExpExecArray, index: number): number {
    const [from = 0, to = 0] = term.indices?.[1] ?? [];
    const goesOn = (next: Line | undefined): boolean =>
      !isBlank(next) && ![TERM, NO_TEXT, HEADING, LITERAL_MARK, TABLE_MARK].some((each) => each.test(next?.text ?? ''));
    let last = index;
    while (goesOn(this.#lines[last + 1])) last++;
    const description: Span = { start: line.start + term[0].length, end: this.#lines[last]?.end ?? line.end };
    this.page.term({ start: line.start + from, end: line.start + to }, description);
    return last + 1;
  }
}

export const asciiDocBlocks = (text: string, problems: ReadProblem[]): Blocks =>
  new AsciiDocReader(text, problems).page.done();
