// Limits in words: `between 1 and 9 passengers`, `an integer of at least 5`.
import { anyOf } from '../../model/patterns.js';

export type Line = [name: string, value: string];

export const AMOUNT = String.raw`[$€£]?-?\d(?:[\d,]*\d)?(?:\.\d+)?`;
const UNIT = String.raw` ?(%|[\p{L}°]+)`;
const LOWER = anyOf('at least|no (?:less|fewer|shorter) than|a minimum of|minimum', 'greater than or equal to|>=|≥');
export const UPPER = anyOf(
  'at most|no (?:more|longer|larger|greater) than|a maximum of|maximum|up to',
  'less than or equal to|<=|≤',
);
const STRICT = anyOf('(greater than|more than|above|>)', '(?:less than|fewer than|under|below|<)');
const TAIL = String.raw`(?:${UNIT})?(?: long| old| in length| in size|,? \(?inclusive\)?)?$`;
const RANGE = new RegExp(
  String.raw`^(?:between |from |(?:with)?in the range (?:of )?)?(${AMOUNT}) ?(?:and|to|[-–]|\.\.) ?(${AMOUNT})${TAIL}`,
  'iu',
);
const BOUND = new RegExp(String.raw`^(?:(${LOWER})|(${UPPER})|(exactly)|${STRICT}) ?(${AMOUNT})${TAIL}`, 'iu');
const TYPE = /^an? (?:(integer|whole number)|number|value|string)(?: of)? /i;

/** A comparison and its number, anywhere in a text. */
export const SOME_LIMIT = `${anyOf(LOWER, UPPER, STRICT, 'between|exceed|exactly')} ?${AMOUNT}`;

export function limitsIn(said: string): { lines: Line[]; unit: string | undefined } | undefined {
  const [typed = '', whole] = TYPE.exec(said) ?? [];
  const text = said.slice(typed.length);
  const lines: Line[] = whole ? [['Type', 'integer']] : [];
  const withUnit = (amount: string, unit = ''): string => `${amount}${unit === '%' ? '' : ' '}${unit}`.trim();
  const [, from, to = '', rangeUnit] = RANGE.exec(text) ?? [];
  if (from) {
    lines.push(['Minimum', withUnit(from, rangeUnit)], ['Maximum', withUnit(to, rangeUnit)]);
    return { lines, unit: rangeUnit };
  }
  const [, lower, upper, exact, above, amount, unit] = BOUND.exec(text) ?? [];
  if (!amount) return undefined;
  const value = withUnit(amount, unit);
  if (lower || exact) lines.push(['Minimum', value]);
  if (upper || exact) lines.push(['Maximum', value]);
  if (!(lower || upper || exact)) lines.push(['Check', `value ${above ? '>' : '<'} ${value}`]);
  return { lines, unit };
}
