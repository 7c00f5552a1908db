// The text that a reader sees of one line of Markdown.
import { anyOf, sequence } from '../../../model/patterns.js';
import { matchAt, type Span } from '../../../model/text.js';
import { ifSure } from '../../unsure.js';
import { trimmedEnd } from '../blocks.js';
import { type Inline, inlinesOf } from './inlines.js';

/** The visible text of the heading or cell at an offset, from a parser. */
export type ParsedText = (start: number) => string;

/** An underscore within a word is no mark, nor is a bracket or an `&` that nothing closes. */
const ANY_MARK = sequence([anyOf(/[\\`*~\n]/, /_(?!(?<=[^\W_]_)[^\W_])/, /<[^<>]*>|\]\(|&#?\w+;/)]);
/** `` `kiln` `` or `**Kiln door**` */
const WHOLLY_MARKED = /^(?:`([^` \n][^`\n]*)`|\*\*([^\W_](?:[A-Za-z0-9 .-]*[^\W_])?)\*\*)$/;
/** Character references, line breaks, and bare addresses with marks in them. */
const RARE = /&#?\w+;|\n|(?:https?:\/\/|www\.)\S*[*_~]|[*_~][\w.+-]*@\w|@[\w.-]+_/i;
const MARK = /\\[!-/:-@[-`{-~]|\*+|_+|~+|[`<![]/g;

type Neighbour = 'space' | 'mark' | 'word';

function neighbourOf(character: string | undefined): Neighbour {
  if (character === undefined || /\s/.test(character)) return 'space';
  if (character < '\x80') return /[A-Za-z0-9]/.test(character) ? 'word' : 'mark';
  return /[\p{P}\p{S}]/u.test(character) ? 'mark' : 'word';
}

/** What a run of `*`, `_` or `~` can do where it stands. */
function rolesOf(text: string, run: string, start: number): { opens: boolean; closes: boolean } {
  const end = start + run.length;
  const before = neighbourOf([...text.slice(Math.max(0, start - 2), start)].at(-1));
  const after = neighbourOf([...text.slice(end, end + 2)][0]);
  if (run.startsWith('~~~') || (run[0] === '_' && before === 'word' && after === 'word'))
    return { opens: false, closes: false };
  return {
    opens: after === 'word' || (after === 'mark' && before !== 'word'),
    closes: before === 'word' || (before === 'mark' && after !== 'word'),
  };
}

function textOfCode(code: string): string {
  const inner = code.replace(/^`+|`+$/g, '');
  return inner.startsWith(' ') && inner.endsWith(' ') && /[^ ]/.test(inner) ? inner.slice(1, -1) : inner;
}

function textOfInline(text: string, inline: Inline, inlines: ReadonlyMap<number, Inline>): string | undefined {
  const { start, end } = inline;
  if (inline.kind === 'code') return textOfCode(text.slice(start, end));
  if (inline.kind === 'address') return text.slice(start + 1, end - 1);
  return inline.kind === 'link' ? textWithin(text, { start: start + 1, end: inline.afterLabel - 2 }, inlines) : '';
}

/** Emphasis is followed only where its runs pair off plainly, each with one just like it. */
function textWithin(text: string, span: Span, inlines: ReadonlyMap<number, Inline>): string | undefined {
  const pieces: string[] = [];
  const openers: { run: string; piece: number }[] = [];
  let at = span.start;
  for (let match; (match = matchAt(MARK, text, at)) && match.index < span.end;) {
    const { 0: mark, index: start } = match;
    pieces.push(text.slice(at, start));
    const inline = inlines.get(start);
    at = inline?.end ?? start + mark.length;
    let shown = inline ? textOfInline(text, inline, inlines) : mark.replace(/^\\/, '');
    if (shown === undefined) return undefined;

    if ('*_~'.includes(mark.charAt(0))) {
      // The parsers differ on a run that touches a run of another kind.
      if (/[^\W_][*_~]+[*_~]|[*_~][*_~]+[^\W_]/.test(text.charAt(start - 1) + mark.charAt(0) + text.charAt(at)))
        return undefined;
      const { opens, closes } = rolesOf(text, mark, start);
      if (closes && openers.some(({ run }) => run[0] === mark[0])) {
        const opener = openers.pop();
        if (opener?.run !== mark) return undefined;
        pieces[opener.piece] = shown = '';
      } else if (opens) openers.push({ run: mark, piece: pieces.length });
    }
    pieces.push(shown);
  }
  return pieces.join('') + text.slice(at, span.end);
}

/** A part of a text, without the white space of ASCII round it. */
export function trimmed(text: string, start: number, end: number): string {
  let first = start;
  while (first < end && text.charCodeAt(first) <= 32) first++;
  return text.slice(first, trimmedEnd(text, end, first));
}

/** Beyond this length, the searches here could take longer than a parser. */
const LONGEST = 4000;

/** Nothing, where only a parser can say. */
export function visibleTextOf(written: string): string | undefined {
  if (!ANY_MARK.test(written)) return written;
  const whole = WHOLLY_MARKED.exec(written);
  if (whole) return whole[1] ?? whole[2];
  if (written.length > LONGEST || RARE.test(written)) return undefined;
  const inlines = ifSure(() => new Map(inlinesOf(written).map((inline) => [inline.start, inline])));
  return inlines && textWithin(written, { start: 0, end: written.length }, inlines);
}
