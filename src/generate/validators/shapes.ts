// A text's shape as people describe it: `BK-######`, or `2 uppercase letters followed by 6 digits`.
import { escapeRegExp } from '../../model/text.js';
import { isQuoted, unquoted } from '../values.js';
import { characterClassIn } from './patterns.js';

const COUNT = /^(?:exactly )?(?:(\d{1,3})(?: to |-|–)|(up to ))?(\d{1,3})[ -](?:more )?(.+)$/i;
const SIGNS: Record<string, string> = { dash: '-', hyphen: '-', space: ' ', dot: '\\.', slash: '\\/', underscore: '_' };
/** Letters such as these may stand for any letter or digit, and not for themselves. */
const PLACEHOLDER = /^(?:([A-Z9])\1*|YYYY.*|YY.*|MM.*|DD.*)$/i;

function partIn(text: string): string | undefined {
  const [, sign, rest] = /^an? (dash|hyphen|space|dot|slash|underscore)(?:,? and (.+))?$/i.exec(text) ?? [];
  if (sign !== undefined) {
    const after = rest === undefined ? '' : partIn(rest);
    return after === undefined ? undefined : `${SIGNS[sign.toLowerCase()]}${after}`;
  }
  if (isQuoted(text)) return escapeRegExp(unquoted(text));
  if (/^[A-Z]{2,}[-_]?$/.test(text) && !PLACEHOLDER.test(text.replace(/[-_]$/, ''))) return text;
  const [, least, upTo, most, words = ''] = COUNT.exec(text) ?? [];
  const characters = characterClassIn(words.replace(/\b(digit|letter|character)$/i, '$1s'));
  if (characters === undefined || Number(least ?? 0) > Number(most)) return undefined;
  return `${characters}{${upTo ? '1,' : least === undefined ? '' : `${least},`}${most}}`;
}

function partsIn(text: string): string | undefined {
  const [head = '', ...tail] = text.split(/(?<!optionally),? (?=(?:optionally )?followed by |then )/i);
  const parts = tail.map((each) => {
    const part = partIn(each.replace(/^(?:(?:optionally )?followed by|then) /i, ''));
    return part !== undefined && /^optionally/i.test(each) ? `(?:${part})?` : part;
  });
  const all = [tail.length > 0 || COUNT.test(head) ? partIn(head) : undefined, ...parts];
  return all.includes(undefined) ? undefined : all.join('');
}

/** `#` and a run of `N` stand for digits. */
function maskIn(text: string): string | undefined {
  const groups = /^[A-Z#][A-Z#/.-]*$/.test(text) ? text.split(/(#+|[/.-])/).filter(Boolean) : [];
  const areDigits = (group: string): boolean => /^(?:#+|NN+)$/.test(group);
  if (!groups.some(areDigits) || groups.some((group) => !areDigits(group) && PLACEHOLDER.test(group))) return undefined;
  return groups.map((group) => (areDigits(group) ? `[0-9]{${group.length}}` : escapeRegExp(group))).join('');
}

export function shapeIn(text: string): RegExp | undefined {
  const source = maskIn(unquoted(text)) ?? partsIn(text);
  return source === undefined ? undefined : new RegExp(`^${source}$`, source.includes('\\p') ? 'u' : '');
}
