// Puts together what a stretch of a document says. Locks hold hashes of this, so a change in this folder needs a new
// version of the lock.
import { partitionPoint } from '../../model/collections.js';
import type { Span } from '../../model/text.js';
import type { Piece, Wording } from '../../model/wording.js';

const UNSPACED_SCRIPT = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u30ff\\uff00-\\uffef]';
const BREAK_IN_UNSPACED_TEXT = new RegExp(`(?<=${UNSPACED_SCRIPT}) | (?=${UNSPACED_SCRIPT})`, 'gu');

export const collapsed = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(BREAK_IN_UNSPACED_TEXT, '').normalize().trim();

/** Text with no tree, such as Gherkin or reStructuredText. */
export const plainWording = (text: string): string =>
  collapsed(text.replace(/^[ \t]*[-=~+|: ]{3,}$/gm, '').replace(/^([ \t]*)(?:[*+]|\d+[.)]) /gm, '$1- ')).replace(
    / ?\| ?/g,
    '|',
  );

/** What some stretches of a file say. `pieces` are in order. */
export function wordingIn(
  text: string,
  pieces: readonly Piece[],
  spans: readonly Span[],
  targetOf: (url: string) => string,
): Wording {
  let [shown, said] = ['', ''];
  let firstDepth: number | undefined;
  for (const { start, end } of spans) {
    const first = partitionPoint(pieces, (piece) => piece.end <= start);
    for (let index = first, piece; (piece = pieces[index]) && piece.start < end; index++) {
      const isCut = piece.start < start || piece.end > end;
      const part = isCut ? piece.part?.(text.slice(Math.max(start, piece.start), Math.min(end, piece.end))) : undefined;
      // Moving a whole item in or out of a list changes nothing, but moving a part of it does.
      if (piece.depth !== undefined) said += ` ${piece.depth - (firstDepth ??= piece.depth)}>`;
      const target = piece.url === undefined ? '' : `(${targetOf(piece.url)})`;
      shown += (part ?? piece.shown) + target;
      said += (part ?? piece.said ?? piece.shown) + target;
    }
  }
  return { shown: collapsed(shown), said: collapsed(said) };
}
