// One quick pass over a script's brackets, strings and comments. It gives up where only the grammar can tell them apart.
import { LIMITS } from '../../model/limits.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { lineEnd, matchAt, skip, type Span } from '../../model/text.js';
import { ifSure, Unsure } from './unsure.js';

export interface Sketch {
  comments: Span[];
  /** What stands between the braces of each function that is passed to `it`, `test` or a hook, outermost ones only. */
  testBodies: Span[];
}

/** A script with a sketch is well within the limits on nesting. These count marks, which outnumber tokens. */
const DEEPEST = LIMITS.nesting / 2;
const LONGEST_EXPRESSION = LIMITS.expressionTokens / 2;

const NO_MARK = /[^'"`/<>;,(){}[\]]*/.source;
/** Brackets round no more than names. What stands before a `/` or a `<` tells how to read it, so that is left. */
const PLAIN_BRACKETS = /\([\w$., ]*\)(?!\s*[/<])|\[[\w$., ]*\]/;
const SHORT_STRING = /'[^'\\\n]{0,40}'|"[^"\\\n]{0,40}"/;
const PLAIN_CODE = sequence([NO_MARK, `(?:${anyOf(PLAIN_BRACKETS, SHORT_STRING)}${NO_MARK})*`], 'y');
const STRING = /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"/y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;
const REGEX = /\/(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TAG_TEXT = /(?:[\w\s$.:=-]|"[^"]*"|'[^']*')*/y;
const JSX_TEXT = /[^<>{}]*/y;
const CLOSING_TAG = /<\/[\w\s$.:-]*>/y;
const GOES_ON_WITH_ELSE = /\s*(?:else\b|\/)/y;
const COMMENT = anyOf(/\/\/.*\n/, /\/\*(?:[^*]|\*(?!\/)){0,4000}\*\//);
const OPENS_STATEMENT = /(?:function|async|class|export|const|let|var|interface|if|for|return) /;
/** A block needs no semicolon after it, so only the next statement shows that the one before has ended. */
const NEXT_STATEMENT = sequence([/\s+/, `(?:${COMMENT}\\s*){0,20}`, OPENS_STATEMENT], 'y');

const BEFORE_VALUE =
  /(?<![\w$.])(?:await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /(?<![\w$.])(?:if|for|while|with|await)\s*$|\*\/\s*$/;
const AFTER_TEST = /(?<=(?<![\w$.])(?:it|test|(?:before|after)(?:Each|All)))/y;
const AFTER_FUNCTION_HEAD = /(?<=(?:=>|\bfunction ?\([\w ,]{0,80}\)) ?)/y;

class Sketcher implements Sketch {
  readonly comments: Span[] = [];
  readonly testBodies: Span[] = [];
  readonly #text: string;
  readonly #jsx: boolean;
  /** Where the last round bracket that was closed had opened. */
  #lastOpened = 0;

  constructor(text: string, jsx: boolean) {
    this.#text = text;
    this.#jsx = jsx;
    this.#readCode(text.startsWith('#!') ? lineEnd(text, 0) : 0, undefined, 0, 0);
  }

  /** Gives the offset after the closer. `depth` and `length` are those of the expressions round this code. */
  #readCode(from: number, closer: string | undefined, outerDepth: number, outerLength: number): number {
    const text = this.#text;
    let depth = outerDepth;
    let length = outerLength;
    for (let at = from; ;) {
      const start = skip(PLAIN_CODE, text, at);
      length += start - at + 1;
      if (depth > DEEPEST || length > LONGEST_EXPRESSION) throw new Unsure('near a limit');
      const mark = text[start];
      at = start + 1;
      if (mark === closer) return at;
      switch (mark) {
        case '(':
          at = this.#readCode(at, ')', depth + 1, length);
          this.#lastOpened = start;
          break;
        case '[':
          at = this.#readCode(at, ']', depth + 1, length);
          break;
        case '{':
          at = this.#readCode(at, '}', depth + 1, length);
          if (closer === ')') this.#noteArgument(from - 1, start, at);
          else if (text[at] === '\n' && skip(NEXT_STATEMENT, text, at) > at) {
            depth = outerDepth;
            length = outerLength;
          }
          break;
        case ',':
          length = outerLength;
          break;
        case ';':
          if (skip(GOES_ON_WITH_ELSE, text, at) > at) break;
          depth = outerDepth;
          length = outerLength;
          break;
        case '>':
          if (text[start - 1] === '=') depth++;
          break;
        case '<':
          if (this.#jsx && text[start - 1] !== '<' && this.#isValueAt(start)) at = this.#readElement(at, depth, length);
          else depth++;
          break;
        case '/':
          at = this.#readComment(start) ?? (this.#isValueAt(start) ? this.#after(REGEX, start) : at);
          break;
        case '`':
          at = this.#readTemplate(at, depth, length);
          break;
        default:
          at = this.#after(STRING, start);
      }
    }
  }

  #after(pattern: RegExp, start: number): number {
    const end = skip(pattern, this.#text, start);
    if (end === start) throw new Unsure('something is not closed');
    return end;
  }

  #noteArgument(call: number, start: number, end: number): void {
    if (!matchAt(AFTER_TEST, this.#text, call) || !matchAt(AFTER_FUNCTION_HEAD, this.#text, start)) return;
    while ((this.testBodies.at(-1)?.start ?? 0) > start) this.testBodies.pop();
    this.testBodies.push({ start: start + 1, end: end - 1 });
  }

  #readComment(start: number): number | undefined {
    const text = this.#text;
    const next = text[start + 1];
    if (next !== '/' && next !== '*') return undefined;
    const end = next === '/' ? lineEnd(text, start) : text.indexOf('*/', start + 2) + 2;
    if (end <= start + 1) throw new Unsure('a comment is not closed');
    this.comments.push({ start, end });
    return end;
  }

  /** Where the code before an offset ends, past space and comments. */
  #endOfCodeBefore(offset: number): number {
    let end = offset;
    for (let index = this.comments.length - 1; ; index--) {
      const comment = this.comments[index];
      while (end > (comment?.end ?? 0) && this.#text.charCodeAt(end - 1) <= 32) end--;
      if (comment?.end !== end) return end;
      end = comment.start;
    }
  }

  /** Whether a value starts at an offset, and not an operator. */
  #isValueAt(offset: number): boolean {
    const end = this.#endOfCodeBefore(offset);
    const before = this.#text.slice(Math.max(0, end - 12), end);
    if (/(?:^|[,;:?=([{&|*%^~]|=>|[^\w$)\]]!|[^+]\+|[^-]-)$/.test(before)) return true;
    if (/[\w$]$/.test(before)) return BEFORE_VALUE.test(before);
    if (/['"`\]]$/.test(before)) return false;
    const head = this.#text.slice(Math.max(0, this.#lastOpened - 40), this.#lastOpened);
    if (before.endsWith(')') && !BEFORE_CONDITION.test(head)) return false;
    throw new Unsure('a value or an operator');
  }

  #readTemplate(from: number, depth: number, length: number): number {
    for (let at = from; ;) {
      at = skip(TEMPLATE_TEXT, this.#text, at);
      if (this.#text[at] === '`') return at + 1;
      if (this.#text[at] !== '$') throw new Unsure('a template is not closed');
      at = this.#readCode(at + 2, '}', depth + 1, length);
    }
  }

  /** `from` is after the `<`. */
  #readElement(from: number, depth: number, length: number): number {
    const text = this.#text;
    if (depth > DEEPEST) throw new Unsure('near a limit');
    let at = skip(TAG_TEXT, text, from);
    for (; text[at] !== '>'; at = skip(TAG_TEXT, text, at)) {
      if (text.startsWith('/>', at)) return at + 2;
      const end = text[at] === '{' ? this.#readCode(at + 1, '}', depth + 2, length) : undefined;
      at = end ?? (text[at] === '/' ? this.#readComment(at) : undefined) ?? -1;
      if (at < 0) throw new Unsure('a rare tag');
    }
    for (at++; ;) {
      at = skip(JSX_TEXT, text, at);
      if (text.startsWith('</', at)) return this.#after(CLOSING_TAG, at);
      if (text[at] === '<') at = this.#readElement(at + 1, depth + 1, length);
      else if (text[at] === '{') at = this.#readCode(at + 1, '}', depth + 2, length);
      else throw new Unsure('an element is not closed');
    }
  }
}

/** Beyond this size, one long string could overflow the stack of a pattern. */
const LARGEST = 1_000_000;

export function sketchOf(text: string, jsx: boolean): Sketch | undefined {
  if (text.length > LARGEST || /[\r\u2028\u2029]/.test(text)) return undefined;
  return ifSure(() => new Sketcher(text, jsx));
}
