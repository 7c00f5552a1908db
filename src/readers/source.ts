import { CONVENTIONS } from '../conventions/index.js';
import { codeAfter, spreadSkips, symbolFor } from '../formats/code/binding.js';
import { type CommentBlock, commentBlocks, commentsOf } from '../formats/code/comments.js';
import { nearbyTest } from '../formats/code/nearby-tests.js';
import { depthProblem } from '../formats/code/script-depth.js';
import { allowsJsx, parseScript } from '../formats/code/script-parse.js';
import { skimScript } from '../formats/code/script-tokens.js';
import { symbolsOf } from '../formats/code/symbols.js';
import { SIGN_OF_SKIP } from '../formats/code/test-calls.js';
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { readSuppressions } from '../formats/suppressions.js';
import { memoize } from '../model/collections.js';
import type { CodeSymbol, FileFacts, Tag } from '../model/facts.js';
import type { Scheme } from '../model/scheme.js';
import type { Span } from '../model/text.js';
import { factsOf } from './facts.js';
import { chooseMarker } from './marker-choice.js';
import { readMarkers, readTags } from './tags.js';

/** Matches in any text that could hold a tag or a suppression. */
const signOfTag = memoize((scheme: Scheme) => {
  const signs = CONVENTIONS.flatMap((convention) => convention.signOfTag?.(scheme) ?? []);
  return new RegExp([`(?<![a-z0-9])${scheme.ids.source}`, ...signs, 'trace-lint-'].join('|'), 'gi');
});

/** A comment or title with the tags in it, and the title of the test that it is bound to. */
interface Holder {
  span: Span;
  tags: Tag[];
  title?: Span;
}

function finish(scan: Scan, comments: readonly Span[], holders: readonly Holder[], symbols?: CodeSymbol[]): FileFacts {
  const markers = holders
    .flatMap(({ span }) => readMarkers(scan.region('comment', span)))
    .sort((a, b) => a.start - b.start);
  if (markers.length > 0) {
    for (const { span, tags, title } of holders)
      for (const tag of tags) chooseMarker(tag, markers, title ? [span, title] : [span]);
  }
  return factsOf(scan, { markers, symbols, suppressions: readSuppressions(scan.text, comments) });
}

const commentHolders = (scan: Scan, blocks: readonly CommentBlock[], isTest: boolean): Holder[] =>
  blocks.map((span) => ({ span, tags: readTags({ ...scan.region('comment', span), inTest: isTest }) }));

/** Whether the code between the comments may hold a skip, or a title with a tag or a scope in it. */
function mayDependOnTests(text: string, comments: readonly Span[], sign: RegExp): boolean {
  const code = [...comments, { start: text.length, end: 0 }]
    .map(({ start }, index) => text.slice(comments[index - 1]?.end ?? 0, start))
    .join(' ');
  return SIGN_OF_SKIP.test(code) || /Feature|Spec:|specs\//.test(code) || code.search(sign) >= 0;
}

function readScript(input: ReadInput, scan: Scan, sign: RegExp): FileFacts {
  const signs = (): number[] => Array.from(scan.text.matchAll(sign), (match) => match.index);
  const { text, isTest } = input;
  const jsx = allowsJsx(input.path);
  const tooDeep = depthProblem(text, jsx);
  const parsed = tooDeep ? undefined : parseScript(input);
  const skimmed = parsed ? undefined : skimScript(text, jsx);
  const comments = parsed?.comments ?? skimmed?.comments ?? [];
  const blocks = commentBlocks(comments, text);
  const holders = commentHolders(scan, blocks, isTest);
  const needsSymbols =
    input.symbols === 'all' ||
    (input.symbols === 'tagged'
      ? isTest || scan.tags.length > 0
      : isTest && mayDependOnTests(scan.text, comments, sign));
  const symbols =
    parsed && needsSymbols ? symbolsOf(parsed.program(), text, isTest, signs()) : isTest ? (skimmed?.tests ?? []) : [];
  const allSkipped = parsed !== undefined && spreadSkips(symbols);

  const bind = (holder: Holder, index: number | undefined): void => {
    const symbol = symbols[index ?? -1];
    if (symbol?.kind === 'test' || symbol?.kind === 'suite') holder.title = symbol.label;
    for (const tag of holder.tags) {
      if (symbol) tag.symbol = index;
      if (symbol ? symbol.skipped : allSkipped) tag.skipped = true;
    }
  };
  const next = codeAfter(blocks, text);
  blocks.forEach((block, index) => {
    const holder = holders[index] as Holder;
    if (holder.tags.length > 0) bind(holder, symbolFor(block, next[index] ?? 0, symbols, text));
  });
  symbols.forEach(({ kind, label }, index) => {
    if (kind !== 'test' && kind !== 'suite') return;
    holders.push({ span: label, tags: readTags({ ...scan.region('title', label), inTest: true }) });
    bind(holders.at(-1) as Holder, index);
  });

  if (tooDeep) scan.problems.push(tooDeep);
  const [first] = scan.tags;
  if (!parsed && first) {
    const message = 'This file has a syntax error, so its tags are bound to lines, not symbols.';
    scan.problems.push({ kind: 'syntax', message, start: first.start, end: first.end });
  }
  return finish(scan, comments, holders, symbols);
}

/** In a feature file the tag lines and the titles name requirements too. */
function gherkinHolders(scan: Scan): Holder[] {
  const lines = /^[ \t]*(?:(@.*)|(?:Feature|Rule|Scenario(?: Outline)?|Example):(.*))/dgm;
  return [...scan.text.matchAll(lines)].map(({ indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? indices?.[2] ?? [];
    const tags = readTags({ ...scan.region('title', { start, end }), inTest: true });
    const lineStart = indices?.[0]?.[0] ?? 0;
    const test = tags.length > 0 ? nearbyTest({ start: lineStart, end: Math.max(0, lineStart - 1) }, scan.text) : {};
    for (const tag of tags) Object.assign(tag, test);
    return { span: { start, end }, tags };
  });
}

function readByComments({ text, isTest }: ReadInput, scan: Scan, language: string): FileFacts {
  const comments = commentsOf(text, language);
  const holders = commentHolders(scan, commentBlocks(comments, text), isTest);
  const testModule = language === 'rust' ? text.search(/^#\[cfg\(test\)\]\s+mod \w+ \{/m) : -1;
  for (const { span, tags } of holders.filter((holder) => holder.tags.length > 0)) {
    const inTest = !isTest && testModule >= 0 && span.start > testModule;
    const test = isTest || inTest ? nearbyTest(span, text) : {};
    for (const tag of tags) Object.assign(tag, test, inTest && { inTest });
  }
  return finish(scan, comments, language === 'gherkin' ? [...holders, ...gherkinHolders(scan)] : holders);
}

export function readSource(input: ReadInput, language: string): FileFacts {
  const scan = new Scan(input.text, input.scheme);
  const sign = signOfTag(input.scheme);
  const isScript = language === 'script';
  if (scan.text.search(sign) < 0 && !(isScript && input.symbols === 'all')) return { tags: [], definitions: [] };
  if (!isScript) return readByComments(input, scan, language);
  return readScript(input, scan, sign);
}

export function commentSpans(input: ReadInput, language: string): Span[] {
  if (language !== 'script') return commentsOf(input.text, language);
  const jsx = allowsJsx(input.path);
  return ((depthProblem(input.text, jsx) ? undefined : parseScript(input)) ?? skimScript(input.text, jsx)).comments;
}
