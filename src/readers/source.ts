// Reads a source file. Outside TypeScript and JavaScript that is done by comments, with no syntax tree.
import { annotationLines, annotationStrings } from '../formats/code/annotations.js';
import { commentBlocks } from '../formats/code/comments.js';
import { commentsOf, templateOf, withoutRareMarks } from '../formats/code/file-comments.js';
import { isAuxiliary } from '../formats/code/languages.js';
import { annotatedTest, type NearbyTest, nearbyTest } from '../formats/code/nearby-tests.js';
import { depthProblem } from '../formats/code/script-depth.js';
import { allowsJsx, parseScript } from '../formats/code/script-parse.js';
import { skimScript } from '../formats/code/script-tokens.js';
import { testClaims } from '../formats/code/test-titles.js';
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import type { FileFacts } from '../model/facts.js';
import { lineStart, type Span, spanAt } from '../model/text.js';
import { type Holder, holderOf, sourceFacts } from './holders.js';
import { indentedBlockOf } from './marker-reach.js';
import { readScript } from './script.js';
import { signsOf } from './signs.js';

/** In a feature file the tag lines and the titles name requirements too. */
function gherkinHolders(scan: Scan): Holder[] {
  const lines = /^[ \t]*(?:(@.*)|(?:Feature|Rule|Scenario(?: Outline)?|Example):(.*))/dgm;
  return [...scan.text.matchAll(lines)].map(({ indices, index }) => {
    const [start = 0, end = 0] = indices?.[1] ?? indices?.[2] ?? [];
    const holder = holderOf(scan, 'title', { start, end }, true);
    const test = holder.tags.length > 0 ? nearbyTest({ start: index, end: Math.max(0, index - 1) }, scan.text) : {};
    for (const tag of holder.tags) Object.assign(tag, test);
    return holder;
  });
}

/** Where a comment about the same test would stand: just above the line. */
function aboveLine(text: string, offset: number): Span {
  const start = lineStart(text, offset);
  return { start, end: Math.max(0, start - 1) };
}

function readByComments({ path, text, isTest, scheme }: ReadInput, whole: Scan, language: string): FileFacts {
  const strings: Span[] = [];
  const comments = commentsOf(text, path, language, strings);
  const scan = comments.some(({ words }) => words) ? new Scan(withoutRareMarks(text, comments), scheme) : whole;
  const testModule = language === 'rust' ? text.search(/^#\[cfg\(test\)\]\s+mod \w+ \{/m) : -1;
  const isInTest = (offset: number): boolean => isTest || (testModule >= 0 && offset > testModule);
  const noteTest = ({ tags, span }: Holder, find: () => NearbyTest): void => {
    if (tags.length === 0 || !isInTest(span.start)) return;
    const test = find();
    for (const tag of tags) Object.assign(tag, test, !isTest && { inTest: true });
  };

  const holders = commentBlocks(comments, text).map((block) => {
    const holder = holderOf(scan, 'comment', block, isTest);
    noteTest(holder, () => nearbyTest(block, text));
    return holder.markers.length > 0 ? { ...holder, own: indentedBlockOf(text, block) } : holder;
  });
  if (language === 'gherkin') return sourceFacts(scan, comments, [...holders, ...gherkinHolders(scan)]);

  if (isAuxiliary(language) || templateOf(path)) return sourceFacts(scan, comments, holders);

  const mayClaim = signsOf(scheme).occurIn(annotationLines(scan.text, language));
  const annotations = (mayClaim ? annotationStrings(scan.text, language, { comments, strings }) : []).map((string) => {
    const holder = holderOf(scan, 'title', string, isTest);
    noteTest(holder, () => ({
      ...(string.run && annotatedTest(string.run, text)),
      ...(string.isSkipped && { skipped: true }),
    }));
    return holder;
  });
  const isTestCode = (offset: number): boolean =>
    isInTest(offset) && !spanAt(comments, offset) && !spanAt(strings, offset);
  const titles = (isInTest(text.length) ? testClaims(scan.text, isTestCode) : []).map((site) => {
    const holder = holderOf(scan, site.kind, site, isTest);
    noteTest(holder, () => nearbyTest(aboveLine(text, site.start), text));
    return holder;
  });
  const claims = [...annotations, ...titles].map((holder) => ({ ...holder, markers: [] }));
  return sourceFacts(scan, comments, [...holders, ...claims]);
}

/** `def test_fr_7_closes`, in which nothing else looks like an ID. */
const NUMBERED_NAME = /\b(?:def|fn|func|fun|void) +\w{0,80}\d/;

export function readSource(input: ReadInput, language: string): FileFacts {
  const scan = new Scan(input.text, input.scheme);
  const signs = signsOf(input.scheme);
  const isScript = language === 'script';
  const mustLook = isScript
    ? input.symbols === 'all'
    : (input.isTest || language === 'rust') && NUMBERED_NAME.test(scan.text);
  if (!mustLook && !signs.occurIn(scan.text)) return { tags: [], definitions: [] };
  return isScript ? readScript(input, scan, signs) : readByComments(input, scan, language);
}

export function commentSpans(input: ReadInput, language: string): Span[] {
  if (language !== 'script') return commentsOf(input.text, input.path, language);
  const jsx = allowsJsx(input.path);
  return ((depthProblem(input.text, jsx) ? undefined : parseScript(input)) ?? skimScript(input.text, jsx)).comments;
}
