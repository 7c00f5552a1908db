// For each language, the things that open a comment or a string, and where each ends.
import { escapeRegExp, lineEnd, matchAt } from '../../model/text.js';
import type { Marks } from './comment-marks.js';

export interface Construct {
  /** The source of a pattern, without capturing groups. */
  opener: string;
  /** The offset after it, given the offset after its opener. */
  end: (text: string, from: number, opener: string) => number;
  isComment: boolean | ((text: string, start: number) => boolean);
  /** Of a comment with rare marks: where its words end, given its text after the opener. */
  wordsEnd?: (rest: string) => number;
}

function after(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at + closer.length;
}

const line = (opener: string): Construct => ({ opener, end: lineEnd, isComment: true });
const block = (open: string, close: string): Construct => ({
  opener: escapeRegExp(open),
  end: (text, from) => after(text, close, from),
  isComment: true,
});
/** Something that is neither, and is passed over whole. */
const token = (opener: string): Construct => ({ opener, end: (_, from) => from, isComment: false });
/** A string without escapes, whose closer follows from its opener. */
const raw = (opener: string, closerOf: (opener: string) => string): Construct => ({
  opener,
  end: (text, from, written) => after(text, closerOf(written), from),
  isComment: false,
});

/** A string with backslash escapes. Unless it may span lines, it ends with its line at the latest. */
function quoted(quote: string, spansLines = false, before = ''): Construct {
  const end = (text: string, from: number): number => {
    for (let at = from; at < text.length; at++) {
      if (text[at] === '\\') at++;
      else if (text.startsWith(quote, at)) return at + quote.length;
      else if (text[at] === '\n' && !spansLines) return at;
    }
    return text.length;
  };
  return { opener: before + quote, end, isComment: false };
}

