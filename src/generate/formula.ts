// A formula as a function and its tests.
import type { RuleField } from '../conventions/business-rules/fields.js';
import { count } from '../model/words.js';
import { codeOf } from './arithmetic.js';
import { boundsOf, describeRange, numberCheck } from './bounds.js';
import { type FormulaCase, formulaCases } from './formula-cases.js';
import { formulaSpec } from './formula-spec.js';
import { commentText, literal } from './literals.js';
import { parameterNames, pascalCase } from './names.js';
import type { Piece, TestCase } from './piece.js';

const OPPOSITE = { '>=': '<', '>': '<=', '<=': '>', '<': '>=' };
const WAYS = { round: '', roundUp: ' up', roundDown: ' down' };

function testOf(name: string, { title, values, result, decimals }: FormulaCase): TestCase {
  const call = `${name}(${values.join(', ')})`;
  const matcher = decimals === undefined ? `toBe(${result})` : `toBeCloseTo(${result}, ${decimals})`;
  return {
    title,
    assertions: [result === undefined ? `expect(() => ${call}).toThrow(RangeError);` : `expect(${call}).${matcher};`],
  };
}

export function formulaPiece(title: string, fields: readonly RuleField[]): Piece {
  const spec = formulaSpec(fields);
  const { rounding } = spec;
  const name = `calculate${pascalCase(title)}`;
  const names = parameterNames(spec.inputs.map((input) => input.name));
  const guards = spec.inputs.flatMap(({ range }, index) => {
    const input = names[index] ?? '';
    const faults = [
      `!${numberCheck(input, range)}`,
      ...boundsOf(range).map(({ operator, limit }) => `${input} ${OPPOSITE[operator]} ${limit}`),
    ];
    return [
      `  if (${faults.join(' || ')}) {`,
      `    throw new RangeError(${literal(spec.error ?? `${input} must be ${describeRange(range)}`)});`,
      '  }',
    ];
  });
  const arithmetic = codeOf(spec.tree, names);
  const declaration = [
    `export function ${name}(${names.map((each) => `${each}: number`).join(', ')}): number {`,
    ...guards,
    `  const result = ${arithmetic};`,
    ...(/\/|\*\*|sqrt\(/.test(arithmetic)
      ? [
          '  if (!Number.isFinite(result)) {',
          "    throw new RangeError('The formula has no result for these inputs');",
          '  }',
        ]
      : []),
    `  return ${rounding ? `${rounding.mode}(result${rounding.decimals > 0 ? `, ${rounding.decimals}` : ''})` : 'result'};`,
    '}',
  ].join('\n');
  const precision = rounding
    ? `, rounded${WAYS[rounding.mode]} to ${rounding.decimals > 0 ? count(rounding.decimals, 'decimal') : 'a whole number'}`
    : '';
  return {
    name,
    constants: [],
    summary: [
      `Calculates "${commentText(title)}"${precision}.`,
      'Throws a RangeError for an input that is out of range.',
    ],
    declaration,
    roundings: [...(/\bround\(/.test(arithmetic) ? ['round' as const] : []), ...(rounding ? [rounding.mode] : [])],
    tests: formulaCases(spec, fields, names).map((each) => testOf(name, each)),
  };
}
