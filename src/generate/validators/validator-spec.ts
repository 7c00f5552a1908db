// What a business rule asks of a value. Every line must be understood: a validator that left one out would pass
// values that the rule refuses.
import { isErrorField, isRemarkField, type RuleField } from '../../conventions/business-rules/fields.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { type Bound, boundsIn, boundsOf, isWithin, narrow } from '../bounds.js';
import { errorOf, QUALIFIER, quotedLine } from '../lines.js';
import { refuse } from '../refusal.js';
import { entriesOf, withoutCodeSpan } from '../values.js';
import { allowedIn } from './allowed.js';
import { addBounds, isMultiple, setUnit } from './limits.js';
import { characterClassIn } from './patterns.js';
import { addStatement, type Statements } from './statements.js';

/** A number also stands for a list of that many items. */
export type Value = string | number;

export interface ValidatorSpec extends Statements {
  type: 'string' | 'number' | 'list';
  /** Without it, each check has a message of its own. */
  error: string | undefined;
  allowed?: Value[];
  /** A missing value passes, and so does an empty text. */
  isOptional?: boolean;
}

interface Reading extends Omit<ValidatorSpec, 'type' | 'error'> {
  types: Set<ValidatorSpec['type']>;
}

/** The tests make a list of each limit's length. */
const MOST_ITEMS = 1_000_000;
/** Among what the value must be unique is the look-up's business. */
const AMONG = /(?:per|across|among|within)(?: [\p{L}_]+){1,3}/u;
const UNIQUE_VALUE = sequence(
  [/^(?=.)(?:yes|true|required|(?:must be )?unique)?,? ?/, `${anyOf(AMONG)}?`, /\.?$/],
  'iu',
);

function addAllowed(reading: Reading, field: RuleField): boolean {
  if (reading.allowed) refuse('has two lists of allowed values');
  // `12, 24 or 36 months`
  const [, numbers, unit] =
    /^([\d, ]+ (?:or |and )?\d+) ((?:minute|hour|day|week|month|year)s)$/.exec(field.value) ?? [];
  if (unit !== undefined) setUnit(reading, unit);
  const allowed = allowedIn(numbers === undefined ? field : { ...field, value: numbers });
  if (!allowed)
    refuse(`has ${quotedLine(field)}, which is no plain list; quote each value, or use "Range:" or "Format:"`);
  reading.allowed = allowed;
  reading.types.add(typeof allowed[0] === 'number' ? 'number' : 'string');
  return true;
}

/** `Minimum: more than 0` */
function boundsOnSide(side: string, phrase: string): Bound[] | undefined {
  const bounds = boundsIn(phrase);
  return bounds?.every(({ operator }) => operator.startsWith(side === 'min' ? '>' : '<')) ? bounds : undefined;
}

/** `Min items: 1`, `Items: 1 to 5` and `Count: at most 9` limit a list. */
function asCount(field: RuleField): RuleField | undefined {
  const [name, side] =
    /^(?:(min|max)(?:imum)? ?)?(?:items|entries|(?:item )?count|number of items)$/.exec(field.name) ?? [];
  return name === undefined ? undefined : { ...field, name: side ?? 'range' };
}

function addField(reading: Reading, field: RuleField): boolean {
  const { name, value, lines } = field;
  const listsCharacters = /^allowed(?: characters)?$/.test(name) && /\b(?:letters|digits|alphanumeric)\b/i.test(value);
  if (listsCharacters && lines.length === 0 && characterClassIn(value)) return addStatement(reading, value, 'format');
  if (/^(?:allowed(?: values)?|values|enum|one of)$/.test(name)) return addAllowed(reading, field);
  if (/^(?:format|pattern|regex|spec(?:ification)?|check|constraints?)$/.test(name))
    return entriesOf(field).length > 0 && entriesOf(field).every((entry) => addStatement(reading, entry, name));
  if (lines.length > 0) return false;
  if (/^unique(?:ness)?$/.test(name)) {
    const isUnique = UNIQUE_VALUE.test(value) && !QUALIFIER.test(value);
    reading.isUnique ||= isUnique;
    return isUnique || /^(?:no|false)$/i.test(value);
  }
  if (name === 'required' || name === 'optional') {
    const isYes = /^(?:yes|true|always)$/i.test(value) || value.toLowerCase() === name;
    const isNo = !isYes && /^(?:no|false|optional|required)$/i.test(value);
    if (isYes || isNo) reading[isYes === (name === 'required') ? 'isRequired' : 'isOptional'] = true;
    return isYes || isNo;
  }
  if (/^(?:step|increment|multiple of)$/.test(name))
    return addStatement(reading, `${name.replace(/ of$/, '')} of ${value}`, name);
  if (/^decimal(?:s| places)$/.test(name)) return addStatement(reading, `${value} decimals`, name);
  const count = asCount(field);
  if (count) return reading.types.add('list').size > 0 && addField(reading, count);
  if (name === 'type' && /^(?:list|array)$/i.test(value)) return reading.types.add('list').size > 0;
  if (name === 'type' && /^(?:string|text|number|float|decimal)$/i.test(value))
    return reading.types.add(/^(?:string|text)$/i.test(value) ? 'string' : 'number').size > 0;
  if (name === 'type') return addStatement(reading, value, name);
  const [, digits] = name === 'length' ? (/^(.+) digits$/.exec(value) ?? []) : [];
  if (digits) return addStatement(reading, 'digits', 'format') && addField(reading, { ...field, value: digits });
  if (/\blength$/.test(name) && !reading.isList) setUnit(reading, 'characters');
  const [, side] = /^(min|max)(?:imum)?(?: length| value)?$/.exec(name) ?? [];
  if (side)
    return addBounds(
      reading,
      withoutCodeSpan(value),
      (phrase) => boundsIn(`${side} ${phrase}`) ?? boundsOnSide(side, phrase),
    );
  return (
    /^(?:range|length)$/.test(name) &&
    addBounds(
      reading,
      value.replace(/^exactly |%(?=.+%$)/i, ''),
      (phrase) => boundsIn(phrase) ?? boundsIn(`${phrase} to ${phrase}`),
    )
  );
}

