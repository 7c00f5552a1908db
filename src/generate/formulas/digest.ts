// The SHA-256 of joined inputs: `key = SHA256(merchant + ":" + amount)`.
import { sha256 } from '../../files/hashing.js';
import { shorten } from '../../model/words.js';
import { valueWithin } from '../bounds.js';
import { commentText, literal } from '../literals.js';
import { parameterNames } from '../names.js';
import type { Naming, Piece } from '../piece.js';
import { refuse } from '../refusal.js';
import { isQuoted, numberIn, unquoted } from '../values.js';
import { type Input, openingOf } from './inputs.js';
import { exampleOf, type Statement } from './statement.js';

export const DIGEST = /^sha-?256\((.+)\)$/i;
const HEX_OUTPUT = /\b(?:hex(?:adecimal)?|lower-?case|string|str|text|digest|hash|64[ -]char(?:acter)?s?)\b|[\s(),:]/gi;

type Value = string | number;

/** Each is the index of an input, or a fixed text. */
function operandsOf(formula: string, inputs: readonly Input[]): Value[] {
  const written = DIGEST.exec(formula)?.[1]?.match(/(?:"[^"]*"|'[^']*'|[^+])+/g) ?? [];
  const operands = written.map((each) => {
    const [text, index] = [each.trim(), inputs.findIndex(({ name }) => name === each.trim())];
    if (isQuoted(text) && !text.includes('\\')) return unquoted(text);
    return index >= 0 ? index : refuse(`hashes "${shorten(text)}", which is neither an input nor a plain quoted text`);
  });
  const isNumber = (operand: Value | undefined): boolean =>
    typeof operand === 'number' && inputs[operand]?.type === 'number';
  if (isNumber(operands[0]) && isNumber(operands[1])) refuse('hashes two numbers with "+", which may add or join them');
  return operands;
}

export function digestPiece({ name, title }: Naming, statement: Statement): Piece {
  const inputs = statement.inputs.map((input): Input => ({ ...input, type: input.type ?? 'string' }));
  const time = inputs.find(({ type }) => type === 'Date');
  if (time) refuse(`hashes the time "${time.name}", which can be written in many ways; make it a string or a number`);
  if (statement.rounding || statement.output.replace(HEX_OUTPUT, '') !== '')
    refuse(`has "${shorten(statement.rounding || statement.output.trim())}", and a hash is given whole, in hex`);
  const operands = operandsOf(statement.formula, inputs);
  const names = parameterNames(inputs.map((input) => input.name));
  const resultOf = (values: readonly Value[]): string =>
    sha256(operands.map((operand) => (typeof operand === 'number' ? values[operand] : operand)).join(''));
  const tried = (values: readonly Value[]): string =>
    `expect(${name}(${values.map(literal).join(', ')})).toBe('${resultOf(values)}');`;
  const examples = statement.examples.map((entry) => {
    const { given, outcome } = exampleOf(entry, inputs);
    const values = given.map((text, index) => (inputs[index]?.type === 'number' ? (numberIn(text) ?? NaN) : text));
    return resultOf(values) === outcome ? values : refuse(`does not give its own example "${shorten(entry)}"`);
  });
  const typical = inputs.map(({ type, range }, index) =>
    type === 'number' ? valueWithin(range, index + 1) : `é${index}`,
  );
  const joined = operands.map((operand) => (typeof operand === 'number' ? names[operand] : literal(operand)));
  const lacking = `${name}(${['undefined as never', ...typical.slice(1).map(literal)].join(', ')})`;
  return {
    constants: [],
    imports: ['/// <reference types="node" />', "import { createHash } from 'node:crypto';"],
    summary: [`Calculates "${commentText(title)}", in hex. The text is UTF-8, with numbers as JavaScript writes them.`],
    declaration: [
      ...openingOf(name, { ...statement, inputs }, names, 'string'),
      `  return createHash('sha256').update([${joined.join(', ')}].join('')).digest('hex');`,
      '}',
    ].join('\n'),
    tests: [
      ...(examples.length > 0 ? [{ title: "gives the rule's examples", assertions: examples.map(tried) }] : []),
      { title: 'hashes typical inputs', assertions: [tried(typical)] },
      ...(inputs.length > 0
        ? [{ title: 'refuses a missing input', assertions: [`expect(() => ${lacking}).toThrow(RangeError);`] }]
        : []),
    ],
  };
}
