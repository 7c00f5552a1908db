// Binds a comment to the symbol that it precedes, ends the line of, or sits in.
import { partitionPoint } from '../../model/collections.js';
import type { CodeSymbol } from '../../model/facts.js';
import { skip } from '../../model/text.js';
import type { CommentBlock } from './comments.js';

const SPACE = /\s*/y;

/** For each block, the offset of the first code after it. */
export function codeAfter(blocks: readonly CommentBlock[], text: string): number[] {
  const offsets: number[] = new Array<number>(blocks.length);
  for (let index = blocks.length; index-- > 0;) {
    const next = skip(SPACE, text, blocks[index]?.end ?? 0);
    offsets[index] =
      next === skip(SPACE, text, blocks[index + 1]?.start ?? text.length) ? (offsets[index + 1] ?? next) : next;
  }
  return offsets;
}

export function innermostAt(symbols: readonly CodeSymbol[], offset: number): number | undefined {
  let index: number | undefined = partitionPoint(symbols, (symbol) => symbol.start <= offset) - 1;
  while (index !== undefined && (symbols[index]?.end ?? 0) <= offset) index = symbols[index]?.parent;
  return index;
}

/** The index of the symbol, or nothing for the file. `next` is where the code after the comment starts. */
export function symbolFor(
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

/** Marks each suite whose tests are all skipped, and says whether that holds for the whole file. */
export function spreadSkips(symbols: readonly CodeSymbol[]): boolean {
  const [live, withTests] = [new Set<number | undefined>(), new Set<number | undefined>()];
  for (const test of symbols.filter((symbol) => symbol.kind === 'test')) {
    for (let index = test.parent; ; index = symbols[index]?.parent) {
      withTests.add(index);
      if (!test.skipped) live.add(index);
      if (index === undefined) break;
    }
  }
  symbols.forEach((symbol, index) => {
    if (symbol.kind === 'suite' && withTests.has(index) && !live.has(index)) symbol.skipped = true;
  });
  return withTests.has(undefined) && !live.has(undefined);
}
