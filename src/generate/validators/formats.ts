// The formats that people name, and what they say in words of a text's characters.
import { escapeRegExp } from '../../model/text.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { isQuoted, unquoted } from '../values.js';

export interface Format {
  pattern: RegExp;
  /** Texts to test with, which no random match would find: the first fits, and the others nearly do. */
  samples?: string[];
}

const LABEL = /[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?/.source;
const WORD = /[\w!#$%&'*+/=?^`{|}~-]+/.source;
const EMAIL = sequence([`^${WORD}(?:\\.${WORD})*@(?:${LABEL}\\.)+${LABEL}$`], 'i');
const urlAfter = (scheme: string): RegExp =>
  sequence(
    [
      `^${scheme}:\\/\\/`,
      /(?:[^\s/?#@]+@)?(?:[\p{L}\d-]+(?:\.[\p{L}\d-]+)*|\[[\da-f:.]+\])(?::\d{1,5})?(?:[/?#]\S*)?$/u,
    ],
    'iu',
  );
/** The years, months and days that go together. The last is the leap day. */
const CALENDAR = [
  { YYYY: /\d{4}/, MM: /0[1-9]|1[0-2]/, DD: /0[1-9]|1\d|2[0-8]/ },
  { YYYY: /\d{4}/, MM: /0[13-9]|1[0-2]/, DD: /29|30/ },
  { YYYY: /\d{4}/, MM: /0[13578]|1[02]/, DD: /31/ },
  { YYYY: /\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00/, MM: /02/, DD: /29/ },
];
const DAYS = [
  { YYYY: '2028', MM: '02', DD: '29' },
  { YYYY: '2029', MM: '02', DD: '29' },
  { YYYY: '2029', MM: '04', DD: '31' },
];
const DATE_MASK =
  /^(?:(?:iso(?:[ -]?8601)? )?date,? (?:in )?)?\(?(yyyy([-/.])mm\2dd|dd([-/.])mm\3yyyy|mm([-/.])dd\4yyyy)\)?$/;

function dateLike(mask: string): Format {
  const filled = (text: string, partOf: (name: 'YYYY' | 'MM' | 'DD') => string): string =>
    text.replace(/YYYY|MM|DD/g, (name) => partOf(name as 'YYYY' | 'MM' | 'DD'));
  const dates = CALENDAR.map((parts) => filled(escapeRegExp(mask), (name) => `(?:${parts[name].source})`));
  return {
    pattern: sequence([/^/, anyOf(...dates), /$/]),
    samples: DAYS.map((day) => filled(mask, (name) => day[name])),
  };
}

const A_UUID = '9b2e4f1c-7a3d-4c58-b6e0-1f2a3b4c5d6e';

const NAMED: [name: RegExp, format: Format][] = [
  [/^e-?mail(?: address)?$/, { pattern: EMAIL, samples: ['user@example.com', 'user@example', 'user.example.com'] }],
  [
    /^(?:absolute |web |http )?url$/,
    { pattern: urlAfter('https?'), samples: ['https://example.com/a?b=1', 'example.com', 'https://'] },
  ],
  [/^https url$/, { pattern: urlAfter('https'), samples: ['https://example.com/a?b=1', 'http://example.com'] }],
  [/^[ug]uid$/, { pattern: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i, samples: [A_UUID, A_UUID.slice(1)] }],
  [
    /^uuid ?(?:v|version )4$/,
    {
      pattern: /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i,
      samples: [A_UUID, A_UUID.replace('-4', '-1')],
    },
  ],
  [/^(?:iso(?:[ -]?8601)? )?date$/, dateLike('YYYY-MM-DD')],
  [
    /^(?:24[ -]hour )?(?:time )?\(?hh:mm\)?(?:,? \(?24[ -]?h(?:our)?(?: clock)?\)?)?$/,
    { pattern: /^(?:[01]\d|2[0-3]):[0-5]\d$/, samples: ['23:59', '24:00', '9:30'] },
  ],
  [/^mm\/yy$/, { pattern: /^(?:0[1-9]|1[0-2])\/\d\d$/, samples: ['12/31', '13/31'] }],
  [
    /^(?:(?:international )?phone(?: number)? (?:in )?)?\(?e\.164\)?(?: phone number)?$/,
    { pattern: /^\+[1-9]\d{1,14}$/, samples: ['+15555550100', '15555550100'] },
  ],
];

/** `email`, `a valid URL`, `date (YYYY-MM-DD)`. */
export function namedFormat(text: string): Format | undefined {
  const name = text.toLowerCase().replace(/^(?:an? )?(?:valid |well-formed )?| format$/g, '');
  const mask = DATE_MASK.exec(name)?.[1];
  if (mask !== undefined) return dateLike(mask.toUpperCase());
  return NAMED.find(([names]) => names.test(name))?.[1];
}

const KINDS: [name: RegExp, pattern: RegExp][] = [
  [/^(?:upper-?case|capital)(?: letter| character)?$/, /\p{Lu}/u],
  [/^lower-?case(?: letter| character)?$/, /\p{Ll}/u],
  [/^letter$/, /\p{L}/u],
  [/^(?:digit|number)$/, /[0-9]/],
  [/^(?:special character|symbol)$/, /[^\p{L}\p{N}\s]/u],
];

/** `contains a digit and an uppercase letter`. */
function contained(text: string): RegExp[] | undefined {
  const [, list] = /^(?:(?:contains?|includes?|has|have) |(?=at least (?:one|1) ))(.+)$/i.exec(text) ?? [];
  const patterns = list?.split(/,? and |, /).map((each) => {
    const [, name = ''] = /^(?:an?|(?:at least )?(?:one|1)) (.+)$/.exec(each.toLowerCase()) ?? [];
    return KINDS.find(([names]) => names.test(name))?.[1];
  });
  return patterns?.every((each) => each !== undefined) ? patterns : undefined;
}

/** `starts with "INV-"`, `no spaces`, or what the text must contain. */
export function patternsInWords(text: string): RegExp[] | undefined {
  if (/^(?:(?:contains? |has )?no|not contain) spaces$/i.test(text)) return [/^[^ ]*$/];
  if (/^(?:(?:contains? |has )?no|not contain) whitespace$/i.test(text)) return [/^\S*$/];
  const [, banned = ''] = /^(?:not|never|cannot) (?:contain|include)s? (.+)$/i.exec(text) ?? [];
  if (isQuoted(banned)) return [new RegExp(`^(?![^]*${escapeRegExp(unquoted(banned))})`)];
  const [, side, part = ''] = /^(start|begin|end)s? with (.+)$/i.exec(text) ?? [];
  if (side === undefined) return contained(text);
  const literal = escapeRegExp(unquoted(part));
  // Without quotes, only what no sentence could be: `@example.org`, `+44` or `INV-`.
  return isQuoted(part) || /^(?:[@+.][\w.-]+|[A-Z]{2,}-)$/.test(part)
    ? [new RegExp(/^end/i.test(side) ? `${literal}$` : `^${literal}`)]
    : undefined;
}
