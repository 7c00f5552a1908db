// Finds the comments of a language that is read without a syntax tree, leaving strings out.
import { memoize } from '../../model/collections.js';
import type { Span } from '../../model/text.js';
import { COMMENT_SYNTAX, type Construct } from './comment-syntax.js';
import { skimScript } from './script-tokens.js';

export interface Comment extends Span {
  /** Its text without its marks, where those are rare ones. */
  words?: Span;
}

const openersOf = memoize(
  (syntax: readonly Construct[]) => new RegExp(syntax.map(({ opener }) => `(${opener})`).join('|'), 'gm'),
);

/** `strings` collects what is neither comment nor code. */
export function scanComments(text: string, syntax: readonly Construct[], strings?: Span[]): Comment[] {
  const comments: Comment[] = [];
  const openers = openersOf(syntax);
  openers.lastIndex = 0;
  for (let match: RegExpExecArray | null; (match = openers.exec(text));) {
    const groups: (string | undefined)[] = match.slice(1);
    const { end: endOf, isComment, wordsEnd } = syntax[groups.findIndex((group) => group !== undefined)] as Construct;
    const from = openers.lastIndex;
    const end = endOf(text, from, match[0]);
    if (wordsEnd)
      comments.push({ start: match.index, end, words: { start: from, end: from + wordsEnd(text.slice(from, end)) } });
    else if (typeof isComment === 'function' ? isComment(text, match.index) : isComment)
      comments.push({ start: match.index, end });
    else strings?.push({ start: match.index, end });
    openers.lastIndex = end;
  }
  return comments;
}

const MARKUP_PARTS = [
  '<!--[^]*?(?:-->|$)',
  String.raw`<!\[CDATA\[[^]*?(?:\]\]>|$)`,
  String.raw`(<(script|style)\b(?:"[^"]{0,400}"|[^>]){0,400}>)([^]*?)(?:<\/\2|$)`,
  String.raw`=\s?"[^"\n]{0,4000}"`,
];
const MARKUP_PART = new RegExp(MARKUP_PARTS.join('|'), 'gi');

/** HTML and single-file components: markup comments, and those in `<script>` and `<style>`. */
export function markupComments(text: string): Span[] {
  return [...text.matchAll(MARKUP_PART)].flatMap(({ 0: whole, 1: opener = '', 2: element, 3: body = '', index }) => {
    if (!element) return whole.startsWith('<!--') ? [{ start: index, end: index + whole.length }] : [];
    const inner =
      element.toLowerCase() === 'script'
        ? skimScript(body, false).comments
        : scanComments(body, COMMENT_SYNTAX.scss ?? []);
    return inner.map(({ start, end }) => ({ start: index + opener.length + start, end: index + opener.length + end }));
  });
}

const LINE_COMMENT = /^\s*(?:\/\/|#|--|;|%|!|'(?!')|::|REM\b)/;

export interface CommentBlock extends Span {
  /** Code stands before it on its line. */
  trailing: boolean;
}

/** Joins line comments that follow one another, since a list of IDs may wrap over them. */
export function commentBlocks(comments: readonly Span[], text: string): CommentBlock[] {
  const blocks: CommentBlock[] = [];
  let joinable = false;
  for (const { start, end } of comments) {
    const previous = blocks.at(-1);
    const isLine = LINE_COMMENT.test(text.slice(start, Math.min(end, start + 80)));
    if (
      previous &&
      joinable &&
      isLine &&
      start - previous.end < 200 &&
      /^\n[ \t]*$/.test(text.slice(previous.end, start))
    ) {
      previous.end = end;
      continue;
    }
    let before = start;
    while (text[before - 1] === ' ' || text[before - 1] === '\t') before--;
    const trailing = before > 0 && text[before - 1] !== '\n';
    blocks.push({ start, end, trailing });
    joinable = isLine && !trailing;
  }
  return blocks;
}
