// Binds a comment to the symbol that it precedes, ends the line of, or sits in.
import type { OutlinedSymbol } from '../../model/code-outline.js';
import { partitionPoint } from '../../model/collections.js';
import type { CodeSymbol } from '../../model/facts.js';
import { matchAt, skip, type Span } from '../../model/text.js';
import { type CommentBlock, commentBlocks } from './comments.js';

const SPACE = /\s*/y;

/** For each block, the offset of the first code after it. */
function codeAfter(blocks: readonly CommentBlock[], text: string): number[] {
  const offsets: number[] = new Array<number>(blocks.length);
  for (let index = blocks.length; index-- > 0;) {
    const next = skip(SPACE, text, blocks[index]?.end ?? 0);
    offsets[index] =
      next === skip(SPACE, text, blocks[index + 1]?.start ?? text.length) ? (offsets[index + 1] ?? next) : next;
  }
  return offsets;
}

function innermostAt(symbols: readonly CodeSymbol[], offset: number): number | undefined {
  let index: number | undefined = partitionPoint(symbols, (symbol) => symbol.start <= offset) - 1;
  while (index !== undefined && (symbols[index]?.end ?? 0) <= offset) index = symbols[index]?.parent;
  return index;
}

/** The index of the symbol, or nothing for the file. `next` is where the code after the comment starts. */
function symbolFor(
  block: CommentBlock,
  next: number,
  symbols: readonly CodeSymbol[],
  text: string,
): number | undefined {
  const following = partitionPoint(symbols, (symbol) => symbol.start < next);
  const gap = text.slice(next, Math.min(next + 8, symbols[following]?.start ?? Infinity));
  const precedes = following < symbols.length && /^(?:await |void )?$/.test(gap);
  if (precedes && !(block.trailing && text.slice(block.end, next).includes('\n'))) return following;
  if (!block.trailing) return innermostAt(symbols, block.start);
  const lastCode =
    block.start - (/[\s;,]*$/.exec(text.slice(Math.max(0, block.start - 80), block.start))?.[0].length ?? 0) - 1;
  return innermostAt(symbols, lastCode);
}

/** Whether a comment is the documentation of the code below it, with no blank line between. */
export const isAttached = (text: string, comment: Span): boolean =>
  matchAt(/[ \t]*\n?[ \t]*[^\s]/y, text, comment.end) !== null;

/** A docstring, or Rust's `//!`, is about what it lies in. */
const INNER_DOCUMENTATION = /[rRuU]?["']|\/[/*]!/y;

/** The same as `symbolFor`, in the languages that have docstrings, or need no import above their first symbol. */
export function outlinedSymbolFor(
  block: CommentBlock,
  next: number,
  symbols: readonly OutlinedSymbol[],
  text: string,
  codeStart: number,
): number | undefined {
  const index = symbolFor(block, next, symbols, text);
  const symbol = symbols[index ?? -1];
  if (!symbol || symbol.start < block.end) return index;
  const around = innermostAt(symbols, block.start);
  const opensTestCode = symbol.isTestCode && !symbols[around ?? -1]?.isTestCode;
  const standsFree = !isAttached(text, block) && (next === codeStart || opensTestCode);
  return standsFree || symbol.parent !== around || matchAt(INNER_DOCUMENTATION, text, block.start) ? around : index;
}

/** Says which symbol a tag at an offset is bound to, whether it stands in a comment or in code. */
export function binderOf(
  text: string,
  comments: readonly Span[],
  symbols: readonly CodeSymbol[],
  bind = (block: CommentBlock, next: number): number | undefined => symbolFor(block, next, symbols, text),
): (offset: number) => number | undefined {
  const blocks = commentBlocks(comments, text);
  const next = codeAfter(blocks, text);
  return (offset) => {
    const position = partitionPoint(blocks, ({ start }) => start <= offset) - 1;
    const block = blocks[position];
    return block && offset < block.end ? bind(block, next[position] ?? 0) : innermostAt(symbols, offset);
  };
}
