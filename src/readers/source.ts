// Reads a source file. Outside TypeScript and JavaScript that is done by comments, with no syntax tree.
import { annotationLines, annotationStrings } from '../formats/code/annotations.js';
import { commentBlocks } from '../formats/code/comments.js';
import { commentsOf, templateOf, withoutRareMarks } from '../formats/code/file-comments.js';
import { isAuxiliary } from '../formats/code/languages.js';
import { withoutMinifiedCode } from '../formats/code/minified.js';
import { mayHoldSkips, mayHoldTests, outlineByLayout, type ScannedFile } from '../formats/code/outline/index.js';
import { allowsJsx, parseScript } from '../formats/code/script-parse.js';
import { scriptComments } from '../formats/code/script-tokens.js';
import { robotClaims } from '../formats/code/robot.js';
import { testClaims } from '../formats/code/test-titles.js';
import { yamlClaims } from '../formats/code/yaml-claims.js';
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import type { FileFacts, ReadProblem } from '../model/facts.js';
import { lineAt, type Span, spanAt } from '../model/text.js';
import { once } from '../support/lazy.js';
import { bindTags, type Holder, holderOf, markCommentedOut, sourceFacts } from './holders.js';
import { indentedBlockOf } from './marker-reach.js';
import { readScript } from './script.js';
import { signsOf } from './signs.js';

/** In a feature file the tag lines and the titles name requirements too. */
function gherkinHolders(scan: Scan): Holder[] {
  const lines = /^[ \t]*(?:(@.*)|(?:Feature|Rule|Scenario(?: Outline)?|Example):(.*))/dgm;
  return [...scan.text.matchAll(lines)].map(({ indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? indices?.[2] ?? [];
    return holderOf(scan, 'title', { start, end }, true);
  });
}

function robotHolders(scan: Scan): Holder[] {
  return robotClaims(scan.text).map(({ kind, isSkipped, ...span }) => {
    const holder = holderOf(scan, kind, span, true);
    for (const tag of isSkipped ? holder.tags : []) tag.inactive = 'skipped';
    return holder;
  });
}

/** The annotations, and in test code the titles and names, that hold tags. */
function claimsIn(file: ScannedFile, scan: Scan, language: string, isInTest: (offset: number) => boolean): Holder[] {
  const { comments, strings, isTest } = file;
  const mayClaim = signsOf(scan.scheme).occurIn(annotationLines(scan.text, language));
  const annotations = (mayClaim ? annotationStrings(scan.text, language, file) : []).map((string) => {
    const holder = holderOf(scan, 'title', string, isTest);
    if (string.isSkipped && isTest) for (const tag of holder.tags) tag.inactive = 'skipped';
    return holder;
  });
  const isTestCode = (offset: number): boolean =>
    !spanAt(comments, offset) && !spanAt(strings, offset) && isInTest(offset);
  const sites = mayHoldTests(file, language) ? testClaims(scan.text, isTestCode) : [];
  const titles = sites.map((site) => holderOf(scan, site.kind, site, isTest));
  return [...annotations, ...titles].map((holder) => ({ ...holder, markers: [] }));
}

/** A string that runs to the end of the file, and so hides the tags in the comments below its first line. */
function openString(
  { path, text, scheme }: ReadInput,
  language: string,
  last: Span | undefined,
): ReadProblem | undefined {
  if (!last || last.end < text.length || /["'`]$/.test(text) || isAuxiliary(language)) return undefined;
  const opening = lineAt(text, last.start);
  const below = text.slice(opening.end);
  const scan = new Scan(below, scheme);
  for (const block of commentBlocks(commentsOf(below, path, language), below)) holderOf(scan, 'comment', block, false);
  if (scan.tags.every(({ bare, inProse }) => bare ?? inProse)) return undefined;
  const message = 'A string runs from here to the end of the file, so the tags after it were not checked. Close it.';
  return { ...opening, kind: 'unclosed', message, hides: 'tags' };
}

function readByComments(input: ReadInput, whole: Scan, language: string): FileFacts {
  const { path, text, isTest, scheme } = input;
  const strings: Span[] = [];
  const comments = commentsOf(text, path, language, strings);
  const scan = comments.some(({ words }) => words) ? new Scan(withoutRareMarks(text, comments), scheme) : whole;
  const problem = openString(input, language, strings.at(-1));
  if (problem) scan.problems.push(problem);
  const inComments = commentBlocks(comments, text).map((block) => {
    const holder = holderOf(scan, 'comment', block, isTest);
    return holder.markers.length > 0 ? { ...holder, own: indentedBlockOf(text, block) } : holder;
  });
  if (isTest && /\.ya?ml$/i.test(path)) {
    const claims = yamlClaims(scan.text, strings, comments);
    return sourceFacts(scan, comments, [...inComments, ...claims.map((span) => holderOf(scan, 'comment', span, true))]);
  }
  if (language === 'robot') return sourceFacts(scan, comments, [...inComments, ...robotHolders(scan)]);
  if (isAuxiliary(language) || templateOf(path)) return sourceFacts(scan, comments, inComments);

  const file = { path, text, isTest, comments, strings };
  const outline = once(() => outlineByLayout(file, language));
  const isInTest = (offset: number): boolean =>
    isTest || outline().symbols[outline().bindingAt(offset).symbol ?? -1]?.isTestCode === true;
  const isFeature = language === 'gherkin';
  const holders = [...inComments, ...(isFeature ? gherkinHolders(scan) : claimsIn(file, scan, language, isInTest))];
  const hasTests = mayHoldTests(file, language);
  const needsSymbols =
    scan.tags.length > 0 && (input.symbols !== 'needed' || (hasTests && mayHoldSkips(file, language)));
  for (const holder of needsSymbols ? holders : [])
    if (holder.tags.length > 0) bindTags(holder, outline(), outline().bindingAt(holder.span.start));
  const inTests = hasTests ? inComments.filter(({ span, tags }) => tags.length > 0 && isInTest(span.start)) : [];
  markCommentedOut(text, comments, inTests, isFeature);
  return sourceFacts(scan, comments, holders, needsSymbols ? outline().symbols : undefined);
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
  // Outside the tests, a script's tags stand in its comments.
  const searched = isScript && !input.isTest ? withoutMinifiedCode(scan.text) : scan.text;
  if (!mustLook && !signs.occurIn(searched)) return { tags: [], definitions: [] };
  return isScript ? readScript(input, scan, signs) : readByComments(input, scan, language);
}

export function commentSpans(input: ReadInput, language: string): Span[] {
  if (language !== 'script') return commentsOf(input.text, input.path, language);
  return parseScript(input).parsed?.comments ?? scriptComments(input.text, allowsJsx(input.path));
}