/** Known beforehand, since the length of a list is no number of characters. */
function isList(fields: readonly RuleField[]): boolean {
  const type = fields.find(({ name }) => name === 'type')?.value;
  if (type !== undefined) return /^(?:list|array)$/i.test(type);
  const counts = (field: RuleField): boolean =>
    entriesOf(field).some((entry) => /\d (?:items?|entr(?:y|ies)|elements?)\b/i.test(entry));
  return fields.some((field) => asCount(field) ?? (!isErrorField(field) && !isRemarkField(field) && counts(field)));
}

function listSpec({ types, isRequired, ...spec }: Reading, error: string | undefined): ValidatorSpec {
  if (
    spec.patterns.length > 0 ||
    spec.allowed ||
    spec.isUnique ||
    spec.isNumber ||
    spec.unit === 'characters' ||
    types.has('string') ||
    types.has('number')
  )
    refuse('limits a list and also its items; give the items a rule of their own');
  if (boundsOf(spec.range).some(({ limit }) => limit < 0 || limit > MOST_ITEMS))
    refuse(`counts items outside 0 to ${MOST_ITEMS}`);
  if (isRequired && !spec.range.lower) narrow(spec.range, [{ operator: '>=', limit: 1 }]);
  if (boundsOf(spec.range).length === 0) refuse('is about a list, and lacks a "Minimum:" or "Maximum:" line');
  return { ...spec, range: { ...spec.range, whole: true }, unit: spec.unit ?? 'items', error, type: 'list' };
}

export function validatorSpec(fields: readonly RuleField[]): ValidatorSpec {
  const reading: Reading = { patterns: [], range: {}, isUnique: false, types: new Set(), isList: isList(fields) };
  for (const field of fields) {
    if (isErrorField(field) || isRemarkField(field) || addField(reading, field)) continue;
    const line = quotedLine(field);
    if (/^(?:required|optional)$/.test(field.name)) refuse(`has ${line}; write "yes" or "no"`);
    if (field.name === 'type') refuse(`has ${line}; the types are text, number, integer and list`);
    if (/^(?:range|length)$/.test(field.name)) refuse(`has ${line}; write it as "5" or "1 to 9"`);
    if (/^m(?:in|ax)(?:imum)?$/.test(field.name))
      refuse(`has ${line}; a limit is one number, on the value itself or on its characters`);
    refuse(
      `has ${line}, which is no regex, minimum, maximum, list of allowed values or uniqueness check; reword it, or move it to a "Note:" line and check it yourself`,
    );
  }
  if (reading.isRequired && reading.isOptional) refuse('is both required and optional');
  if (reading.isList) return listSpec(reading, errorOf(fields));
  const { types, isRequired, ...spec } = reading;
  const hasRange = boundsOf(spec.range).length > 0 || spec.range.whole === true || spec.step !== undefined;
  const from = spec.range.lower?.limit;
  if (spec.mayStepFromMinimum && from !== undefined && !isMultiple(from, spec.step ?? 1))
    refuse('has steps that may count from 0 or from its minimum; write "a multiple of", or list the values');
  if (spec.isNumber) types.add('number');
  if (!(hasRange || spec.patterns.length > 0 || spec.allowed || spec.isUnique || isRequired))
    refuse('lacks a "Format:", "Minimum:", "Maximum:", "Allowed:" or "Unique:" line');
  if (types.has('list') || (spec.unit === 'items' && types.has('string')))
    refuse('counts items, and its "Type:" is no list');
  if (spec.patterns.length > 0) types.add('string');
  if (hasRange) types.add(spec.unit === 'characters' ? 'string' : 'number');
  if (types.size > 1 || (spec.unit === 'characters' && spec.range.whole))
    refuse('treats its value both as text and as a number; write a length as "3 characters"');
  const type = types.has('number') ? 'number' : 'string';
  if (isRequired && type === 'string') {
    setUnit(spec, 'characters');
    narrow(spec.range, [{ operator: '>=', limit: 1 }]);
  }
  if (spec.unit === 'characters') spec.range.whole = true;
  const error = errorOf(fields);
  if (type === 'number' && !spec.unit && /\b(?:char(?:acter)?s?|letters)\b/i.test(error ?? ''))
    refuse('limits a number, and its message speaks of characters; write a length as "3 characters"');
  return { ...spec, error, type };
}

export const sizeOf = (value: Value): number => (typeof value === 'number' ? value : Array.from(value).length);

/** Uniqueness aside. */
export function accepts({ patterns, range, allowed, isOptional, type, step }: ValidatorSpec, value: Value): boolean {
  if (isOptional && value === '') return true;
  if (step !== undefined && !isMultiple(sizeOf(value), step)) return false;
  if (type === 'list' && sizeOf(value) < 0) return false;
  return (
    isWithin(sizeOf(value), range) &&
    (allowed?.includes(value) ?? true) &&
    patterns.every(({ pattern }) => pattern.test(String(value)))
  );
}
