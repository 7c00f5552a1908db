// The kinds of comments and strings from which the syntax of a language is put together.
import { escapeRegExp, lineEnd } from '../../model/text.js';
import type { Marks } from './comment-marks.js';
import { type Construct, endOfOpener, type Kind, type Region, type Syntax } from './scanner.js';

type Pattern = RegExp | string;

const sourceOf = (pattern: Pattern): string => (typeof pattern === 'string' ? pattern : pattern.source);

/** The offset after the next match of a global pattern. */
export function endOfPattern(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

function after(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at + closer.length;
}

export const line = (opener: Pattern): Construct => ({ opener: sourceOf(opener), end: lineEnd, kind: 'comment' });

/** A string that its pattern matches whole. */
export const token = (whole: Pattern): Construct => ({
  opener: sourceOf(whole),
  end: endOfOpener,
  kind: 'string',
});

/** Something that only looks like an opener or a closer, such as an escape. */
export const plain = (whole: Pattern): Construct => ({ ...token(whole), kind: 'code' });

/** A string without escapes, whose closer follows from its opener. */
export const raw = (opener: Pattern, closerOf = (written: string): string => written): Construct => ({
  opener: sourceOf(opener),
  end: (text, from, written) => after(text, closerOf(written), from),
  kind: 'string',
});

export const block = (opener: Pattern, closer: string): Construct => ({
  ...raw(opener, () => closer),
  kind: 'comment',
});

/** Something that is neither comment nor string, and hides the marks in it. */
export function passedOver(open: RegExp, close: RegExp): Construct {
  const closer = new RegExp(close, 'gm');
  return { opener: open.source, end: (text, from) => endOfPattern(closer, text, from), kind: 'string' };
}

/** A block with such marks is a comment only if it closes before another opens, since the engine may be a guess. */
export function marked({ open, close }: Marks): Construct {
  if (close === undefined) return { ...line(open), wordsEnd: (rest) => rest.length };
  const closer = new RegExp(close, 'gm');
  return {
    opener: `(?:${open})(?=(?:(?!${open})[^]){0,50000}?(?:${close}))`,
    end: (text, from) => endOfPattern(closer, text, from),
    kind: 'comment',
    wordsEnd: (rest) => rest.search(closer),
  };
}

export const enclosing = (opener: Pattern, region: Region, kind: Kind = 'string'): Construct => ({
  opener: sourceOf(opener),
  end: (_text, from, _opener, scanner) => scanner.read(from, region),
  kind,
});

/** A file can have any number of different openers. */
const MOST_REGIONS_KEPT = 200;

/** A string whose closer, escapes and holes follow from its opener. */
export function delimited(opener: Pattern, regionOf: (written: string) => Region): Construct {
  const regions = new Map<string, Region>();
  const end: Construct['end'] = (_text, from, written, scanner) => {
    const region = regions.get(written) ?? regionOf(written);
    if (regions.size === MOST_REGIONS_KEPT) regions.clear();
    regions.set(written, region);
    return scanner.read(from, region);
  };
  return { opener: sourceOf(opener), end, kind: 'string' };
}

/** The closer of a string that ends with its line at the latest. */
export const orLineEnd = (closer: string): string => `${closer}|(?=\\n)`;

export const ESCAPE = plain(/\\[^]/);

/** A string with backslash escapes that may span lines. */
export const multiline = (quote: string, ...holes: Syntax): Construct =>
  enclosing(quote, { closer: quote, holds: [...holes, ESCAPE] });

/** A string with backslash escapes that ends with its line at the latest. */
export const quoted = (quote: string, ...holes: Syntax): Construct =>
  enclosing(quote, { closer: orLineEnd(quote), holds: [...holes, ESCAPE] });

/** A string that may span lines, in which a quote is written twice. */
export const doubling = (quote: string, ...holds: Syntax): Construct =>
  enclosing(quote, { closer: `${quote}(?!${quote})`, holds: [plain(quote + quote), ...holds] });

const IN_BRACES: Region = { closer: '\\}', nests: '\\{', isCode: true };
export const IN_PARENTHESES: Region = { closer: '\\)', nests: '\\(', isCode: true };

/** Code in a string. Its opener ends with a brace, unless the region says otherwise. */
export const hole = (opener: Pattern, region = IN_BRACES): Construct => enclosing(opener, region, 'code');

const BRACKETS: Construct = {
  opener: '[([{]',
  end: (_text, from, _opener, scanner) => scanner.read(from, IN_BRACKETS),
  kind: 'code',
};
const IN_BRACKETS: Region = { closer: '[)\\]}]', holds: [BRACKETS], isCode: true };
const BEFORE_FORMAT: Region = { closer: '\\}|:(?!:)', holds: [BRACKETS, plain('::(?=\\w)')], isCode: true };

/** A hole such as `{count:#x}`, where what follows the colon is text of the string again. */
export const formattedHole = (opener: Pattern): Construct => hole(opener, BEFORE_FORMAT);

const CLOSING_BRACKETS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The source of a pattern for what closes a literal whose delimiter is free to choose. */
export const closerOf = (delimiter: string): string => escapeRegExp(CLOSING_BRACKETS[delimiter] ?? delimiter);

/** The rest of the opener's line is code, and the text starts below it. */
export function hereDocument(opener: Pattern, regionOf: (name: string, written: string) => Region): Construct {
  const end: Construct['end'] = (_text, from, written, scanner) => {
    const name = escapeRegExp(written.replace(/^<+[-~]?[ \t]*|["'`\\]/g, ''));
    scanner.defer({ end: (start) => scanner.read(start, regionOf(name, written)), kind: 'string' });
    return from;
  };
  return { opener: sourceOf(opener), end, kind: 'string' };
}

export const DOLLAR_HOLE = hole(/\$\{/);
export const SLASHES = line('//');
export const STARS = block(/\/\*/, '*/');
export const NESTED_STARS = enclosing(/\/\*/, { closer: '\\*/', nests: '/\\*' }, 'comment');
export const BOTH_QUOTES = [quoted('"'), quoted("'")];
/** One character, so that neither a lifetime nor a symbol opens one. */
export const CHARACTER = token(/'(?:\\.[^'\n]{0,8}|[^'\\\n][\udc00-\udfff]?)'/);
export const QUOTED_NAME = token(/`[^`\n]{1,400}`/);
