// A business rule as a function and its tests.
import type { RuleField } from '../../conventions/business-rules/fields.js';
import { BOUND_WORDS, boundsOf, isWithin, meets, numberCheck } from '../bounds.js';
import { commentText, literal, regexLiteral } from '../literals.js';
import { constantCase } from '../names.js';
import { Constants, type Naming, type Piece, type RuleKind, type TestCase } from '../piece.js';
import { refuse } from '../refusal.js';
import { changeIn, type TextChange, TRANSFORM_FIELD } from '../texts.js';
import { isMultiple } from './limits.js';
import { validatorCases } from './validator-cases.js';
import { accepts, sizeOf, type ValidatorSpec, validatorSpec, type Value } from './validator-spec.js';

interface Check {
  /** True for a good value. */
  code: string;
  holds: (value: Value) => boolean;
  /** For a rule with no message of its own. It goes on from the subject. */
  complaint: string;
}

/** Each type in code, what its limits are held against, and how their constants' names end. */
const TYPES = {
  string: { code: 'string', size: 'Array.from(value).length', suffix: '_LENGTH' },
  number: { code: 'number', size: 'value', suffix: '' },
  list: { code: 'readonly unknown[]', size: 'value.length', suffix: '_ITEMS' },
};

/** The first turns away a missing value. The cheap ones follow, and the look-up comes last. */
function checksOf(spec: ValidatorSpec, constants: Constants): Check[] {
  const { range, allowed, type, unit, step } = spec;
  const labels = spec.patterns.map(({ label }) => constantCase(label));
  const ofType: Check = {
    string: {
      code: "typeof value === 'string'",
      holds: () => true,
      complaint: spec.isOptional ? 'must be text' : 'is required',
    },
    list: { code: 'Array.isArray(value)', holds: () => true, complaint: 'must be a list' },
    number: {
      code: numberCheck('value', range),
      holds: (value: Value) => isWithin(sizeOf(value), { whole: range.whole ?? false }),
      complaint: `must be a ${range.whole ? 'whole ' : ''}number`,
    },
  }[type];
  const { size, suffix: measure } = TYPES[type];
  const limits = boundsOf(range).map((bound): Check => {
    const { operator, limit } = bound;
    const constant = constants.of(`${operator.startsWith('>') ? 'MIN' : 'MAX'}${measure}`, limit);
    const counted = limit === 1 && type !== 'number' ? unit?.replace(/s$/, '') : unit;
    const verb = type === 'list' ? 'have' : 'be';
    return {
      code: `${size} ${operator} ${constant}`,
      holds: (value) => meets(sizeOf(value), bound),
      complaint: `must ${verb} ${BOUND_WORDS[operator]} ${limit}${unit === '%' ? unit : counted ? ` ${counted}` : ''}`,
    };
  });
  const patterns = spec.patterns.map(({ pattern }, index): Check => {
    const label = labels[index] ?? '';
    const suffix = `${label && `${label}_`}PATTERN${labels.indexOf(label) < index ? `_${index + 1}` : ''}`;
    return {
      code: `${constants.define(suffix, regexLiteral(pattern))}.test(value)`,
      holds: (value) => pattern.test(String(value)),
      complaint: 'has the wrong format',
    };
  });
  const listed = allowed && {
    code: `${constants.define('VALUES', `[${allowed.map(literal).join(', ')}]`, `readonly ${type}[]`)}.includes(value)`,
    holds: (value: Value) => allowed.includes(value),
    complaint: `must be one of ${allowed.join(', ')}`,
  };
  const steps = (step === undefined ? [] : [step]).map((size): Check => ({
    code: `Number.isInteger(Number((value / ${constants.of('STEP', size)}).toPrecision(15)))`,
    holds: (value) => isMultiple(sizeOf(value), size),
    complaint: `must be a multiple of ${size}`,
  }));
  const free = { code: '!isTaken(value)', holds: () => true, complaint: 'is already taken' };
  return [ofType, ...limits, ...steps, ...patterns, ...(listed ? [listed] : []), ...(spec.isUnique ? [free] : [])];
}

type MessageOf = (check: Check | undefined) => string;