function endOfPattern(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

/** Something that is neither comment nor string, and hides the marks in it. */
export function passedOver(open: RegExp, close: RegExp): Construct {
  const closer = new RegExp(close, 'gm');
  return { opener: open.source, end: (text, from) => endOfPattern(closer, text, from), isComment: false };
}

/** A block with such marks is a comment only if it closes before another opens, since the engine may be a guess. */
export function marked({ open, close }: Marks): Construct {
  if (close === undefined) return { ...line(open), wordsEnd: (rest) => rest.length };
  const closer = new RegExp(close, 'gm');
  return {
    opener: `(?:${open})(?=(?:(?!${open})[^]){0,50000}?(?:${close}))`,
    end: (text, from) => endOfPattern(closer, text, from),
    isComment: true,
    wordsEnd: (rest) => rest.search(closer),
  };
}

const nestedBlock: Construct = {
  opener: '/\\*',
  isComment: true,
  end(text, from) {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = from;
    for (let depth = 1, mark; (mark = marks.exec(text));)
      if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return marks.lastIndex;
    return text.length;
  },
};

const hereDocument = (opener: string): Construct => ({
  opener,
  isComment: false,
  end: (text, from, written) =>
    endOfPattern(new RegExp(`^[ \\t]*${written.replace(/\W/g, '')}(?:;|$)`, 'gm'), text, lineEnd(text, from)),
});

/** A string is a docstring when it is a statement of its own. */
function standsAlone(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 300), start);
  return /(?:^|\n)[ \t]*$/.test(before) && !/[=(,[{+%\\]$/.test(before.replace(/[ \t]#.*|^#.*/gm, '').trimEnd());
}
const docstring = (quote: string): Construct => ({ ...quoted(quote, true, '(?:\\b[rRuU])?'), isComment: standsAlone });

const slashes = line('//');
const stars = block('/*', '*/');
const character = token(String.raw`'(?:\\.[^'\n]{0,8}|[^'\\\n]{1,2})'`);
const tripleRaw = raw('"{3,}', (opener) => opener);
const bothQuotes = [quoted('"'), quoted("'")];
const cssUrl = token(String.raw`url\([^)"'\n]{0,4000}\)`);
/** A quote that opens a value, not an apostrophe in a word. */
const valueQuotes = ['"', "'"].map((quote) => quoted(quote, false, '(?<![^\\s=:,[{(])'));

export const COMMENT_SYNTAX: Readonly<Record<string, readonly Construct[]>> = {
  python: [
    line('#'),
    docstring('"""'),
    docstring("'''"),
    ...['"', "'"].map((quote) => ({ ...quoted(quote), isComment: opensBody })),
  ],
  java: [slashes, stars, quoted('"""', true), quoted('"'), character],
  kotlin: [slashes, nestedBlock, raw('"""', () => '"""'), quoted('"'), character, token('`[^`\\n]{1,400}`')],
  groovy: [slashes, stars, quoted('"""', true), quoted("'''", true), ...bothQuotes],
  go: [slashes, stars, raw('`', () => '`'), quoted('"'), character],
  rust: [
    slashes,
    nestedBlock,
    raw('\\b[bc]?r#{0,16}"', (opener) => `"${opener.replace(/[^#]/g, '')}`),
    quoted('"', true),
    character,
  ],
  c: [slashes, stars, raw('R"[^\\s()"]{0,16}\\(', (opener) => `)${opener.slice(2, -1)}"`), quoted('"'), character],
  csharp: [
    slashes,
    stars,
    tripleRaw,
    { opener: '@\\$?"', isComment: false, end: (text, from) => endOfPattern(/(?:[^"]|"")*?"(?!")/y, text, from) },
    quoted('"'),
    character,
  ],
  php: [slashes, line('#(?!\\[)'), stars, hereDocument(`<<<["']?\\w+["']?`), quoted('"', true), quoted("'", true)],
  ruby: [
    line('(?<![$?])#'),
    { opener: '^=begin', isComment: true, end: (text, from) => endOfPattern(/^=end/gm, text, from) },
    hereDocument(`<<[-~]?["']?[A-Z_]\\w*["']?`),
    raw('%[qQwWir][({[]', (opener) => ({ '(': ')', '{': '}' })[opener.slice(-1)] ?? ']'),
    token(String.raw`(?<=[(=~,] ?)/(?:\\.|[^/\n\\]){1,400}/`),
    quoted('"', true),
    quoted("'", true),
  ],
  elixir: [
    line('#'),
    { ...quoted('"""', true, '@(?:module)?doc +'), isComment: true },
    quoted('"""', true),
    ...bothQuotes,
  ],
  shell: [
    line('(?<![^\\s;])#'),
    token('\\\\.'),
    hereDocument(`(?<!<)<<-? ?["'\\\\]?[A-Za-z_]\\w*["']?(?=[^)\\n]{0,400}$)`),
    quoted('"', true),
    raw("'", () => "'"),
  ],
  sql: [line('--'), stars, raw("'", () => "'"), quoted('"')],
  lua: [block('--[[', ']]'), line('--'), raw('\\[\\[', () => ']]'), ...bothQuotes],
  css: [stars, cssUrl, ...bothQuotes],
  scss: [slashes, stars, cssUrl, ...bothQuotes],
  gherkin: [line('^[ \\t]*#'), raw('^[ \\t]*"""', () => '"""')],
  settings: [line('(?<!\\S)#'), raw('"""', () => '"""'), ...valueQuotes],
  hcl: [line('#'), slashes, stars, hereDocument('<<-?[A-Z_]+'), quoted('"')],
  // With strings unknown, a mark counts only where it opens a line or stands apart.
  unknown: [
    line('(?<![^\\s;{}])//'),
    line('^[ \\t]*(?:#(?![A-Za-z[])|--|;)'),
    marked({ open: "^[ \\t]*(?:%%+|[%'!](?= ))" }),
    line('(?<= )(?:#|--)(?= )'),
    { ...stars, opener: String.raw`(?<!\S)/\*(?=[\s*!|-]|\w.{0,400}\*/)` },
    { ...block('<!--', '-->'), opener: '<!--(?=[\\s*!|-])' },
    marked({ open: String.raw`(?<!\S)\(\*+(?=[\s!|-])`, close: String.raw`\*\)` }),
    marked({ open: String.raw`(?<!\S)\{-[|!]?(?=\s)`, close: String.raw`-\}` }),
    token('"""[^]{0,20000}?"""'),
    quoted('"'),
    token(String.raw`(?<=[\s=(,[])'[^'\n]{0,400}'(?!\w)`),
  ],
  schema: [slashes, stars, quoted('"""', true), ...bothQuotes],
};

/** A one-line Python string directly below a `def` or `class` line is a docstring too. */
function opensBody(text: string, start: number): boolean {
  if (!matchAt(/(?<=\n[ \t]{0,300})/y, text, start)) return false;
  return /^[ \t]*(?:async def|def|class) .*:[ \t]*\n[ \t]*$(?![^])/m.test(text.slice(Math.max(0, start - 300), start));
}
