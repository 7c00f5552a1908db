// Reads everyday YAML line by line, in a fraction of the library's time. It never guesses: at anything rare or wrong it
// gives way to the library. The tests hold it to the library's nodes, with their positions.
import { matchAt, skip } from '../../model/text.js';
import { ifSure, Unsure } from '../unsure.js';
import type { Pair, YamlNode } from './nodes.js';
import { blockScalarAt, scalarAt, SPACES, valueOnLine } from './skim-values.js';

const REST_OF_LINE = /(?: +#.*| *)(?:\n|$)/y;
const BLANK_OR_COMMENT = /( *)(?:(#).*)?(?:\n|(?<=.)$)/y;
const DASH = /-(?: +|(?=\n))/y;
const COLON = /:(?: +|(?=\n|$))/y;
const LONGEST_KEY = 1000;

class Skimmer {
  readonly #text: string;
  /** Where the next thing to read starts, and in which column; that is -1 at the end of the text. */
  #at = 0;
  #column = 0;
  /** Where the last value ended, with its line. */
  #valueEnd = 0;
  /** The deepest indent of the comments just before `#at`, or -1. */
  #commentIndent = -1;

  constructor(text: string) {
    this.#text = text;
  }

  read(): YamlNode {
    this.#goToLine(0);
    if (this.#column === 0 && this.#text.startsWith('---\n', this.#at)) this.#goToLine(this.#at + 4);
    const top = this.#readCollection();
    if (this.#column >= 0) throw new Unsure('a line that belongs nowhere');
    return top;
  }

  /** Goes on to the first line with content, from the start of a line. */
  #goToLine(from: number): void {
    const text = this.#text;
    let start = from;
    this.#commentIndent = -1;
    for (let line; start < text.length && (line = matchAt(BLANK_OR_COMMENT, text, start)); start += line[0].length)
      if (line[2]) this.#commentIndent = Math.max(this.#commentIndent, line[1]?.length ?? 0);
    this.#at = skip(SPACES, text, start);
    this.#column = start < text.length ? this.#at - start : -1;
  }

  #endLine(from: number): void {
    const rest = matchAt(REST_OF_LINE, this.#text, from);
    if (!rest) throw new Unsure('more on the line');
    this.#valueEnd = from + rest[0].length;
    this.#goToLine(this.#valueEnd);
  }

  #isAtDash(): boolean {
    return skip(DASH, this.#text, this.#at) > this.#at;
  }

  #keyHere(): YamlNode | undefined {
    const key = scalarAt(this.#text, this.#at);
    return key && key.end - key.start < LONGEST_KEY && skip(COLON, this.#text, key.end) > key.end ? key : undefined;
  }

  #readCollection(): YamlNode {
    const indent = this.#column;
    const collection = this.#isAtDash() ? this.#readList(indent) : this.#readMap(indent);
    // Such a comment would lengthen what holds this.
    if (indent > 0 && this.#commentIndent >= indent) throw new Unsure('a comment that closes a collection');
    return collection;
  }

  #readList(indent: number): YamlNode {
    const start = this.#at;
    const items: YamlNode[] = [];
    while (this.#column === indent && this.#isAtDash()) {
      const content = skip(DASH, this.#text, this.#at);
      this.#column += content - this.#at;
      this.#at = content;
      items.push(this.#isAtDash() || this.#keyHere() ? this.#readCollection() : this.#readValue(content, indent));
    }
    return { kind: 'list', start, end: this.#valueEnd, items };
  }

  #readMap(indent: number): YamlNode {
    const start = this.#at;
    const pairs: Pair[] = [];
    do {
      const key = this.#keyHere();
      if (!key) throw new Unsure('no key');
      const from = skip(COLON, this.#text, key.end);
      const isBelow = from === this.#text.length || '\n#'.includes(this.#text.charAt(from));
      pairs.push({ key, value: isBelow ? this.#readBelow(from, indent) : this.#readValue(from, indent) });
    } while (this.#column === indent);
    return { kind: 'map', start, end: this.#valueEnd, pairs };
  }

  /** The value of a key that has none on its own line. */
  #readBelow(from: number, indent: number): YamlNode {
    const hasComment = this.#text[from] === '#';
    this.#endLine(hasComment ? from - 1 : from);
    if (this.#column > indent || (this.#column === indent && this.#isAtDash())) return this.#readCollection();
    if (hasComment || this.#commentIndent >= 0) throw new Unsure('a comment in the place of a value');
    this.#valueEnd = from;
    return { kind: 'scalar', start: from, end: from, text: '', isQuoted: false };
  }

  #readValue(start: number, indent: number): YamlNode {
    const text = this.#text;
    const isBlock = text[start] === '|' || text[start] === '>';
    const value = isBlock ? blockScalarAt(text, start, indent) : valueOnLine(text, start);
    if (isBlock) this.#goToLine((this.#valueEnd = value.end));
    else this.#endLine(value.end);
    if (this.#commentIndent > Math.max(indent, this.#column)) throw new Unsure('a comment that belongs to a value');
    return value;
  }
}

/** Tabs, control characters, and the marks that open or close a later document. */
const RARE = /[^\n -~\xa0-\uffff]|[\u2028\u2029\ufeff]|^(?:\.\.\.|---[^\n])/m;
/** Beyond this length, one line could overflow the stack of a pattern. */
const LARGEST = 1_000_000;

/** The map or list that a text is. Nothing, where only the library can say. */
export const skimYaml = (text: string): YamlNode | undefined =>
  text.length > LARGEST || RARE.test(text) ? undefined : ifSure(() => new Skimmer(text).read());
