// What a business rule asks of a value. Every line must be understood: a validator that left one out would pass
// values that the rule refuses.
import { isErrorField, isRemarkField, type RuleField } from '../conventions/business-rules/fields.js';
import { unique } from '../model/collections.js';
import { anyOf, sequence } from '../model/patterns.js';
import { shorten } from '../model/words.js';
import { type Bound, boundsIn, boundsOf, clausesOf, isWithin, narrow, type Range, statementIn } from './bounds.js';
import { compilePattern, patternIn } from './patterns.js';
import { refuse } from './refusal.js';
import { entriesOf, isQuoted, itemsIn, NUMBER, numberIn, unquoted, withoutCodeSpan } from './values.js';

export type Value = string | number;

export interface ValidatorSpec {
  type: 'string' | 'number';
  error: string;
  patterns: { label: string; pattern: RegExp }[];
  /** Of a number's value, or of a string's length. */
  range: Range;
  unit?: string;
  allowed?: Value[];
  isUnique: boolean;
}

interface Reading extends Omit<ValidatorSpec, 'type' | 'error'> {
  types: Set<ValidatorSpec['type']>;
}

const WITH_UNIT = new RegExp(String.raw`^(.*${NUMBER}) ?([\p{L}%°][\p{L}/]*)?\.?$`, 'u');
const COUNTED = /(?:digit|letter|word|item|line|byte|decimal|element|entrie)s?/;
const MULTIPLIER = /(?:thousand|million|billion)s?|k|M|bn/;
/** After a number, these count something other than the value itself, or multiply it. */
const NO_UNIT = sequence([/^/, anyOf(COUNTED, MULTIPLIER, 'exclusive'), /$/]);
const UNIQUE_IN_WORDS = /^(?:\w+ )?(?:(?:must be |is )?unique|must not (?:already )?exist)$/;
const UNIQUE_STATEMENT = sequence([anyOf(UNIQUE_IN_WORDS, /\bexists?\(.*\) (?:must be|is|==) false$/)], 'i');

const UNIQUE_VALUE = /^(?:yes|true|required|unique|must|per|across|among|within)\b/i;

/** `read` gets the text without its unit. */
function addBounds(reading: Reading, text: string, read: (phrase: string) => Bound[] | undefined): boolean {
  const [, phrase = text, unit] = WITH_UNIT.exec(text) ?? [];
  const bounds = NO_UNIT.test(unit ?? '') ? undefined : read(phrase);
  if (!bounds) return false;
  narrow(reading.range, bounds);
  if (unit === undefined) return true;
  const plural = /^char(?:acter)?s?$/i.test(unit) ? 'characters' : unit;
  if (reading.unit && reading.unit.replace(/s$/, '') !== plural.replace(/s$/, ''))
    refuse(`has limits in ${reading.unit} and in ${unit}, and needs one unit`);
  reading.unit = plural;
  return true;
}

function addAllowed(reading: Reading, { value, lines }: RuleField): boolean {
  const items = [...itemsIn(value), ...lines];
  const isProse =
    items.length === 1 && !value.includes('[') && !isQuoted(items[0] ?? '') && /\s|^TB[DC]$/.test(items[0] ?? '');
  if (items.length === 0 || isProse || items.some((item) => !isQuoted(item) && /\betc\b|\.\.\.|…/.test(item)))
    return false;
  const numbers = items.flatMap((item) => (/^0\d/.test(item) ? [] : (numberIn(item) ?? [])));
  reading.allowed = unique<Value>(numbers.length === items.length ? numbers : items.map(unquoted));
  reading.types.add(numbers.length === items.length ? 'number' : 'string');
  return true;
}

