// C, and the languages whose comments and strings are close to its own.
import {
  BOTH_QUOTES,
  CHARACTER,
  delimited,
  DOLLAR_HOLE,
  enclosing,
  endOfPattern,
  ESCAPE,
  formattedHole,
  hole,
  IN_PARENTHESES,
  marked,
  multiline,
  NESTED_STARS,
  orLineEnd,
  plain,
  QUOTED_NAME,
  quoted,
  raw,
  SLASHES,
  STARS,
  token,
} from '../constructs.js';
import type { Construct, Region, Syntax } from '../scanner.js';

const UNESCAPED_LINE_END = /(?<!\\)(?=\n)/g;
const CONTINUED_SLASHES: Construct = { ...SLASHES, end: (text, from) => endOfPattern(UNESCAPED_LINE_END, text, from) };
const DIGIT_SEPARATOR = plain(/'(?<=(?<![\w'])\d[\w'.]{0,80}')(?=\w)/);
/** The words of `#error don't (` are free text. */
const MESSAGE = enclosing(/#(?<=^[ \t]{0,80}#) ?(?:error|warning|region|endregion|pragma mark)\b/, {
  closer: orLineEnd('(?=/[/*])'),
  holds: [ESCAPE, quoted('"')],
});

export const C: Syntax = [
  CONTINUED_SLASHES,
  STARS,
  raw(/R"[^\s()"\\]{0,16}\(/, (opener) => `)${opener.slice(2, -1)}"`),
  quoted('"'),
  DIGIT_SEPARATOR,
  token(/'(?:\\.[^'\n]{0,16}|[^'\\\n]{1,4})'/),
  token(/<(?<=include ?<)[^>\n]{1,400}>/),
  MESSAGE,
];

export const SOLIDITY: Syntax = [SLASHES, STARS, ...BOTH_QUOTES];
export const ZIG: Syntax = [SLASHES, token(/\\\\.*/), quoted('"'), CHARACTER];
export const GO: Syntax = [SLASHES, STARS, raw('`'), quoted('"'), CHARACTER];

const hashesIn = (opener: string): string => opener.replace(/[^#]/g, '');

export const RUST: Syntax = [
  SLASHES,
  NESTED_STARS,
  // `///` is short for this attribute.
  marked({ open: String.raw`#!?\[doc *= *r?#*"`, close: String.raw`"#*\]` }),
  raw(/\b[bc]?r#{0,255}"/, (opener) => `"${hashesIn(opener)}`),
  multiline('"'),
  CHARACTER,
];

function csharpString(opener: string): Region {
  const quotes = opener.replace(/[$@]/g, '');
  const dollars = opener.replace(/[^$]/g, '').length;
  // In a raw string, as many braces open a hole as there are dollars before it.
  if (quotes.length > 1) return { closer: quotes, holds: dollars > 0 ? [formattedHole(`\\{{${dollars}}(?!\\{)`)] : [] };
  const holes = dollars > 0 ? [plain(/\{\{/), formattedHole(/\{/)] : [];
  if (opener.includes('@')) return { closer: '"(?!")', holds: [plain('""'), ...holes] };
  return { closer: orLineEnd('"'), holds: [ESCAPE, ...holes] };
}

export const CSHARP: Syntax = [
  SLASHES,
  STARS,
  delimited(/(?:@\$?|\$@)"|\${0,16}"{3,64}|\$?"/, csharpString),
  CHARACTER,
  MESSAGE,
];

/** The hashes before a string are part of its closer and of each of its escapes. */
function swiftString(opener: string): Region {
  const hashes = hashesIn(opener);
  const closer = opener.slice(hashes.length) + hashes;
  const holds = [hole(`\\\\${hashes}\\(`, IN_PARENTHESES), plain(`\\\\${hashes}[^]`)];
  return { closer: opener.endsWith('"""') ? closer : orLineEnd(closer), holds };
}

export const SWIFT: Syntax = [
  SLASHES,
  NESTED_STARS,
  delimited(/#{0,16}"(?:""(?=[ \t]*\n))?/, swiftString),
  raw(/#{1,16}\//, (opener) => `/${hashesIn(opener)}`),
  token(/\/(?<=(?:[=(,:[]|return|case) ?\/)(?![\s),])(?:\\.|[^/\n\\]){1,400}\/(?![/*])/),
  QUOTED_NAME,
];

export const DART: Syntax = [
  SLASHES,
  NESTED_STARS,
  raw(/\br(?:"""|''')/, (opener) => opener.slice(1)),
  delimited(/\br["']/, (opener) => ({ closer: orLineEnd(opener.slice(1)) })),
  ...['"""', "'''"].map((quote) => multiline(quote, DOLLAR_HOLE)),
  ...['"', "'"].map((quote) => quoted(quote, DOLLAR_HOLE)),
];
