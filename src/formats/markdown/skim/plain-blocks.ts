// Most blocks stand at the left margin, in their simplest form. One pattern finds such a block whole, and shows that
// nothing continues it, which takes far fewer steps than reading it line by line.
import { anyOf, sequence } from '../../../model/patterns.js';
import { lineEnd, skip, textOf } from '../../../model/text.js';
import { type Blocks, trimmedEnd } from '../blocks.js';
import { countCells, isDelimiterRow } from './rows.js';
import type { TextBlocks } from './text-blocks.js';

/** What opens a line of text, and no other block: a word, a tag, emphasis or code. */
const OPENS_TEXT = anyOf(/[A-Za-z@("\u0080-\uffff]/, /[*_]{1,2}[A-Za-z]/, /`[^`\n]/);
const REST = /[^\n]*\n/.source;
const BLANK_LINES = /(?: *\n){1,100}/.source;
const OPENS_HEADING = /#{1,6} /.source;
const ENDS_ANY = anyOf(/ *\n/, /$/, OPENS_HEADING);

/** With no `#` or space at its end. */
const HEADING = sequence([OPENS_HEADING, /(?=[^\n]*[^\0- #]\n)/], 'y');
const PARAGRAPH = sequence([`(?:${OPENS_TEXT}${REST}){1,100}`, `(?=${ENDS_ANY}|[-*] ${OPENS_TEXT})`], 'y');
const TABLE = sequence([`(?:\\|${REST}){2,1000}`, `(?=${ENDS_ANY})`], 'y');

/** A list whose items are a line each. What follows it is neither indented nor an item. */
function listWith(marker: string): string {
  const item = `${marker} (?:\\[[ xX]\\] )?${OPENS_TEXT}${REST}`;
  const after = anyOf(`(?:${BLANK_LINES})?(?:$|${OPENS_HEADING})`, `${BLANK_LINES}${anyOf(OPENS_TEXT, /\||```|---/)}`);
  return `(?:${item}){1,1000}(?=${after})`;
}
const LIST = sequence([anyOf(...['-', '\\*', '\\d{1,9}\\.'].map(listWith))], 'y');

/** Each reader gives the offset after the block at `start`, or `start` where there is no such block. */
export class PlainBlocks {
  readonly #text: string;
  readonly #blocks: Blocks;
  readonly #textBlocks: TextBlocks;

  constructor(text: string, blocks: Blocks, textBlocks: TextBlocks) {
    this.#text = text;
    this.#blocks = blocks;
    this.#textBlocks = textBlocks;
  }

  /** Reads as many as follow one another. No block may be open at `from`. */
  readFrom(from: number): number {
    for (let start = from; ;) {
      const end = this.#read(start);
      if (end === start) return start;
      start = end;
    }
  }

  #read(start: number): number {
    const first = this.#text.charAt(start);
    if (first === '\n') return start + 1;
    if (first === '#') return this.#readHeading(start);
    if (first === '|') return this.#readTable(start);
    const end = this.#readParagraph(start);
    return end > start ? end : this.#readList(start);
  }

  #readHeading(start: number): number {
    const words = skip(HEADING, this.#text, start);
    if (words === start) return start;
    const end = lineEnd(this.#text, words);
    this.#textBlocks.addHeading({ start, end }, words - start - 1, { start: words - 1, end });
    return end + 1;
  }

  #readParagraph(start: number): number {
    const after = skip(PARAGRAPH, this.#text, start);
    if (after === start) return start;
    const end = trimmedEnd(this.#text, after);
    this.#textBlocks.addParagraph({ start, end, item: undefined, opens: undefined }, false);
    return after;
  }

  #readList(list: number): number {
    const text = this.#text;
    const after = skip(LIST, text, list);
    for (let start = list, last; start < after; start = last + 1) {
      last = lineEnd(text, start);
      const end = trimmedEnd(text, last);
      const item = { start, end, depth: 1, list };
      this.#textBlocks.addParagraph({ start: text.indexOf(' ', start) + 1, end, item, opens: item }, false);
    }
    return after;
  }

  #readTable(start: number): number {
    const text = this.#text;
    const after = skip(TABLE, text, start);
    if (after === start) return start;
    const header = { start, end: lineEnd(text, start) };
    const delimiter = { start: header.end + 1, end: lineEnd(text, header.end + 1) };
    if (!isDelimiterRow(textOf(text, delimiter)) || countCells(text, header) !== countCells(text, delimiter))
      return start;
    const rows = [this.#textBlocks.rowAt(start, header.end)];
    for (let from = delimiter.end + 1, to; from < after; from = to + 1) {
      to = lineEnd(text, from);
      rows.push(this.#textBlocks.rowAt(from, to));
    }
    this.#blocks.tables.push({ start, end: after - 1, rows });
    return after;
  }
}
