// A rule on several values, with conditions that are joined by "and": `age >= 18 and country == "NL"`.
import { ERROR_FIELD, type RuleField } from '../conventions/business-rules/fields.js';
import { unique } from '../model/collections.js';
import { type Bound, BOUND_WORDS, clausesOf, edgesOf, meets, statementIn } from './bounds.js';
import { errorOf, examplesIn, QUALIFIER, refuseOthers } from './lines.js';
import { commentText, literal } from './literals.js';
import { parameterNames } from './names.js';
import { Constants, type Naming, type Piece, type RuleKind } from './piece.js';
import { refuse } from './refusal.js';
import { validator } from './validators/validator.js';
import { entriesOf, numberIn } from './values.js';

type Value = string | number | boolean;
type Values = ReadonlyMap<string, Value>;

interface Condition {
  /** The values that it is about. */
  names: string[];
  /** Some that meet it, and some that do not. With none, it orders two values. */
  samples: Value[];
  code: (left: string, right: string) => string;
  holds: (left: Value | undefined, right: Value | undefined) => boolean;
  complaint: string;
}

const CHECK_FIELD = /^(?:check|spec(?:ification)?|conditions?|constraints?)$/;
const NAME = /^\p{L}[\p{L}\d_]*$/u;
const EQUALITY =
  /^(\S+?) ?(={1,3}|!==?| is not | is | must be | must not be ) ?("[^"\\]*"|'[^'\\]*'|true|false|-?[\d.]+)$/;
const ORDER = /^([\p{L}\d_]+) ?(<=|>=|<|>) ?(\p{L}[\p{L}\d_]*)$/u;
const MOST_TRIES = 100_000;

