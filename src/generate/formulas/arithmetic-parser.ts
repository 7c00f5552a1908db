// Reads a formula as mathematics, where `-x^2` is negative, `2x` is a product and `5%` is 0.05. Parsers of
// JavaScript expressions read all three differently.
import { shorten } from '../../model/words.js';
import { type Expression, FUNCTIONS, type Operator } from './arithmetic.js';
import { refuse } from '../refusal.js';

const LONGEST = 1_000;
const TOKEN = /\$?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d{1,2})?|[\p{L}_][\p{L}\p{Nd}_]*|\*\*|\S/gu;
const SPELLINGS = new Map(Object.entries({ '**': '^', '×': '*', '·': '*', '÷': '/', '−': '-', '[': '(', ']': ')' }));

const isFunction = (word: string): word is keyof typeof FUNCTIONS => Object.hasOwn(FUNCTIONS, word);
const binary = (operator: Operator, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  left,
  right,
});

function tokensOf(text: string, inputs: readonly string[]): string[] {
  if (text.length > LONGEST) refuse(`has a formula of more than ${LONGEST} characters`);
  if (/\d,\d{3}\b/.test(text)) refuse('has a comma inside a number; write 1000, or put a space after the comma');
  return (text.match(TOKEN) ?? []).flatMap((token) => {
    if (inputs.includes(token)) return [token];
    if (isFunction(token.toLowerCase())) return [token.toLowerCase()];
    if (token === '²' || token === '³') return ['^', token.normalize('NFKC')];
    const letters = Array.from(token);
    return letters.every((letter) => inputs.includes(letter)) ? letters : [SPELLINGS.get(token) ?? token];
  });
}

export function parseArithmetic(text: string, inputs: readonly string[]): Expression {
  const tokens = tokensOf(text, inputs);
  let at = 0;
  const take = <T extends string>(...wanted: T[]): T | undefined => {
    const found = wanted.find((each) => each === tokens[at]);
    if (found) at++;
    return found;
  };
  const stop = (): never => {
    const token = tokens[at];
    if (token === undefined) return refuse('has a formula that ends too soon');
    if (/^(?:ceil|floor)$/.test(token)) refuse(`has "${token}"; write "rounded up" or "rounded down" in its output`);
    const known = `an input nor one of ${Object.keys(FUNCTIONS).join(', ')}`;
    const isUnknownWord = /^[\p{L}_]/u.test(token) && !inputs.includes(token) && !isFunction(token);
    return refuse(
      `has "${shorten(token, 40)}" in its formula, which is ${isUnknownWord ? `neither ${known}` : 'not arithmetic there'}`,
    );
  };
  const closed = <T>(inner: T): T => (take(')') ? inner : stop());

  function atom(): Expression {
    const token = tokens[at] ?? '';
    if (take('(')) return closed(sum());
    if (isFunction(token) && tokens[at + 1] === '(') {
      at += 2;
      const operands = [sum()];
      while (take(',')) operands.push(sum());
      const { least, most } = FUNCTIONS[token];
      if (operands.length < least || operands.length > most) refuse(`gives ${token} the wrong number of values`);
      return closed({ kind: 'call', name: token, operands });
    }
    if (take(...inputs)) return { kind: 'input', index: inputs.indexOf(token) };
    if (!/^\$?\.?\d/.test(token)) stop();
    at++;
    return { kind: 'number', value: Number(token.replace('$', '')) };
  }

  function percentage(): Expression {
    const base = atom();
    if (!take('%')) return base;
    if (base.kind !== 'number') return binary('/', base, { kind: 'number', value: 100 });
    return { kind: 'number', value: Number((base.value / 100).toPrecision(15)) };
  }

  function factor(): Expression {
    const sign = take('-', '+');
    if (sign) return sign === '-' ? { kind: 'negation', operand: factor() } : factor();
    const base = percentage();
    return take('^') ? binary('^', base, factor()) : base;
  }

  function product(): Expression {
    for (let left = factor(); ;) {
      const next = tokens[at] ?? '';
      const isAfterPercent = tokens[at - 1] === '%';
      const operator = take('*', '/') ?? (isAfterPercent && take('of') ? '*' : undefined);
      // After `%`, an operand would make it a remainder.
      if (!operator && (isAfterPercent || !(next === '(' || inputs.includes(next) || isFunction(next)))) return left;
      const last = left.kind === 'binary' && left.operator === '*' ? left.right : left;
      if (!operator && tokens[at - 1] !== ')' && last.kind === 'binary' && /[/^]/.test(last.operator))
        refuse('has a product after "/" or "^" that can be read in two ways; add brackets or "*"');
      left = binary(operator ?? '*', left, factor());
    }
  }

  function sum(): Expression {
    let left = product();
    for (let operator; (operator = take('+', '-'));) {
      const start = at;
      const right = product();
      const isBareShare = tokens[at - 1] === '%' && (right.kind === 'number' || at - start === 2);
      if (isBareShare && left.kind !== 'number')
        refuse('adds or takes away a percentage without saying of what; write "price * (1 + 10%)"');
      left = binary(operator, left, right);
    }
    return left;
  }

  const tree = sum();
  return at < tokens.length ? stop() : tree;
}
