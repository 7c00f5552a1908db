// Java, Kotlin, Scala and Groovy.
import { anyOf } from '../../../model/patterns.js';
import {
  CHARACTER,
  delimited,
  DOLLAR_HOLE,
  enclosing,
  ESCAPE,
  hole,
  multiline,
  NESTED_STARS,
  orLineEnd,
  plain,
  QUOTED_NAME,
  quoted,
  SLASHES,
  STARS,
  token,
} from '../constructs.js';
import type { Region, Syntax } from '../scanner.js';

/** Quotes before the last three belong to the string. */
const LAST_THREE_QUOTES = '"""(?!")';

export const JAVA: Syntax = [SLASHES, STARS, multiline('"""'), quoted('"'), CHARACTER];

/** After `$$`, it takes two dollars to open a hole. */
function kotlinString(opener: string): Region {
  const code = hole(`\\$\{${Math.max(1, opener.indexOf('"'))}}\\{`);
  if (opener.endsWith('"""')) return { closer: LAST_THREE_QUOTES, holds: [code] };
  return { closer: orLineEnd('"'), holds: [code, ESCAPE] };
}

export const KOTLIN: Syntax = [
  SLASHES,
  NESTED_STARS,
  delimited(/\${0,16}"(?:"")?/, kotlinString),
  CHARACTER,
  QUOTED_NAME,
];

/** Only a string with a name before it, as in `s"…"`, has holes. */
const SCALA_HOLES = [plain(/\$[$"]/), DOLLAR_HOLE];

export const SCALA: Syntax = [
  SLASHES,
  NESTED_STARS,
  enclosing(/"""(?<=\w""")/, { closer: LAST_THREE_QUOTES, holds: [plain(/\$\$/), DOLLAR_HOLE] }),
  enclosing('"""', { closer: LAST_THREE_QUOTES }),
  { ...quoted('"', ...SCALA_HOLES), opener: '"(?<=\\w")' },
  quoted('"'),
  CHARACTER,
  QUOTED_NAME,
];

/** A slash opens a string where it cannot divide. */
const SLASH_FOR_VALUE = /\/(?<=(?:[=(,:[~?]|return|case) ?\/)/;

export const GROOVY: Syntax = [
  SLASHES,
  STARS,
  multiline('"""', DOLLAR_HOLE),
  multiline("'''"),
  quoted('"', DOLLAR_HOLE),
  quoted("'"),
  enclosing(/\$\/(?<![\w$]\$\/)/, { closer: '/\\$', holds: [plain(/\$[$/]/), DOLLAR_HOLE] }),
  token(`${SLASH_FOR_VALUE.source}${anyOf(/\\\//, /\\(?!\/)/, /[^/\n\\]/)}{1,400}/`),
];
