// A business rule as a function and its tests.
import type { RuleField } from '../conventions/business-rules/fields.js';
import { boundsOf, numberCheck } from './bounds.js';
import { commentText, literal, regexLiteral } from './literals.js';
import { constantCase, pascalCase } from './names.js';
import type { Piece, TestCase } from './piece.js';
import { validatorCases } from './validator-cases.js';
import { type ValidatorSpec, validatorSpec, type Value } from './validator-spec.js';

type Define = (suffix: string, code: string, type?: string) => string;

/** The cheap ones come first, and the look-up last. */
function conditionsOf(spec: ValidatorSpec, define: Define): string[] {
  const isText = spec.type === 'string';
  const labels = spec.patterns.map(({ label }) => constantCase(label));
  return [
    ...(isText ? [] : [numberCheck('value', spec.range)]),
    ...boundsOf(spec.range).map(({ operator, limit }) => {
      const constant = define(`${operator.startsWith('>') ? 'MIN' : 'MAX'}${isText ? '_LENGTH' : ''}`, literal(limit));
      return `${isText ? 'length' : 'value'} ${operator} ${constant}`;
    }),
    ...spec.patterns.map(({ pattern }, index) => {
      const label = labels[index] ?? '';
      const suffix = `${label && `${label}_`}PATTERN${labels.indexOf(label) < index ? `_${index + 1}` : ''}`;
      return `${define(suffix, regexLiteral(pattern))}.test(value)`;
    }),
    ...(spec.allowed
      ? [`${define('VALUES', `[${spec.allowed.map(literal).join(', ')}]`, `readonly ${spec.type}[]`)}.includes(value)`]
      : []),
    ...(spec.isUnique ? ['!isTaken(value)'] : []),
  ];
}

function testsOf(name: string, spec: ValidatorSpec, fields: readonly RuleField[]): TestCase[] {
  const { valid, cases } = validatorCases(spec, fields);
  const assertion = (value: Value, isValid: boolean, lookUp = '() => false'): string =>
    `expect(${name}(${literal(value)}${spec.isUnique ? `, ${lookUp}` : ''})).${isValid ? 'toBeUndefined()' : `toBe(${literal(spec.error)})`};`;
  const tests = cases.map(({ title, values, isValid }) => ({
    title,
    assertions: values.map((value) => assertion(value, isValid)),
  }));
  const taken = {
    title: 'refuses a value that is taken',
    assertions: [assertion(valid, false, `(value) => value === ${literal(valid)}`)],
  };
  return spec.isUnique ? [...tests, taken] : tests;
}

export function validatorPiece(title: string, fields: readonly RuleField[]): Piece {
  const spec = validatorSpec(fields);
  const name = `validate${pascalCase(title)}`;
  const constants: string[] = [];
  const define: Define = (suffix, code, type) => {
    const constant = `${constantCase(title)}_${suffix}`;
    constants.push(`export const ${constant}${type ? `: ${type}` : ''} = ${code};`);
    return constant;
  };
  const conditions = conditionsOf(spec, define);
  const error = define('ERROR', literal(spec.error));
  const inOneLine = conditions.join(' && ');
  const verdict = conditions.length > 1 ? 'isValid' : inOneLine;
  const lookUp = spec.isUnique ? `, isTaken: (value: ${spec.type}) => boolean` : '';
  const declaration = [
    `export function ${name}(value: ${spec.type}${lookUp}): string | undefined {`,
    ...(spec.unit === 'characters' ? ['  const { length } = Array.from(value);'] : []),
    ...(conditions.length > 1
      ? [`  const isValid =${inOneLine.length > 80 ? `\n    ${conditions.join(' &&\n    ')}` : ` ${inOneLine}`};`]
      : []),
    verdict.startsWith('!')
      ? `  return ${verdict.slice(1)} ? ${error} : undefined;`
      : `  return ${verdict} ? undefined : ${error};`,
    '}',
  ].join('\n');
  const unit = spec.type === 'number' && spec.unit ? [`The value is in ${commentText(spec.unit)}.`] : [];
  const summary = [`Checks the rule "${commentText(title)}", and returns its error message or undefined.`, ...unit];
  return { name, constants, summary, declaration, roundings: [], tests: testsOf(name, spec, fields) };
}