/** A line of `Format:`, `Pattern:`, `Specification:` or `Check:`. */
function addStatement(reading: Reading, entry: string, field: string): boolean {
  const [, label = '', text = entry] = /^(?!regex)([a-z]\w*): +(.+)$/i.exec(entry) ?? [];
  if (UNIQUE_STATEMENT.test(text.replace(/`|\.$/g, ''))) return (reading.isUnique = true);
  if (/^(?:int(?:eger)?|whole number)$/i.test(text)) return (reading.range.whole = true);
  const [, part] = /^(?:\w+ )?(?:must contain|contains) +(`?\[.+\]`?)$/.exec(text) ?? [];
  const pattern = part ? compilePattern(withoutCodeSpan(part), false) : patternIn(text, field === 'regex');
  if (pattern) return reading.patterns.push({ label, pattern }) > 0;
  return clausesOf(text).every((clause) =>
    addBounds(reading, clause, (phrase) => {
      const statement = statementIn(phrase);
      if (/^len(?:gth)?\b|\.length$/.test(statement?.subject ?? '')) reading.unit ??= 'characters';
      return boundsIn(phrase) ?? statement?.bounds;
    }),
  );
}

function addField(reading: Reading, field: RuleField): boolean {
  const { name, value, lines } = field;
  if (/^(?:allowed(?: values)?|values|enum|one of)$/.test(name)) return addAllowed(reading, field);
  if (/^(?:format|pattern|regex|spec(?:ification)?|check|constraints?)$/.test(name))
    return entriesOf(field).length > 0 && entriesOf(field).every((entry) => addStatement(reading, entry, name));
  if (lines.length > 0) return false;
  // Among what the value must be unique is the look-up's business.
  if (/^unique(?:ness)?$/.test(name))
    return (reading.isUnique = UNIQUE_VALUE.test(value)) || /^(?:no|false)$/i.test(value);
  if (name === 'type' && /^(?:string|text|number|float|decimal)$/i.test(value))
    return reading.types.add(/^(?:string|text)$/i.test(value) ? 'string' : 'number').size > 0;
  if (name === 'type') return addStatement(reading, value, name);
  if (/\blength$/.test(name)) reading.unit ??= 'characters';
  const [, side] = /^(min|max)(?:imum)?(?: length| value)?$/.exec(name) ?? [];
  if (side) return addBounds(reading, `${side} ${withoutCodeSpan(value)}`, boundsIn);
  return (
    /^(?:range|length)$/.test(name) &&
    addBounds(
      reading,
      value.replace(/^exactly |%(?=.+%$)/i, ''),
      (phrase) => boundsIn(phrase) ?? boundsIn(`${phrase} to ${phrase}`),
    )
  );
}

export function validatorSpec(fields: readonly RuleField[]): ValidatorSpec {
  const reading: Reading = { patterns: [], range: {}, isUnique: false, types: new Set() };
  for (const field of fields) {
    if (isErrorField(field) || isRemarkField(field) || addField(reading, field)) continue;
    const line = [field.name && `${field.name}:`, ...entriesOf(field)].join(' ').trim();
    if (/^(?:range|length)$/.test(field.name)) refuse(`has "${shorten(line)}"; write it as "5" or "1 to 9"`);
    refuse(`has "${shorten(line)}", which is no regex, minimum, maximum, list of allowed values or uniqueness check`);
  }
  const { types, ...spec } = reading;
  const hasRange = boundsOf(spec.range).length > 0 || spec.range.whole === true;
  const [error = '', ...others] = fields.filter(isErrorField).map((field) => unquoted(entriesOf(field).join(' ')));
  const lacks = [
    ...(hasRange || spec.patterns.length > 0 || spec.allowed || spec.isUnique
      ? []
      : ['a "Format:", "Minimum:", "Maximum:", "Allowed:" or "Unique:" line']),
    ...(error ? [] : ['an "Error:" message']),
  ];
  if (lacks.length > 0) refuse(`lacks ${lacks.join(', and ')}`);
  if (others.length > 0) refuse('has several error messages; give each its own rule');
  if (spec.patterns.length > 0) types.add('string');
  if (hasRange) types.add(spec.unit === 'characters' ? 'string' : 'number');
  if (types.size > 1) refuse('treats its value both as text and as a number; write a length as "3 characters"');
  if (spec.unit === 'characters') spec.range.whole = true;
  return { ...spec, error, type: types.has('number') ? 'number' : 'string' };
}

/** Uniqueness aside. */
export function accepts({ patterns, range, allowed }: ValidatorSpec, value: Value): boolean {
  return (
    isWithin(typeof value === 'number' ? value : Array.from(value).length, range) &&
    (allowed?.includes(value) ?? true) &&
    patterns.every(({ pattern }) => pattern.test(String(value)))
  );
}
