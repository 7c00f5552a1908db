// The code, HTML and links within the text of one block.
import { anyOf, sequence } from '../../../model/patterns.js';
import { matchAt, skip, type Span } from '../../../model/text.js';
import { INLINE_HTML } from './html.js';
import { Unsure } from '../../unsure.js';

export type Inline =
  (Span & { kind: 'code' | 'html' | 'address' }) | (Span & { kind: 'link' | 'image'; url: string; afterLabel: number });

/** A block without one of these has no inlines. */
export const SIGNS_OF_INLINE = ['`', '<', ']('];

/** `<5` opens nothing, unless it is an address. */
const TEXT_ROUND_CODE = /[^`\\<\]]*(?:(?:\](?!\()|<(?=[ \d=])(?![^\s<>]*>))[^`\\<\]]*)*/.source;
/** With no bar in it, it lies within one cell of a row. */
const PLAIN_CODE = /`[^`|]+`(?!`)/.source;
const ONLY_PLAIN_CODE = new RegExp(`^${TEXT_ROUND_CODE}(?:${PLAIN_CODE}${TEXT_ROUND_CODE})*$`);
const CODE_IN_ADDRESS = /(?::\/\/|www\.)\S*`/i;
/** Beyond this length, a pattern could overflow its stack. */
const LONGEST_PLAIN = 4000;

/** Whether the backticks of a text pair off one by one, and it has no other inlines. */
export const holdsOnlyPlainCode = (text: string): boolean =>
  text.length < LONGEST_PLAIN && ONLY_PLAIN_CODE.test(text) && !CODE_IN_ADDRESS.test(text);

const MARK = /\\[^\w\s]|`+|<|!?\[|\]|https?:\/\/|www\./gi;
const BACKTICKS = /`+/g;
/** `<https://example.com>` or `<potter@example.com>` */
const ADDRESS = sequence(
  [/</, anyOf(/[A-Za-z][A-Za-z0-9+.-]{1,31}:[^\0- <>\x7f]*/, /[\w.+-]+@[a-z0-9]{1,60}(?:\.[a-z0-9]{1,60})*/), />/],
  'y',
);
/** What may be an address, or HTML, of a rarer kind. */
const RARE_ANGLE = /<(?:[!?]|[^\s<>@]*@[^\s<>]*>)/y;
/** A bare address takes in marks that would open something elsewhere. */
const BARE_ADDRESS_WITH_MARK = /[^\s<`[\\]*[`[\\]/y;

const BARE_URL = /((?!<)(?:[^\0- ()\\\x7f]|\([^\0- ()\\\x7f]*\))*)/;
const TITLE = /(?: +"[^"\\\n]*")?/;
/** `(docs/kiln.md "The kiln")` */
const DESTINATION = sequence([/\( */, anyOf(/<([^<>\\\n]*)>/, BARE_URL), TITLE, / *\)/], 'y');
/** `(two words)` is no destination, whatever follows. */
const PROSE_IN_BRACKETS = /\( *[^\s()<\\]+ +[^\s"'()]/y;

/** Code that is never closed is searched for to the end, so many openers would take quadratic time. */
const MOST_FAILURES = 50;

/** The end of the code that a run of backticks opens, if another as long closes it. */
function codeEnd(text: string, from: number, length: number): number | undefined {
  BACKTICKS.lastIndex = from;
  for (let run; (run = BACKTICKS.exec(text));) if (run[0].length === length) return BACKTICKS.lastIndex;
  return undefined;
}

function inAngles(text: string, start: number): Inline | undefined {
  const addressEnd = skip(ADDRESS, text, start);
  if (addressEnd > start) return { kind: 'address', start, end: addressEnd };
  const end = skip(INLINE_HTML, text, start);
  if (end > start) return { kind: 'html', start, end };
  if (matchAt(RARE_ANGLE, text, start)) throw new Unsure('rare HTML');
  return undefined;
}

function linkTo(text: string, start: number, labelEnd: number): Inline | undefined {
  const match = matchAt(DESTINATION, text, labelEnd);
  if (!match && (text[labelEnd] !== '(' || matchAt(PROSE_IN_BRACKETS, text, labelEnd))) return undefined;
  const url = match?.[1] ?? match?.[2] ?? '';
  if (!match || /&#?\w+;/.test(url) || text.startsWith('![^', start)) throw new Unsure('a rare link');
  const kind = text[start] === '!' ? 'image' : 'link';
  return { kind, start, end: labelEnd + match[0].length, url, afterLabel: labelEnd + 1 };
}

/** In order of their starts. An image's label is only its description, so what lies in it is left out. */
export function inlinesOf(text: string): Inline[] {
  const found: Inline[] = [];
  const openers: number[] = [];
  /** No link holds another, so a `[` before this offset opens none. */
  let lastLink = -1;
  let failures = 0;

  function closeLabel(labelEnd: number): Inline | undefined {
    const start = openers.pop();
    if (start === undefined || (start < lastLink && text[start] === '[')) return undefined;
    const link = linkTo(text, start, labelEnd);
    if (!link) return undefined;
    const inside = found.splice(found.findLastIndex((each) => each.start < start) + 1);
    found.push(link);
    if (link.kind === 'image' && inside.length > 0) throw new Unsure('markup in an image');
    if (link.kind === 'link') lastLink = start;
    for (const each of inside) found.push(each);
    return link;
  }

  for (let match, at = 0; (match = matchAt(MARK, text, at));) {
    const { 0: mark, index: start } = match;
    at = start + mark.length;
    if (mark[0] === '`') {
      const end = codeEnd(text, at, mark.length);
      if (end === undefined) failures++;
      else found.push({ kind: 'code', start, end: (at = end) });
    } else if (mark === '<') {
      const inline = inAngles(text, start);
      if (inline) found.push(inline);
      else failures++;
      at = inline?.end ?? at;
    } else if (mark === ']') at = closeLabel(at)?.end ?? at;
    else if (mark === '[' || mark === '![') openers.push(start);
    else if (mark[0] !== '\\' && matchAt(BARE_ADDRESS_WITH_MARK, text, at)) throw new Unsure('marks in an address');
    if (failures > MOST_FAILURES) throw new Unsure('many stray marks');
  }
  return found;
}
