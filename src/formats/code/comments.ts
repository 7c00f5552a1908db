// Joins comments into the blocks in which tags are read.
import type { Span } from '../../model/text.js';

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