function equalityIn(clause: string): Condition[] | undefined {
  const [, name, sign = '', written = ''] = EQUALITY.exec(clause) ?? [];
  const value = /^["']/.test(written)
    ? written.slice(1, -1)
    : /^[tf]/.test(written)
      ? written === 'true'
      : numberIn(written);
  if (name === undefined || value === undefined) return undefined;
  const isDenied = /!|not/.test(sign);
  const other = typeof value === 'boolean' ? !value : typeof value === 'number' ? value + 1 : `not ${value}`;
  const code = (left: string): string => `${left} ${isDenied ? '!==' : '==='} ${codeOf(value)}`;
  const complaint = `${name} must ${isDenied ? 'not ' : ''}be ${String(value)}`;
  return [{ names: [name], samples: [value, other], code, holds: (left) => (left === value) !== isDenied, complaint }];
}

/** The two may be numbers or dates. */
function orderIn(clause: string): Condition[] | undefined {
  const [, first, sign, second] = ORDER.exec(clause) ?? [];
  if (first === undefined || second === undefined) return undefined;
  const operator = sign as Bound['operator'];
  return [
    {
      names: [first, second],
      samples: [],
      code: (left, right) => `Number(${left}) ${operator} Number(${right})`,
      holds: (left, right) => meets(Number(left), { operator, limit: Number(right) }),
      complaint: `${first} must be ${BOUND_WORDS[operator]} ${second}`,
    },
  ];
}

function limitsIn(clause: string): Condition[] | undefined {
  const { subject = '', bounds } = statementIn(clause) ?? {};
  return bounds?.map((bound) => ({
    names: [subject],
    samples: edgesOf({ lower: bound }).flatMap(({ inside, outside }) => [inside, outside]),
    code: (left) => `${left} ${bound.operator} ${bound.limit}`,
    holds: (left) => meets(Number(left), bound),
    complaint: `${subject} must be ${BOUND_WORDS[bound.operator]} ${bound.limit}`,
  }));
}

const codeOf = (value: Value): string => (typeof value === 'boolean' ? String(value) : literal(value));

/** Nothing, unless every clause is understood. */
function conditionsIn(fields: readonly RuleField[]): Condition[] | undefined {
  const clauses = fields
    .filter(({ name }) => CHECK_FIELD.test(name))
    .flatMap(entriesOf)
    .flatMap(clausesOf);
  const read = clauses.map(
    (clause) =>
      equalityIn(clause) ?? orderIn(clause) ?? (/[<>≤≥]| (?:must|is) /.test(clause) ? limitsIn(clause) : undefined),
  );
  const isPlain = (name: string): boolean =>
    NAME.test(name) && !QUALIFIER.test(name) && !/^(?:now|today|len|length)$/i.test(name);
  const all = read.flatMap((each) => each ?? []);
  return read.includes(undefined) || !all.every(({ names }) => names.every(isPlain)) ? undefined : all;
}

export const hasSeveralValues = (fields: readonly RuleField[]): boolean =>
  new Set(conditionsIn(fields)?.flatMap(({ names }) => names)).size > 1;

const failedBy = (conditions: readonly Condition[], values: Values): Condition | undefined =>
  conditions.find(({ names: [left = '', right = ''], holds }) => !holds(values.get(left), values.get(right)));

/** Tries the samples of each value in turn, and turns back at a condition that they break. */
function validValues(conditions: readonly Condition[], samples: ReadonlyMap<string, Value[]>): Values {
  let tries = 0;
  const extend = (values: Values, [name, ...rest]: readonly string[]): Values | undefined => {
    const judged = conditions.filter(({ names }) => names.every((each) => values.has(each)));
    if (++tries > MOST_TRIES || failedBy(judged, values)) return undefined;
    if (name === undefined) return values;
    for (const sample of samples.get(name) ?? []) {
      const found = extend(new Map([...values, [name, sample]]), rest);
      if (found) return found;
    }
    return undefined;
  };
  return extend(new Map(), [...samples.keys()]) ?? refuse('has conditions that no values were found to meet');
}

function conditionsPiece(naming: Naming, fields: readonly RuleField[]): Piece {
  refuseOthers(fields, [CHECK_FIELD, ERROR_FIELD], 'a rule on several values');
  if (examplesIn(fields).length > 0)
    refuse('has examples, which a rule on several values cannot check; move them to a "Note:" line');
  const conditions = conditionsIn(fields) ?? [];
  const names = unique(conditions.flatMap((each) => each.names));
  const spelled = new Map(parameterNames(names).map((each, index) => [names[index], each]));
  const numbers = conditions.flatMap(({ samples }) => samples).filter((each) => typeof each === 'number');
  const nearby = unique([...numbers, 0].flatMap((each) => [each, each + 1, each - 1, each + 2]));
  const samples = new Map<string, Value[]>();
  const types = names.map((name) => {
    const own = conditions.filter((each) => each.names.includes(name));
    const given = own.flatMap((each) => each.samples);
    const isOrdered = own.some((each) => each.samples.length === 0);
    const all = unique([...given, ...(isOrdered ? nearby : [])]);
    if (unique(all.map((each) => typeof each)).length > 1) refuse(`treats ${name} as two kinds of value`);
    samples.set(name, all);
    return given.length > 0 ? typeof given[0] : 'number | Date';
  });

  const constants = new Constants(naming);
  const error = errorOf(fields);
  const errorCode = error === undefined ? undefined : constants.of('ERROR', error);
  const isThere = names.map((name, index) => {
    const [value, type] = [`values.${spelled.get(name)}`, types[index]];
    const isWrong =
      type === 'number'
        ? `!Number.isFinite(${value})`
        : type === 'number | Date'
          ? `${value} === undefined || ${value} === null`
          : `typeof ${value} !== '${type}'`;
    return `  if (${isWrong}) return ${errorCode ?? literal(`${name} is required`)};`;
  });
  const checks = conditions.map(
    ({ names: [left, right], code, complaint }) =>
      `  if (!(${code(`values.${spelled.get(left)}`, `values.${spelled.get(right)}`)})) return ${errorCode ?? literal(complaint)};`,
  );
  const parameter = `{ ${names.map((name, index) => `${spelled.get(name)}: ${types[index]}`).join('; ')} }`;

  const valid = validValues(conditions, samples);
  const variations = [...samples].flatMap(([name, all]) => all.map((sample) => new Map([...valid, [name, sample]])));
  const assertion = (values: Values): string => {
    const failed = failedBy(conditions, values);
    const given = Array.from(values, ([name, value]) => `${spelled.get(name)}: ${codeOf(value)}`).join(', ');
    return `expect(${naming.name}({ ${given} })).${failed ? `toBe(${literal(error ?? failed.complaint)})` : 'toBeUndefined()'};`;
  };
  const assertions = (areValid: boolean): string[] =>
    unique(variations.filter((each) => !failedBy(conditions, each) === areValid).map(assertion));
  return {
    constants: constants.lines,
    summary: [`Checks the rule "${commentText(naming.title)}", and returns its error message or undefined.`],
    declaration: [
      `export function ${naming.name}(values: ${parameter}): string | undefined {`,
      ...isThere,
      ...checks,
      '  return undefined;',
      '}',
    ].join('\n'),
    tests: [
      { title: 'accepts values that meet each condition', assertions: assertions(true) },
      { title: 'refuses values that break one', assertions: assertions(false) },
    ].filter((each) => each.assertions.length > 0),
  };
}

export const severalValues: RuleKind = { ...validator, make: conditionsPiece };
