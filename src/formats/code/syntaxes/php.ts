// PHP, whose code stands in a page that has comments of its own.
import { blanked, byStart, type Span } from '../../../model/text.js';
import { endOfPattern, hereDocument, hole, multiline, passedOver, STARS } from '../constructs.js';
import { markupComments } from '../markup-comments.js';
import { type Comment, partsOutside, Scanner, type Syntax } from '../scanner.js';

const CODE_OPENER = /<\?(?!xml)(?:php\b|=)?/gi;
const LINE_OR_CODE_END = /(?=\n|\?>)/g;
const HOLE = hole(/\{(?=\$)|\$\{/);

const PHP: Syntax = [
  { opener: '//|#(?!\\[)', end: (text, from) => endOfPattern(LINE_OR_CODE_END, text, from), kind: 'comment' },
  STARS,
  hereDocument(/<<<[ \t]{0,8}["']?\w+["']?/, (name) => ({ closer: `^[ \\t]*${name}\\b` })),
  multiline('"', HOLE),
  multiline('`', HOLE),
  multiline("'"),
  passedOver(/\?>/, /<\?(?!xml)(?:php\b|=)?/),
];

/** A fragment that has neither an opener nor markup at its start is code. */
function codeStartOf(text: string): number {
  const isFragment = !text.includes('<?') && !/^\s*</.test(text);
  return isFragment ? 0 : endOfPattern(CODE_OPENER, text, 0);
}

function pageComments(text: string, page: readonly Span[]): Span[] {
  if (!page.some(({ start, end }) => /<(?!\?)/.test(text.slice(start, end)))) return [];
  const code = partsOutside([{ start: 0, end: text.length }], page);
  return partsOutside(markupComments(blanked(text, code)), code);
}

export function phpComments(text: string, strings?: Span[]): Comment[] {
  const scanner = new Scanner(text, PHP);
  const head = { start: 0, end: codeStartOf(text) };
  scanner.read(head.end);
  const page = [head, ...scanner.strings.filter(({ start }) => text.startsWith('?>', start))];
  const comments = [...scanner.comments, ...pageComments(text, page)].sort(byStart);
  if (strings) for (const part of partsOutside([head, ...scanner.strings], comments)) strings.push(part);
  return comments;
}