function testsOf(
  name: string,
  spec: ValidatorSpec,
  fields: readonly RuleField[],
  checks: Check[],
  messageOf: MessageOf,
  change: TextChange | undefined,
): TestCase[] {
  const { valid, cases } = validatorCases(spec, fields);
  const assertion = (value: string, failed: Check | undefined, lookUp = '() => false'): string =>
    `expect(${name}(${value}${spec.isUnique ? `, ${lookUp}` : ''})).${failed ? `toBe(${literal(messageOf(failed))})` : 'toBeUndefined()'};`;
  const codeOf = (value: Value): string => (spec.type === 'list' ? `new Array(${value}).fill('item')` : literal(value));
  const changed = (value: Value): Value => change?.apply(String(value)) ?? value;
  const failedBy = (value: Value): Check | undefined =>
    accepts(spec, changed(value)) ? undefined : checks.find(({ holds }) => !holds(changed(value)));
  const tried = (title: string, values: readonly Value[]): TestCase => ({
    title,
    assertions: values.map((value) => assertion(codeOf(value), failedBy(value))),
  });
  // A change may turn a bad value into a good one.
  const tests = cases.map(({ title, values, isValid }) =>
    tried(
      title,
      values.filter((value) => !failedBy(value) === isValid),
    ),
  );
  if (change) tests.push(tried('judges the changed text', [valid, ` ${valid} `]));
  const missing = {
    title: `${spec.isOptional ? 'accepts' : 'refuses'} a missing value`,
    assertions: ['undefined', 'null'].map((value) =>
      spec.isOptional ? assertion(value, undefined) : assertion(`${value} as never`, checks[0]),
    ),
  };
  const taken = {
    title: 'refuses a value that is taken',
    assertions: [
      assertion(literal(valid), failedBy(valid) ?? checks.at(-1), `(value) => value === ${literal(changed(valid))}`),
    ],
  };
  return [...tests.filter(({ assertions }) => assertions.length > 0), missing, ...(spec.isUnique ? [taken] : [])];
}

function withOneMessage(checks: readonly Check[], error: string): string[] {
  const codes = checks.map(({ code }) => code);
  const inOneLine = codes.join(' && ');
  return [
    `  const isValid =${inOneLine.length > 80 ? `\n    ${codes.join(' &&\n    ')}` : ` ${inOneLine}`};`,
    `  return isValid ? undefined : ${error};`,
  ];
}

function failing(code: string): string {
  if (code.startsWith('!')) return code.slice(1);
  if (code.includes(' === ')) return code.replace(' === ', ' !== ');
  return code.includes(' ') ? `!(${code})` : `!${code}`;
}

function validatorPiece(naming: Naming, fields: readonly RuleField[]): Piece {
  const { name, title } = naming;
  const change = changeIn(fields);
  const spec = validatorSpec(fields.filter(({ name }) => !TRANSFORM_FIELD.test(name)));
  if (change && spec.type !== 'string') refuse('changes a text, and limits a number; write a length as "3 characters"');
  const constants = new Constants(naming);
  const checks = checksOf(spec, constants);
  const subject = naming.subject.replace(/ (?:min(?:imum)? |max(?:imum)? )?(?:length|range|format|limits?)$/i, '');
  const messageOf: MessageOf = (check) => spec.error ?? `${subject} ${check?.complaint}`;
  const body =
    spec.error === undefined
      ? [
          ...checks.map((check) => `  if (${failing(check.code)}) return ${literal(messageOf(check))};`),
          '  return undefined;',
        ]
      : withOneMessage(checks, constants.of('ERROR', spec.error));
  const isMissing = `value === undefined || value === null${spec.type === 'string' ? " || value === ''" : ''}`;
  if (spec.isOptional) body.unshift(`  if (${isMissing}) return undefined;`);
  if (change) body.unshift(`  if (typeof value === 'string') value = value${change.code};`);
  const type = `${TYPES[spec.type].code}${spec.isOptional ? ' | null | undefined' : ''}`;
  const lookUp = spec.isUnique ? `, isTaken: (value: ${spec.type}) => boolean` : '';
  const unit = spec.type === 'number' && spec.unit ? [`The value is in ${commentText(spec.unit)}.`] : [];
  return {
    constants: constants.lines,
    summary: [
      `Checks the rule "${commentText(title)}", and returns its error message or undefined.`,
      ...unit,
      ...(change ? [`It judges \`value${commentText(change.code)}\`, so store that.`] : []),
    ],
    declaration: [`export function ${name}(value: ${type}${lookUp}): string | undefined {`, ...body, '}'].join('\n'),
    tests: testsOf(name, spec, fields, checks, messageOf, change),
  };
}

export const validator: RuleKind = {
  affixes: ['validate', ''],
  saidByName: /rule|check|validat(?:e|ion|or)/,
  hasConstants: true,
  make: validatorPiece,
};
