// The native parser recurses on every bracket and operator, and running out of stack there kills the process.
// So depth is measured from tokens first.
import type { ReadProblem } from '../../model/facts.js';
import { LIMITS } from '../../model/limits.js';
import { eachToken, isComment, type Token } from './script-tokens.js';

/** The inside of one bracket, template or JSX element. */
interface Level {
  /** Tokens and arrows since the last comma or statement. */
  tokens: number;
  arrows: number;
  /** Unclosed `<`, which may be type arguments. A comma does not close them. */
  angles: number;
  /** It is the head of an `if` or a loop, so the statement goes on after it. */
  isHead: boolean;
  isElement: boolean;
  /** What the levels round it add up to. */
  outerTokens: number;
  outerDepth: number;
}

const OPERATOR_WORDS = new Set(
  'else new await typeof void delete keyof do yield as in of instanceof extends satisfies'.split(' '),
);
const HEADS = new Set(['if', 'for', 'while', 'with']);

class DepthGauge {
  #outer: Level[] = [];
  #level: Level = { tokens: 0, arrows: 0, angles: 0, isHead: false, isElement: false, outerTokens: 0, outerDepth: 0 };
  #previous = '';
  /** The last token could end a statement, and a line end or `}` has followed. */
  #mayEnd = false;
  #ended = false;

  get tokens(): number {
    return this.#level.outerTokens + this.#level.tokens;
  }

  get depth(): number {
    return this.#level.outerDepth + this.#level.arrows + this.#level.angles;
  }

  take(token: Token): void {
    const { type, value } = token;
    if (type === 'LineTerminatorSequence' || isComment(token)) {
      this.#ended ||= this.#mayEnd;
      return;
    }
    const level = this.#level;
    const isOperatorWord = type === 'IdentifierName' && OPERATOR_WORDS.has(value);
    const opensStatement =
      this.#previous === ';' ? value !== 'else' : this.#ended && type === 'IdentifierName' && !isOperatorWord;
    if (opensStatement) level.tokens = level.arrows = level.angles = 0;
    level.tokens++;
    this.#mayEnd = type !== 'Punctuator' && !isOperatorWord;

    if (type === 'Punctuator') this.#takePunctuator(value);
    else if (type === 'JSXPunctuator') this.#takeJsxPunctuator(value);
    else if (type === 'TemplateHead') this.#enter();
    else if (type === 'TemplateMiddle') level.tokens = level.arrows = 0;
    else if (type === 'TemplateTail') this.#leave();
    this.#previous = type.endsWith('Punctuator') || type === 'IdentifierName' ? value : '';
    this.#ended = this.#mayEnd && this.#previous === '}';
  }

  #takePunctuator(value: string): void {
    const level = this.#level;
    if (value === '(' || value === '[' || value === '{') this.#enter();
    else if (value === ')' || value === ']' || value === '}') this.#leave();
    else if (value === ',') level.tokens = level.arrows = 0;
    else if (value === '=>') level.arrows++;
    else if (value === '<') level.angles++;
    else if (value.startsWith('>')) level.angles = Math.max(0, level.angles - value.length);
  }

  #takeJsxPunctuator(value: string): void {
    if (value === '<' || value === '{') this.#enter(value === '<');
    else if (value === '}') this.#leave();
    else if (value === '/') {
      // `</a>` opened a level of its own, and closes its element's too.
      if (this.#previous === '<') this.#leave();
      this.#leave();
    }
    // Children and attributes are a list, not a chain.
    if (this.#level.isElement) this.#level.tokens = 0;
  }

  #enter(isElement = false): void {
    const isHead = HEADS.has(this.#previous);
    this.#outer.push(this.#level);
    this.#level = {
      tokens: 0,
      arrows: 0,
      angles: 0,
      isHead,
      isElement,
      outerTokens: this.tokens,
      outerDepth: this.depth + 1,
    };
  }

  #leave(): void {
    this.#mayEnd = !this.#level.isHead;
    this.#level = this.#outer.pop() ?? this.#level;
  }
}

/** Where a script goes past the limits on nesting, if it does. */
export function depthProblem(text: string, jsx: boolean): ReadProblem | undefined {
  const gauge = new DepthGauge();
  let problem: ReadProblem | undefined;
  eachToken(text, jsx, (token, start) => {
    gauge.take(token);
    const tooDeep = gauge.depth > LIMITS.nesting;
    if (!tooDeep && gauge.tokens <= LIMITS.expressionTokens) return true;
    const cause = tooDeep
      ? `nests more than ${LIMITS.nesting} levels deep`
      : `has an expression of more than ${LIMITS.expressionTokens} tokens`;
    const message = `This file ${cause}, so it was not parsed. Simplify it, or add it to "ignore".`;
    problem = { kind: 'unreadable', start, end: start + token.value.length, message };
    return false;
  });
  return problem;
}
