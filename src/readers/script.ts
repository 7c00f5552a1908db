// Reads TypeScript and JavaScript, and binds each tag to its symbol.
import { annotationLines, annotationStrings } from '../formats/code/annotations.js';
import { binderOf, isAttached } from '../formats/code/binding.js';
import { type CommentBlock, commentBlocks } from '../formats/code/comments.js';
import { endOf, type Node, startOf } from '../formats/code/estree.js';
import { allowsJsx, parseScript } from '../formats/code/script-parse.js';
import { eachToken, skimScript, stringsOfScript } from '../formats/code/script-tokens.js';
import { IN_SOURCE_TESTS, type Symbols, symbolsOf } from '../formats/code/symbols.js';
import { isBodyNeeded } from '../formats/code/test-bodies.js';
import { SIGN_OF_SKIP } from '../formats/code/test-calls.js';
import type { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { type Binding, isTestSymbol } from '../model/code-outline.js';
import { partitionPoint } from '../model/collections.js';
import type { CodeSymbol, FileFacts } from '../model/facts.js';
import { lineStart, replacing, skip, type Span, spanAt } from '../model/text.js';
import { once } from '../support/lazy.js';
import { bindTags, type Holder, holderOf, markCommentedOut, sourceFacts } from './holders.js';
import { type Signs } from './signs.js';

/** Whether the code between the comments may hold a skip, or a title with a tag or a scope in it. */
function mayDependOnTests(text: string, comments: readonly Span[], signs: Signs): boolean {
  const code = replacing(text, comments, () => ' ');
  return SIGN_OF_SKIP.test(code) || /Feature|[Ss]pec[: ]|specs\//.test(code) || signs.occurIn(code);
}

/** A comment's markers scope the symbol that it documents, or the rest of the one that it lies in. */
function ownCodeOf(
  block: CommentBlock,
  symbol: CodeSymbol | undefined,
  symbols: readonly CodeSymbol[],
  text: string,
): Span | undefined {
  const standsFree = symbol && symbol.start >= block.end && !isAttached(text, block);
  const owner = standsFree ? symbols[symbol.parent ?? -1] : symbol;
  return (
    owner && { start: block.trailing ? lineStart(text, block.start) : block.start, end: Math.max(owner.end, block.end) }
  );
}

/** A call at the top of a file, such as a route, is no symbol, but a comment on it or in it is about it alone. */
function statementOf(block: CommentBlock, program: Node, text: string): Span | undefined {
  const statements = program.body as Node[];
  const index = partitionPoint(statements, (each) => endOf(each) < block.end);
  const statement = statements[index];
  if (statement?.type !== 'ExpressionStatement') return undefined;
  const belongs = startOf(statement) < block.start || (index > 0 && isAttached(text, block));
  return belongs ? { start: block.start, end: endOf(statement) } : undefined;
}

/** The strings that are passed to decorators. Telling strings from code takes long, so that is put off. */
function decoratorStrings(text: string, jsx: boolean, comments: readonly Span[], signs: Signs): Span[] {
  const isDecorated = [...text.matchAll(/@[\w.]+ ?[(<]/g)].some(({ index }) => !spanAt(comments, index));
  if (!isDecorated || !signs.occurIn(annotationLines(text, 'script'))) return [];
  return annotationStrings(text, 'script', { comments, strings: stringsOfScript(text, jsx) });
}

/** Where a tag or a marker may stand, in order. In a test, what follows a tag may be a subtest. */
function offsetsOfInterest(text: string, holders: readonly Holder[], signs: Signs, isTest: boolean): number[] {
  const offsets = signs.offsetsIn(text);
  for (const { span, tags, markers } of holders) {
    if (isTest && tags.length > 0) offsets.push(skip(/\s*/y, text, span.end));
    for (const { start } of markers) offsets.push(start);
  }
  return offsets.sort((a, b) => a - b);
}

/** A template that is never closed would hide every comment after it. As a string, it ends with its line. */
function withoutOpenTemplate(text: string, jsx: boolean): string {
  let isOpen = false;
  if (text.includes('`'))
    eachToken(
      text,
      jsx,
      (token) => void (isOpen ||= /Template/.test(token.type) && 'closed' in token && !token.closed),
    );
  return isOpen ? text.replaceAll('`', '"') : text;
}

// Implements: REQ.81.27.07
export function readScript(input: ReadInput, scan: Scan, signs: Signs): FileFacts {
  const { text, isTest } = input;
  const jsx = allowsJsx(input.path);
  const { parsed, tooDeep } = parseScript(input);
  const skimmed = parsed ? undefined : skimScript(withoutOpenTemplate(text, jsx), jsx);
  const comments = parsed?.comments ?? skimmed?.comments ?? [];
  const blocks = commentBlocks(comments, text);
  const holders = blocks.map((block) => holderOf(scan, 'comment', block, isTest));
  const decorating = decoratorStrings(scan.text, jsx, comments, signs).map((span) =>
    holderOf(scan, 'title', span, isTest),
  );

  const needsSymbols =
    input.symbols === 'all' ||
    text.includes(IN_SOURCE_TESTS) ||
    (scan.tags.length > 0 && (input.symbols === 'tagged' || holders.some(({ markers }) => markers.length > 0))) ||
    (isTest && (input.symbols === 'tagged' || mayDependOnTests(scan.text, comments, signs)));
  const wanted = parsed && needsSymbols ? offsetsOfInterest(scan.text, holders, signs, isTest) : undefined;
  const isNeeded = (body: Span): boolean => input.symbols !== 'needed' || isBodyNeeded(text, body, wanted ?? []);
  const program = once(() => parsed?.program(isNeeded) as Node);
  const listed: Symbols = wanted
    ? symbolsOf(program(), text, isTest, wanted)
    : { symbols: isTest ? (skimmed?.tests ?? []) : [], claims: [] };
  const { symbols, claims } = listed;
  const binder = once(() => binderOf(text, comments, listed));
  const bindingAt = (offset: number): Binding => (symbols.length > 0 ? binder()(offset) : {});
  /** Where the comment above each symbol starts, since a marker in a test's title also scopes that comment. */
  const documentedFrom = new Map<number | undefined, number>();
  blocks.forEach((block, position) => {
    const holder = holders[position] as Holder;
    if (holder.tags.length + holder.markers.length === 0) return;
    const binding = bindingAt(block.start);
    const index = binding.symbol;
    bindTags(holder, listed, binding);
    if (parsed && holder.markers.length > 0)
      holder.own = ownCodeOf(block, symbols[index ?? -1], symbols, text) ?? statementOf(block, program(), text);
    if (!documentedFrom.has(index)) documentedFrom.set(index, block.start);
  });
  for (const holder of decorating) bindTags(holder, listed, bindingAt(holder.span.start));
  const labels = symbols.flatMap((symbol, index) => (isTestSymbol(symbol) ? [{ ...symbol.label, symbol: index }] : []));
  const titles = [...labels, ...claims].map(({ symbol: index, ...span }) => {
    const { start, end } = symbols[index] as CodeSymbol;
    const own = parsed && { start: Math.min(start, documentedFrom.get(index) ?? Infinity), end };
    const holder = { ...holderOf(scan, 'title', span, true), own };
    bindTags(holder, listed, { symbol: index });
    return holder;
  });

  if (isTest) markCommentedOut(text, comments, holders);
  if (tooDeep) scan.problems.push(tooDeep);
  const skipped = skimmed?.tests.find(({ kind, inactive }) => kind === 'suite' && inactive);
  if (skipped && scan.tags.some(({ start, inactive }) => start > skipped.start && !inactive)) {
    const message = 'This file has a syntax error, so which of its tests this skips is unknown. Mend the syntax.';
    scan.problems.push({ kind: 'unreadable', message, start: skipped.start, end: skipped.end });
  }
  const [first] = scan.tags;
  if (!parsed && first) {
    const message = 'This file has a syntax error, so its tags are bound to lines, not symbols.';
    scan.problems.push({ kind: 'syntax', message, start: first.start, end: first.end });
  }
  return sourceFacts(scan, comments, [...holders, ...decorating, ...titles], symbols);
}
