// Python, whose docstrings count as comments.
import { lineUpTo, matchAt, type Span, spanAt } from '../../../model/text.js';
import { delimited, ESCAPE, formattedHole, line, orLineEnd, plain, token } from '../constructs.js';
import type { Kind, Region, Scanner, Syntax } from '../scanner.js';

/** A backslash does not escape a brace. */
const IN_FORMAT_STRING = [plain(/\{\{|\\N\{[\w -]{1,100}\}|\\[^{]/), formattedHole(/\{/)];

function pythonString(opener: string): Region {
  const quotes = opener.replace(/\w/g, '');
  const holds = /[ft]/i.test(opener) ? IN_FORMAT_STRING : [ESCAPE];
  return { closer: quotes.length === 3 ? quotes : orLineEnd(quotes), holds };
}

/** The offset after the last code or string before an offset. */
function codeEndBefore(offset: number, { text, comments }: Scanner): number {
  let at = offset;
  for (let index = comments.length - 1; ; index--) {
    while (at > 0 && text.charCodeAt(at - 1) <= 32) at--;
    const comment = comments[index];
    if (!comment || comment.end < at || text[comment.start] !== '#') return at;
    at = comment.start;
  }
}

const STATEMENT_END = /[ \t]*(?:[#;\n]|$)/y;
/** What cannot start a statement, and so shows that the string before it is inside brackets. */
const GOES_ON = /(?:\s|#.{0,300}\n){0,200}(?:[,)\]}%+]|\.\w)/y;
const EXPECTS_VALUE = /[=(,[{+%\\]/;
const DEFINITION_END = /^\s*(?:(?:async def|def|class) .*|[)\]].*|.*\) *->.*|.*\))\s*:$/;
const LONGEST_LINE = 300;

/** A string is a docstring when it is a statement of its own. One with single quotes must also open a body. */
function kindOfString({ start, end }: Span, scanner: Scanner): Kind {
  const { text } = scanner;
  if (!matchAt(STATEMENT_END, text, end)) return 'string';
  const before = codeEndBefore(start, scanner);
  if (before === 0) return 'comment';
  const last = text.charAt(before - 1);
  if (EXPECTS_VALUE.test(last) || matchAt(GOES_ON, text, end)) return 'string';

  const opensBody = last === ':' && DEFINITION_END.test(lineUpTo(text, before, LONGEST_LINE));
  if (opensBody) return 'comment';
  const isTriple = matchAt(/\w?(?:"""|''')/y, text, start) !== null;
  const opensLine = text.slice(before, start).includes('\n');
  return isTriple && opensLine && !followsPiece(before, scanner) ? 'comment' : 'string';
}

/** Whether the string that ends at an offset opens its own line, as the pieces of a long one in brackets do. */
function followsPiece(offset: number, { text, strings }: Scanner): boolean {
  const previous = spanAt(strings, offset - 1);
  return previous !== undefined && /^\s*$|\($/.test(lineUpTo(text, previous.start, LONGEST_LINE));
}

const QUOTES = `(?:"(?:"")?|'(?:'')?)`;
const FORMAT_PREFIX = '(?:[fFtT][rR]?|[rR][fFtT])';

/** Most strings have no escapes, and code goes on after them, so they are no docstrings. */
const PLAIN_STRING = token(/(?:"[^"\\\n]*"|'[^'\\\n]*')(?= ?[^\s"'#;])/);

export const PYTHON: Syntax = [
  line('#'),
  PLAIN_STRING,
  { ...delimited(`(?:\\b[rRuU])?${QUOTES}`, pythonString), kind: kindOfString },
  delimited(`\\b(?:${FORMAT_PREFIX}|[bB][rR]?|[rR][bB])${QUOTES}`, pythonString),
];
