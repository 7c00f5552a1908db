// What a business rule asks of a value. Every line must be understood: a validator that left one out would pass
// values that the rule refuses.
import { isErrorField, isRemarkField, type RuleField } from '../../conventions/business-rules/fields.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { boundsIn, boundsOf, isWithin, narrow } from '../bounds.js';
import { errorOf, QUALIFIER, quotedLine } from '../lines.js';
import { refuse } from '../refusal.js';
import { entriesOf, withoutCodeSpan } from '../values.js';
import { allowedIn } from './allowed.js';
import { addBounds, addComparisons, type Limits, setUnit } from './limits.js';
import { compilePattern, patternIn } from './patterns.js';

export type Value = string | number;

export interface ValidatorSpec extends Limits {
  type: 'string' | 'number';
  /** Without it, each check has a message of its own. */
  error: string | undefined;
  patterns: { label: string; pattern: RegExp }[];
  allowed?: Value[];
  isUnique: boolean;
}

interface Reading extends Omit<ValidatorSpec, 'type' | 'error'> {
  types: Set<ValidatorSpec['type']>;
  isRequired?: boolean;
}

const UNIQUE_IN_WORDS = /(?:\w+ )?(?:(?:must be |is )?unique|must not (?:already )?exist)/;
const NOT_FOUND = /[\w.]*\bexists?\([\w.]*\) (?:must be|is|==) false/;
const UNIQUE_STATEMENT = sequence([/^(?!not |never )/, anyOf(UNIQUE_IN_WORDS, NOT_FOUND), /$/], 'i');
/** Among what the value must be unique is the look-up's business. */
const AMONG = /(?:per|across|among|within)(?: [\p{L}_]+){1,3}/u;
const UNIQUE_VALUE = sequence(
  [/^(?=.)(?:yes|true|required|(?:must be )?unique)?,? ?/, `${anyOf(AMONG)}?`, /\.?$/],
  'iu',
);
const CONTAINS = /^(?:(\w+) )?(?:must contain|contains) +(`?\[(?:\\.|[^\]\\])+\]`?)$/;

function addAllowed(reading: Reading, field: RuleField): boolean {
  if (reading.allowed) refuse('has two lists of allowed values');
  const allowed = allowedIn(field);
  if (!allowed)
    refuse(`has ${quotedLine(field)}, which is no plain list; quote each value, or use "Range:" or "Format:"`);
  reading.allowed = allowed;
  reading.types.add(typeof allowed[0] === 'number' ? 'number' : 'string');
  return true;
}

/** A line of `Format:`, `Pattern:`, `Specification:` or `Check:`. */
function addStatement(reading: Reading, entry: string, field: string): boolean {
  const [, label = '', text = entry] = /^(?!regex)([a-z]\w*): +(.+)$/i.exec(entry) ?? [];
  if (QUALIFIER.test(label)) return false;
  if (UNIQUE_STATEMENT.test(text.replace(/`|\.$/g, ''))) return (reading.isUnique = true);
  if (/^(?:int(?:eger)?|whole number)$/i.test(text)) return (reading.range.whole = true);
  const [, subject = '', part] = CONTAINS.exec(text) ?? [];
  if (QUALIFIER.test(subject)) return false;
  const pattern = part ? compilePattern(withoutCodeSpan(part), false) : patternIn(text, field === 'regex');
  if (pattern) return reading.patterns.push({ label, pattern }) > 0;
  return addComparisons(reading, text, label);
}

function addField(reading: Reading, field: RuleField): boolean {
  const { name, value, lines } = field;
  if (/^(?:allowed(?: values)?|values|enum|one of)$/.test(name)) return addAllowed(reading, field);
  if (/^(?:format|pattern|regex|spec(?:ification)?|check|constraints?)$/.test(name))
    return entriesOf(field).length > 0 && entriesOf(field).every((entry) => addStatement(reading, entry, name));
  if (lines.length > 0) return false;
  if (/^unique(?:ness)?$/.test(name)) {
    const isUnique = UNIQUE_VALUE.test(value) && !QUALIFIER.test(value);
    reading.isUnique ||= isUnique;
    return isUnique || /^(?:no|false)$/i.test(value);
  }
  if (name === 'required') return (reading.isRequired = /^(?:yes|true)$/i.test(value));
  if (name === 'type' && /^(?:string|text|number|float|decimal)$/i.test(value))
    return reading.types.add(/^(?:string|text)$/i.test(value) ? 'string' : 'number').size > 0;
  if (name === 'type') return addStatement(reading, value, name);
  const [, digits] = name === 'length' ? (/^(.+) digits$/.exec(value) ?? []) : [];
  if (digits) return addStatement(reading, 'digits', 'format') && addField(reading, { ...field, value: digits });
  if (/\blength$/.test(name)) setUnit(reading, 'characters');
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
    const line = quotedLine(field);
    if (/^(?:range|length)$/.test(field.name)) refuse(`has ${line}; write it as "5" or "1 to 9"`);
    if (/^m(?:in|ax)(?:imum)?$/.test(field.name))
      refuse(`has ${line}; a limit is one number, on the value itself or on its characters`);
    refuse(`has ${line}, which is no regex, minimum, maximum, list of allowed values or uniqueness check`);
  }
  const { types, isRequired, ...spec } = reading;
  const hasRange = boundsOf(spec.range).length > 0 || spec.range.whole === true;
  if (!(hasRange || spec.patterns.length > 0 || spec.allowed || spec.isUnique || isRequired))
    refuse('lacks a "Format:", "Minimum:", "Maximum:", "Allowed:" or "Unique:" line');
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
export function accepts({ patterns, range, allowed }: ValidatorSpec, value: Value): boolean {
  return (
    isWithin(sizeOf(value), range) &&
    (allowed?.includes(value) ?? true) &&
    patterns.every(({ pattern }) => pattern.test(String(value)))
  );
}
