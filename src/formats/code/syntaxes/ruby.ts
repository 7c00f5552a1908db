// Ruby, where `/`, `%`, `?` and `<<` open a literal only in the place of a value.
import { memoize } from '../../../model/collections.js';
import { anyOf, isOneOf } from '../../../model/patterns.js';
import { escapeRegExp, lineUpTo, matchAt } from '../../../model/text.js';
import {
  closerOf,
  delimited,
  ESCAPE,
  hereDocument,
  hole,
  line,
  multiline,
  passedOver,
  plain,
  token,
} from '../constructs.js';
import type { Construct, Region, Scanner, Syntax } from '../scanner.js';

const HOLE = hole(/#\{/);
const TAKES_VALUE = isOneOf('if elsif unless while until when in case and or not then else do return yield next break');

/** After a name and a space, a mark may open the first argument of a call, or be an operator. */
type Place = 'value' | 'operator' | 'either';

function placeOf(text: string, start: number): Place {
  const before = lineUpTo(text, start, 80);
  const code = before.trimEnd();
  // `:/`, `a./` and `def /` name the operator.
  if (/(?:^|[^\w"']):$|[^.]\.$|\bdef $/.test(before.slice(-5))) return 'operator';
  const [word] = /(?<![\w@$])[\w@$]+[?!]?$/.exec(code) ?? [];
  if (word === undefined) return /[)\]}"'`]$/.test(code) ? 'operator' : 'value';
  if (TAKES_VALUE.test(word)) return 'value';
  return code !== before && /^(?!(?:class|end|self)$)[A-Za-z_]/.test(word) ? 'either' : 'operator';
}

type Test = (scanner: Scanner, from: number, opener: string) => boolean;

/** A literal that needs the place of a value. `isArgument` decides where the place allows either. */
function asValue(literal: Construct, isArgument: Test): Construct {
  const end: Construct['end'] = (text, from, opener, scanner) => {
    const place = placeOf(text, from - opener.length);
    const isLiteral = place === 'value' || (place === 'either' && isArgument(scanner, from, opener));
    return isLiteral ? literal.end(text, from, opener, scanner) : undefined;
  };
  return { ...literal, end };
}

function percentLiteral(opener: string): Region {
  const delimiter = opener.slice(-1);
  const [open, closer] = [escapeRegExp(delimiter), closerOf(delimiter)];
  return { closer, ...(open !== closer && { nests: open }), holds: /[qwis]/.test(opener) ? [ESCAPE] : [ESCAPE, HOLE] };
}

/** Where each word that is alone on a line last stands. */
const loneWordsOf = memoize(
  ({ text }: Scanner) => new Map([...text.matchAll(/^\w+$/gm)].map((word) => [word[0], word.index])),
);

/** `list <<item` appends, unless a line below closes it. */
const isClosedBelow: Test = (scanner, from, opener) =>
  !/^<<\w/.test(opener) || (loneWordsOf(scanner).get(opener.slice(2)) ?? 0) > from;

const HERE_NAME = anyOf(/[A-Za-z_]\w*/, /"[^"\n]{1,200}"/, /'[^'\n]{1,200}'/, /`[^`\n]{1,200}`/);
const HERE_DOCUMENT = hereDocument(`<<[-~]?${HERE_NAME}`, (name, opener) => ({
  closer: /^<<[-~]/.test(opener) ? `^[ \\t]*${name}$` : `^${name}$`,
  holds: opener.endsWith("'") ? [] : [plain(/\\./), HOLE],
}));

export const RUBY: Syntax = [
  line('#'),
  { ...passedOver(/^=begin\b/, /^=end\b.*/), kind: 'comment' },
  { ...token(/^__END__$/), end: (text) => text.length },
  plain(/\$["'`/?]|`(?<=(?:def |[.:])`)/),
  multiline('"', HOLE),
  multiline('`', HOLE),
  multiline("'"),
  token(/\?(?<![\w)\]}"'?]\?)(?:\\\S|[^\s\w\\])(?!\w)/),
  asValue(HERE_DOCUMENT, isClosedBelow),
  asValue(multiline('/', HOLE), ({ text }, from) => matchAt(/[^\s=].{0,400}?\/|.\//y, text, from) !== null),
  asValue(delimited(/%(?:[qQwWiIrsx][^\w\s]|[^\w\s=])/, percentLiteral), () => true),
];
