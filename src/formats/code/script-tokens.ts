// What can be learned from a script without parsing it: its tokens, comments and tests.
import type * as JsTokens from 'js-tokens';
import type { CodeSymbol } from '../../model/facts.js';
import type { Span } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import { sketchOf } from './script-sketch.js';
import { testKindOf } from './test-calls.js';

const library = lazyLibrary<typeof JsTokens.default>('js-tokens');

export type Token = JsTokens.Token | JsTokens.JSXToken;

export function eachToken(text: string, jsx: boolean, visit: (token: Token, start: number) => boolean | void): void {
  let start = 0;
  for (const token of library()(text, { jsx })) {
    if (token.type !== 'WhiteSpace' && visit(token, start) === false) return;
    start += token.value.length;
  }
}

export const isComment = ({ type }: Token): boolean => type === 'SingleLineComment' || type === 'MultiLineComment';

/** Strings, the pieces of template literals, regular expressions and JSX text. */
export function stringsOfScript(text: string, jsx: boolean): Span[] {
  const strings: Span[] = [];
  eachToken(text, jsx, ({ type, value }, start) => {
    if (/String|Template|RegularExpression|JSXText/.test(type)) strings.push({ start, end: start + value.length });
  });
  return strings;
}

/** The comments, and the tests by their titles. A test's span is its opening only, since its end is unknown. */
export function skimScript(text: string, jsx: boolean): { comments: Span[]; tests: CodeSymbol[] } {
  const comments: Span[] = [];
  const tests: CodeSymbol[] = [];
  let [chain, chainStart, previous] = ['', 0, ''];
  eachToken(text, jsx, (token, start) => {
    const { type, value } = token;
    const end = start + value.length;
    if (isComment(token)) return void comments.push({ start, end });
    if (type === 'LineTerminatorSequence') return;
    const test = previous === '(' && /^["'`]/.test(value) ? testKindOf(chain) : undefined;
    if (test)
      tests.push({
        ...test,
        name: value.slice(1, -1),
        label: { start: start + 1, end: Math.max(start + 1, end - 1) },
        start: chainStart,
        end,
      });
    if (type === 'IdentifierName' && previous === '.') chain = `${chain.slice(0, 80)}.${value}`;
    else if (type === 'IdentifierName') [chain, chainStart] = [value, start];
    else if (value !== '.' && (value !== '(' || previous === '(')) chain = '';
    previous = value;
  });
  return { comments, tests };
}

export const scriptComments = (text: string, jsx = false): Span[] =>
  (sketchOf(text, jsx) ?? skimScript(text, jsx)).comments;
