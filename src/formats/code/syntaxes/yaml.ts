// YAML, where a quote, a bracket or a bar means something only at the start of a value.
import { anyOf, sequence } from '../../../model/patterns.js';
import { lineEnd, lineUpTo, skip } from '../../../model/text.js';
import { doubling, enclosing, line, multiline, token } from '../constructs.js';
import { type Construct, type Region, scanComments, type Scanner, type Syntax } from '../scanner.js';
import { SETTINGS } from './settings.js';

const LONGEST_LINE = 400;
/** Tags and anchors, as in `!Sub &name `. */
const PROPERTIES = '(?:[!&]\\S{0,80} {1,8}){0,2}';
const AFTER_KEY_OR_DASH = `(?::|^ {0,200}(?:[-?] {1,8}){0,8}[-?]|^---)[ \\t]{1,80}${PROPERTIES}`;
/** A value may also open the line below its key. Any other line may be the rest of a plain one. */
const BELOW_KEY = `(?::(?: {1,80}#.{0,200})?|^---|(?<![^]))\\s{0,200}^ {0,200}`;

const atValueStart = (mark: string): string => `${mark}(?<=(?:${AFTER_KEY_OR_DASH}|${BELOW_KEY})${mark})`;
const atEntryStart = (mark: string): string => `${mark}(?<=(?:^|[,[{:])[ \\t]{0,200}${PROPERTIES}${mark})`;

const QUOTES = [multiline('"'), doubling("'")];
const QUOTED_KEY = token(/(?:"(?<=^ {0,200}")(?:\\.|[^"\\\n]){0,400}"|'(?<=^ {0,200}')[^'\n]{0,400}')/);

const IN_FLOW: Region = {
  closer: '[\\]}]',
  nests: '[[{]',
  holds: QUOTES.map((string) => ({ ...string, opener: atEntryStart(string.opener) })),
  isCode: true,
};

/** The end of the lines that are indented as far as the first, which must be further than what owns them. */
function blockEnd(text: string, from: number, ownerIndent: number, statedIndent: number): number {
  let indent = statedIndent > 0 ? ownerIndent + statedIndent : undefined;
  let at = from;
  while (at < text.length) {
    const wordsStart = skip(/ */y, text, at);
    const end = lineEnd(text, wordsStart);
    if (wordsStart < end) {
      indent ??= Math.max(wordsStart - at, ownerIndent + 1);
      if (wordsStart - at < indent) return at;
    }
    at = end + 1;
  }
  return text.length;
}

/** The column of the key, or else of the last dash, that owns the value after `before`. */
function ownerIndentOf(before: string): number {
  const [lead = ''] = /^ *(?:[-?] +)*/.exec(before) ?? [];
  if (/:\s/.test(before)) return lead.length;
  return before.startsWith('---') ? -1 : /\S/.test(lead) ? lead.trimEnd().length - 1 : lead.length - 1;
}

const SCRIPT_WORD = anyOf(/run|scripts?|commands?|cmds?|entry|entrypoint|args/, /shell|sh|bash|pwsh|powershell/);
/** `run`, `before_script`, `inlineScript` or `nginx.conf`; but not `transcript` */
const SCRIPT_KEY = sequence([anyOf(`(?<![A-Za-z])${SCRIPT_WORD}`, /Script|Commands?/, /\.\w+/), /["']? *:\s/]);

/** A step of a pipeline or an embedded file has comments of its own. In prose, `#` opens a heading. */
const isScript = (before: string): boolean => SCRIPT_KEY.test(before) || !/:\s/.test(before);

function noteScriptComments({ text, comments }: Scanner, from: number, to: number): void {
  for (const { start, end } of scanComments(text.slice(from, to), SETTINGS))
    comments.push({ start: from + start, end: from + end });
}

const BLOCK_SCALAR: Construct = {
  opener: `${atValueStart('[|>]')}[-+1-9]{0,2}(?=[ \\t]*$|[ \\t]+#)`,
  kind: 'code',
  end(text, from, opener, scanner) {
    const before = lineUpTo(text, from - opener.length, LONGEST_LINE);
    const end = (start: number): number => {
      const after = blockEnd(text, start, ownerIndentOf(before), Number(opener.replace(/\D/g, '')));
      if (isScript(before)) noteScriptComments(scanner, start, after);
      return after;
    };
    scanner.defer({ end, kind: 'string' });
    return from;
  },
};

export const YAML: Syntax = [
  line(/#(?<!\S#)/),
  ...QUOTES.map((string) => ({ ...string, opener: atValueStart(string.opener) })),
  QUOTED_KEY,
  BLOCK_SCALAR,
  enclosing(atValueStart('[[{]'), IN_FLOW, 'code'),
];
