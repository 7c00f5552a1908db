// A list of allowed values. Anything that may describe values, and not be one, is refused.
import type { RuleField } from '../../conventions/business-rules/fields.js';
import { unique } from '../../model/collections.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { QUALIFIER } from '../lines.js';
import { isQuoted, itemsIn, numberIn, unquoted } from '../values.js';
import { namesCharacters } from './patterns.js';

const WORD = /^\.?[\p{L}\d](?:[\p{L}\p{M}\d_./+-]*[\p{L}\p{M}\d])?(?:\+\+|#)?$|^[A-Z]{1,3}[+-]$/u;
const CALENDAR = /(?:mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*/;
/** `1-5`, `9am-5pm`, `A-Z`, `Mon-Fri`, `v1..v3` */
const RANGE = sequence(
  [anyOf(/^\D?\d.*-\D?\d/, /^\p{L}-\p{L}$/u, `^${CALENDAR.source}-${CALENDAR.source}$`, /\.\./)],
  'iu',
);
const NO_TEXT = /^(?:true|false|null|nil|undefined|empty|blank|etc|TB[DC]|anything|both|integers|strings|others)$/i;
const ANY_VALUE = /^(?:any|all|none|yes|no|everything|text|string|integer|number)$/i;
const JOINING = /^(?:and|or|to|than|through|between|with|for|per|of|on|in|at|by|from|as|like|up)$/;
const DESCRIBING = /^(?:an?|the|any|all|each|every|see|valid|known|other|more|less|case|insensitive|above|below)$/;

/** `credit card`, `on hold` and `United States`, but not `any known country`. */
function isPlainValue(item: string): boolean {
  const words = item.split(' ');
  if (!words.every((word) => WORD.test(word) && !RANGE.test(word)) || NO_TEXT.test(item) || namesCharacters(item))
    return false;
  if (words.length === 1) return true;
  const isName = words.every((word) => /^\p{Lu}/u.test(word));
  const isProse = (word: string, index: number): boolean =>
    /^\d/.test(word) || DESCRIBING.test(word) || (index > 0 && JOINING.test(word));
  const isState = /^not \w+ed$/i.test(item);
  const isShort = words.length <= (isName ? 4 : 2);
  return isState || (isShort && !QUALIFIER.test(item) && !item.toLowerCase().split(' ').some(isProse));
}

/** A string in a code span is that string. */
const textOf = (item: string): string => unquoted(item.startsWith('`') ? unquoted(item) : item);

export function allowedIn({ value, lines }: RuleField): (string | number)[] | undefined {
  // `100,200` is one number or two.
  if (/\d,\d{3}\b/.test(value) && !/, | or | and |["']/.test(value)) return undefined;
  // In `Post, Click and Collect or Courier`, one of the two words belongs to a value.
  const bare = value.replace(/"[^"]*"|`[^`]*`/g, '');
  if ((bare.match(/ (?:and|or) /g)?.length ?? 0) > 1 && / and /.test(bare)) return undefined;
  const listed = /[,|"'`]/.test(value) ? value : value.replaceAll(' / ', ', ');
  const items = [...itemsIn(listed.replace(/^(?:one of|either):? /i, '').replace(/(?<!\.)\.$/, '')), ...lines];
  const [first = '', second] = items;
  const isSoleWord = second === undefined && !isQuoted(first) && !value.includes('[');
  if (first === '' || (isSoleWord && (/.[ /-]/.test(first) || ANY_VALUE.test(first)))) return undefined;
  const numbers = items.flatMap((item) => (/^0\d/.test(item) ? [] : (numberIn(item) ?? [])));
  // `1.1` and `1.10` are two versions, and one number.
  if (numbers.length === items.length)
    return unique(numbers).length < unique(items).length ? undefined : unique(numbers);
  return items.every((item) => isQuoted(item) || isPlainValue(item)) ? unique(items.map(textOf)) : undefined;
}
