// A time plus or minus durations: `expiry = issued + (60 * 60) seconds`.
import { shorten } from '../../model/words.js';
import { valueWithin } from '../bounds.js';
import { unitIn } from '../durations.js';
import { commentText } from '../literals.js';
import { parameterNames } from '../names.js';
import type { Naming, Piece } from '../piece.js';
import { refuse } from '../refusal.js';
import { numberIn } from '../values.js';
import { parseArithmetic } from './arithmetic-parser.js';
import { codeOf, type Expression, valueOf } from './arithmetic.js';
import { openingOf } from './inputs.js';
import { exampleOf, type Statement } from './statement.js';

const HOW = 'write it as "start + 30 minutes", with seconds, minutes, hours, days or weeks';
/** Half an hour before a new year, so that a carry shows. */
const LATE = Date.UTC(2030, 11, 31, 23, 30);

/** The terms after the time, each with its sign. A sign within brackets parts nothing. */
function termsOf(text: string): string[] {
  const terms: string[] = [];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (terms.length === 0 || (depth === 0 && /[-+]/.test(character))) terms.push('');
    terms[terms.length - 1] += character;
  }
  return terms;
}

/** In milliseconds. */
function shiftOf(text: string, names: readonly string[]): Expression {
  const terms = termsOf(text).map((term): Expression => {
    const [, sign, amount = '', word = ''] = /^([-+]) *(.*(?:[\d)]|\S )) *([a-z]+) *$/i.exec(term) ?? [];
    const unit = unitIn(word) ?? refuse(`adds "${shorten(term.trim())}" to a time; ${HOW}`);
    const right: Expression = { kind: 'number', value: unit.ms };
    const product: Expression = { kind: 'binary', operator: '*', left: parseArithmetic(amount, names), right };
    return sign === '-' ? { kind: 'negation', operand: product } : product;
  });
  return terms.reduce((left, right) => ({ kind: 'binary', operator: '+', left, right }));
}

/** A time with no zone is taken as UTC. */
function timeIn(text: string): number {
  const [, day, clock = '00:00', zone = 'Z'] = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[-+][\d:]+)?)?$/.exec(text) ?? [];
  return day ? Date.parse(`${day}T${clock}${zone}`) : NaN;
}

export function timePiece({ name, title }: Naming, statement: Statement): Piece {
  const { inputs, formula, output, rounding } = statement;
  const [, base, rest] = /^([\p{L}_][\p{L}\d_]*) *([-+].*)$/u.exec(formula) ?? [];
  const at = inputs.findIndex((input) => input.name === base && input.type === 'Date');
  if (!rest || at < 0 || inputs.some(({ type = 'number' }, index) => index !== at && type !== 'number'))
    refuse(`has a formula on times that is not known; ${HOW}`);
  if (rounding || !/^[\s(,:)]*(?:date ?(?:time)?|time)?[\s)]*$/i.test(output))
    refuse(`has "${shorten(rounding || output.trim())}", which cannot be applied to a time`);
  // The time itself is no operand of a duration.
  const shift = shiftOf(
    rest,
    inputs.map((input, index) => (index === at ? '\0' : input.name)),
  );
  const names = parameterNames(inputs.map((input) => input.name));
  const resultOf = (values: readonly number[]): number => (values[at] ?? NaN) + Math.round(valueOf(shift, values));
  const dateCode = (ms: number): string => `new Date('${new Date(ms).toISOString()}')`;
  const call = (values: readonly number[], time = dateCode(values[at] ?? 0)): string =>
    `${name}(${values.map((value, index) => (index === at ? time : value)).join(', ')})`;
  const tried = (values: readonly number[]): string =>
    `expect(${call(values)}).toEqual(${dateCode(resultOf(values))});`;

  const examples = statement.examples.map((entry) => {
    const { given, outcome } = exampleOf(entry, inputs);
    const values = given.map((text, index) => (index === at ? timeIn(text) : (numberIn(text) ?? NaN)));
    if (resultOf(values) !== timeIn(outcome))
      refuse(`does not give its own example "${shorten(entry)}"; write times as 2030-01-31T10:00:00Z`);
    return values;
  });
  const typical = inputs.map(({ range }, index) => (index === at ? LATE : valueWithin(range, 2)));
  if (Number.isNaN(new Date(resultOf(typical)).getTime())) refuse('gives no valid time');
  return {
    constants: [],
    summary: [
      `Calculates "${commentText(title)}". A day is 24 hours.`,
      'Throws a RangeError for an input that is out of range.',
    ],
    declaration: [
      ...openingOf(name, statement, names, 'Date'),
      `  return new Date(${names[at]}.getTime() + Math.round(${codeOf(shift, names)}));`,
      '}',
    ].join('\n'),
    tests: [
      ...(examples.length > 0 ? [{ title: "gives the rule's examples", assertions: examples.map(tried) }] : []),
      { title: 'calculates at the turn of a year', assertions: [tried(typical)] },
      {
        title: 'refuses an invalid time',
        assertions: [`expect(() => ${call(typical, 'new Date(NaN)')}).toThrow(RangeError);`],
      },
    ],
  };
}
