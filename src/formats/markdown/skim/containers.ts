// The block quotes and list items that are open at a line.
import { matchAt } from '../../../model/text.js';
import type { ItemBlock } from '../blocks.js';
import { Unsure } from '../../unsure.js';

/** This many spaces make a line code. */
export const CODE_INDENT = 4;

export function afterSpaces(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === 32) at++;
  return at;
}

/** The width of a tab depends on its column. */
export function refuseTabAt(text: string, offset: number): void {
  if (text.charCodeAt(offset) === 9) throw new Unsure('a tab indents');
}

const afterQuoteMark = (text: string, mark: number): number => mark + (text[mark + 1] === ' ' ? 2 : 1);

interface Container {
  kind: 'document' | 'quote' | 'item';
  /** Itself, or the nearest list item round it. */
  item: ItemBlock | undefined;
  /** Of an item: the indent that continues it. */
  width: number;
  isEmpty: boolean;
  /** The list that is its last block so far. `mark` is the bullet, or what follows the number. */
  list: { mark: string; start: number } | undefined;
}

const containerOf = (kind: Container['kind'], item: ItemBlock | undefined, width = 0): Container => ({
  kind,
  item,
  width,
  isEmpty: true,
  list: undefined,
});

const ITEM_MARKER = /(?:[-*+]|\d{1,9}[.)])(?![^ \t\n])/y;

export const itemMarkerAt = (text: string, offset: number): string | undefined =>
  matchAt(ITEM_MARKER, text, offset)?.[0];

export class Containers {
  readonly #text: string;
  readonly #open = [containerOf('document', undefined)];
  /** How many of them the present line lies in. */
  #continued = 1;

  constructor(text: string) {
    this.#text = text;
  }

  get #innermost(): Container {
    return this.#open[this.#open.length - 1] as Container;
  }

  get item(): ItemBlock | undefined {
    return this.#innermost.item;
  }

  get areNone(): boolean {
    return this.#open.length === 1;
  }

  get areAllContinued(): boolean {
    return this.#continued === this.#open.length;
  }

  get areQuoted(): boolean {
    return !this.areNone && this.#open.some(({ kind }) => kind === 'quote');
  }

  /** Passes the marks and indents with which a line continues them, and gives the offset after those. */
  continueOn(start: number, end: number): number {
    const text = this.#text;
    let at = start;
    for (this.#continued = 1; this.#continued < this.#open.length; this.#continued++) {
      const container = this.#open[this.#continued] as Container;
      const first = afterSpaces(text, at);
      if (container.kind === 'quote') {
        refuseTabAt(text, first);
        if (text[first] !== '>' || first - at >= CODE_INDENT) break;
        at = afterQuoteMark(text, first);
        this.extendTo(first + 1, this.#continued);
      } else if (first === end) {
        // An item may open with one blank line, but not with two.
        if (container.isEmpty) container.width = Infinity;
      } else if (first - at >= container.width) at += container.width;
      else {
        refuseTabAt(text, first);
        break;
      }
    }
    return at;
  }

  /** Lets the items among the outermost `count` end at an offset. */
  extendTo(end: number, count = this.#open.length): void {
    for (let index = 1; index < count; index++) {
      const { item } = this.#open[index] as Container;
      if (item) item.end = end;
    }
  }

  closeDiscontinued(): void {
    while (this.#open.length > this.#continued) this.#open.pop();
  }

  /** Notes a block in the innermost one, and gives the list item that the block opens. */
  addBlock(): ItemBlock | undefined {
    const parent = this.#innermost;
    const opens = parent.isEmpty && parent.kind === 'item' ? parent.item : undefined;
    parent.isEmpty = false;
    parent.list = undefined;
    return opens;
  }

  /** Gives the offset of what is quoted. */
  openQuote(mark: number): number {
    this.addBlock();
    this.#continued = this.#open.push(containerOf('quote', this.item));
    this.extendTo(mark + 1);
    return afterQuoteMark(this.#text, mark);
  }

  /** `from` is where the item's indent starts. Gives the offset of its content. */
  openItem(from: number, start: number, marker: string, lineEnd: number): number {
    const parent = this.#innermost;
    const mark = marker.charAt(marker.length - 1);
    parent.isEmpty = false;
    if (parent.list?.mark !== mark) parent.list = { mark, start };

    const end = start + marker.length;
    const first = afterSpaces(this.#text, end);
    refuseTabAt(this.#text, first);
    const content = first === lineEnd || first - end > CODE_INDENT ? end + 1 : first;
    const item = { start, end, depth: (parent.item?.depth ?? 0) + 1, list: parent.list.start };
    this.#continued = this.#open.push(containerOf('item', item, content - from));
    this.extendTo(end);
    return Math.min(content, lineEnd);
  }
}
