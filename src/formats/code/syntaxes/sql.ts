// SQL, in a form that suits the common databases.
import { memoize } from '../../../model/collections.js';
import { escapeRegExp } from '../../../model/text.js';
import {
  delimited,
  doubling,
  enclosing,
  ESCAPE,
  line,
  orLineEnd,
  plain,
  QUOTED_NAME,
  raw,
  STARS,
} from '../constructs.js';
import type { Construct, Scanner, Syntax } from '../scanner.js';

const DOLLAR_QUOTE = /\$(?<![\w$]\$)(?:[A-Za-z_]\w{0,80})?\$/;
const DOLLAR_STRING = raw(DOLLAR_QUOTE);
const ROUTINE = delimited(DOLLAR_QUOTE, (opener) => ({ closer: escapeRegExp(opener), isCode: true }));

function opensRoutine(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 80), start);
  return /\b(?:as|do|language \w+)\s*$/i.test(before);
}

/** A MySQL script may choose `$$` to end its statements. */
const setsDelimiter = memoize(({ text }: Scanner) => /^delimiter +\$/im.test(text));

/** Between dollars stands either a string, or the body of a routine, which has comments of its own. */
const BETWEEN_DOLLARS: Construct = {
  opener: DOLLAR_QUOTE.source,
  end(text, from, opener, scanner) {
    if (setsDelimiter(scanner)) return undefined;
    const construct = opensRoutine(text, from - opener.length) ? ROUTINE : DOLLAR_STRING;
    return construct.end(text, from, opener, scanner);
  },
  kind: ({ start }, { text }) => (opensRoutine(text, start) ? 'code' : 'string'),
};

/** Only some databases escape with a backslash, but in none does a word follow a string directly. */
const ESCAPED_QUOTE = plain(/\\\\|\\'(?=\w)/);

export const SQL: Syntax = [
  line('--'),
  STARS,
  { ...doubling("'", ESCAPE), opener: "'(?<=\\b[eE]')" },
  doubling("'", ESCAPED_QUOTE),
  enclosing('"', { closer: orLineEnd('"'), holds: [plain(/\\"(?=\w)/)] }),
  QUOTED_NAME,
  BETWEEN_DOLLARS,
];
