// Binds a comment to the symbol that it precedes, ends the line of, or sits in.
import { type Binding, type Declarations, isTestSymbol, type OutlinedSymbol } from '../../model/code-outline.js';
import { groupBy, partitionPoint } from '../../model/collections.js';
import type { CodeSymbol } from '../../model/facts.js';
import { matchAt, skip, type Span } from '../../model/text.js';
import { once } from '../../support/lazy.js';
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

/** `// ─── Heating ───` or `# ==========` */
const BANNER = /\s*(?:\/\/+|\/\*+|#+)\s*(?:[-=─━═]{3}|#{4})/y;

/** The outermost tests and suites that start in a stretch of the file. */
function testsIn(symbols: readonly CodeSymbol[], { start, end }: Span): number[] {
  const tests: number[] = [];
  for (
    let index = partitionPoint(symbols, (each) => each.start < start), symbol;
    (symbol = symbols[index]) && symbol.start < end;
    index++
  )
    if (isTestSymbol(symbol) && symbol.start >= (symbols[tests.at(-1) ?? -1]?.end ?? 0)) tests.push(index);
  return tests;
}

/** How many brackets are open at an offset in what leads up to a test's title: its decorators, or its table. */
function depthBeforeTitle(text: string, symbol: CodeSymbol | undefined, offset: number): number {
  if (symbol?.kind !== 'test' || offset < symbol.start || offset >= symbol.label.start) return 0;
  const before = text.slice(symbol.start, Math.min(offset, symbol.start + 20_000));
  return before.split(/[([]/).length - before.split(/[)\]]/).length;
}

/** Says what a tag at an offset is about, whether it stands in a comment or in code. */
export function binderOf(
  text: string,
  comments: readonly Span[],
  { symbols, statements = [] }: Declarations,
  symbolOf = (block: CommentBlock, next: number): number | undefined => symbolFor(block, next, symbols, text),
): (offset: number) => Binding {
  const blocks = commentBlocks(comments, text);
  const after = codeAfter(blocks, text);
  const isBanner = (block: CommentBlock): boolean => !block.trailing && matchAt(BANNER, text, block.start) !== null;
  const banners = once(() => groupBy(blocks.filter(isBanner), ({ start }) => innermostAt(symbols, start)));

  /** From a banner to the next beside it. */
  function sectionOf(banner: CommentBlock, start: number): Span {
    const around = innermostAt(symbols, banner.start);
    const beside = banners().get(around) ?? [];
    const next = beside[partitionPoint(beside, (each) => each.start < start)];
    return { start, end: next?.start ?? symbols[around ?? -1]?.end ?? text.length };
  }

  function bindingOf(block: CommentBlock, next: number): Binding {
    const symbol = symbolOf(block, next);
    const following = statements[partitionPoint(statements, ({ start }) => start < next)];
    const isAbove = (symbols[symbol ?? -1]?.start ?? 0) >= block.end;
    const statement = !isAbove && !block.trailing && following?.start === next ? following : undefined;
    const isSection = (isAbove || statement !== undefined) && isBanner(block);
    const reach = isSection ? sectionOf(block, next) : isAttached(text, block) ? statement : undefined;
    const tests = reach ? testsIn(symbols, reach) : [];
    if (tests.length > 0) return { symbol, tests };
    return { symbol, helper: reach && statement?.calls };
  }

  return (offset) => {
    const position = partitionPoint(blocks, ({ start }) => start <= offset) - 1;
    const block = blocks[position];
    const isInComment = block !== undefined && offset < block.end;
    const binding = isInComment ? bindingOf(block, after[position] ?? 0) : { symbol: innermostAt(symbols, offset) };
    // A string lies within the brackets of its own marker, and of the row that holds that.
    const isRow = depthBeforeTitle(text, symbols[binding.symbol ?? -1], offset) > (isInComment ? 0 : 2);
    return isRow ? { ...binding, isRow } : binding;
  };
}
