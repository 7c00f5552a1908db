// A formula as a function and its tests.
import type { RuleField } from '../../conventions/business-rules/fields.js';
import { count } from '../../model/words.js';
import { commentText } from '../literals.js';
import { parameterNames } from '../names.js';
import type { Naming, Piece, RuleKind, TestCase } from '../piece.js';
import { codeOf } from './arithmetic.js';
import { DIGEST, digestPiece } from './digest.js';
import { type FormulaCase, formulaCases } from './formula-cases.js';
import { formulaSpec } from './formula-spec.js';
import { openingOf } from './inputs.js';
import { roundingCode } from './rounding.js';
import { type Statement, statementOf } from './statement.js';
import { timePiece } from './time.js';

const WAYS = { round: '', roundUp: ' up', roundDown: ' down' };

function testOf(name: string, { title, values, result, decimals }: FormulaCase): TestCase {
  const call = `${name}(${values.join(', ')})`;
  const matcher = decimals === undefined ? `toBe(${result})` : `toBeCloseTo(${result}, ${decimals})`;
  return {
    title,
    assertions: [result === undefined ? `expect(() => ${call}).toThrow(RangeError);` : `expect(${call}).${matcher};`],
  };
}

function numberPiece({ name, title }: Naming, statement: Statement): Piece {
  const spec = formulaSpec(statement);
  const { rounding } = spec;
  const names = parameterNames(spec.inputs.map((input) => input.name));
  const arithmetic = codeOf(spec.tree, names);
  const declaration = [
    ...openingOf(name, spec, names, 'number'),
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
    constants: [],
    summary: [
      `Calculates "${commentText(title)}"${precision}.`,
      'Throws a RangeError for an input that is out of range.',
    ],
    declaration,
    helpers: rounding ? [roundingCode(rounding.mode)] : [],
    tests: formulaCases(spec, names).map((each) => testOf(name, each)),
  };
}

function formulaPiece(naming: Naming, fields: readonly RuleField[]): Piece {
  const statement = statementOf(fields);
  if (DIGEST.test(statement.formula)) return digestPiece(naming, statement);
  const piece = (statement.inputs.some(({ type }) => type === 'Date') ? timePiece : numberPiece)(naming, statement);
  const rounds = /\bround\(/i.test(statement.formula);
  return rounds ? { ...piece, helpers: [roundingCode('round'), ...(piece.helpers ?? [])] } : piece;
}

export const formula: RuleKind = {
  affixes: ['calculate', ''],
  saidByName: /formula|calculat(?:e|ion)|comput(?:e|ation)/,
  make: formulaPiece,
};
