// Finds the tests that are commented out, with the comments that stand directly above them.
import { anyOf, sequence } from '../../model/patterns.js';
import { type Line, linesOf, type Span } from '../../model/text.js';

const SCRIPT_TEST = /(?:await )?[xf]?(?:it|test|describe|context|group)(?:\.\w+)*\(\s*(?:['"`[]|$)/;
const RUBY_TEST = /(?:x?it|test|describe|context) ['"].*['"].* do$/;
const FUNCTION_TEST = /(?:async )?def test\w*\(.*|class Test\w+.*:$|func (?:\(.*\) )?Test\w*\(|t\.Run\(["\w]/;
const MACRO_TEST = /(?:TYPED_)?TEST(?:_[FP]|_CASE)?\(["\w]|(?:public )?function test\w+\(/;
/** With one of these commented out, the function below it is no test. */
const TEST_MARK =
  /(?:@(?:Parameterized)?Test|#\[(?:\w+::)?test\]|\[(?:Fact|Theory|Test|TestMethod)\])(?:\(.*\))?(?:$| +(?:public|void|fun|fn)\b)/;
const SCENARIO = /Scenario(?: Outline)?:/;

const OPENS_TEST = sequence(['^', anyOf(SCRIPT_TEST, RUBY_TEST, FUNCTION_TEST, MACRO_TEST, TEST_MARK)]);
/** A line that opens as one of those does. */
const QUICK_SIGN =
  /^[ \t/*#-]{0,200}(?:[@[]|await |async |def |class |func|public |t\.|TEST|TYPED|Scenario|\w+(?:[.(]| ['"]))/m;
/** What follows such a line shows how to write a test. */
const INTRODUCES_EXAMPLE = /```|@example|(?:examples?|usage|e\.g\.|like (?:so|this))\W*$/i;
const MARKS = /^\s*(?:\/\/+|\/\*+|\*+(?!\/)|#(?!\[)|--)/;

interface CommentLine extends Line {
  indent: number;
}

function linesIn(text: string, run: Span): CommentLine[] {
  return linesOf(text, run).map((line) => {
    const inner = line.text
      .slice(0, 400)
      .replace(MARKS, '')
      .replace(/\s*\*\/\s*$/, '');
    return { ...line, text: inner.trim(), indent: inner.search(/\S/) };
  });
}

/** Comments with no code and no blank line between them. */
function runsOf(text: string, comments: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of comments) {
    const last = runs.at(-1);
    if (last && start - last.end < 200 && /^[ \t]*\n?[ \t]*$/.test(text.slice(last.end, start))) last.end = end;
    else runs.push({ start, end });
  }
  return runs;
}

/** The index of the last line of the test that opens at a line; or nothing, if only its first line was replaced. */
function lastLineOf(lines: readonly CommentLine[], first: number): number | undefined {
  const opening = lines[first] as CommentLine;
  let last = first;
  for (let index = first + 1, line; (line = lines[index]); index++) {
    if (line.text === '') continue;
    const goesOn = line.indent > opening.indent || /^(?:[{})\]]|end\b)/.test(line.text);
    const isAnnotated = /^[@#[]/.test(lines[last]?.text ?? '');
    if (!goesOn && !isAnnotated) break;
    last = index;
  }
  return last === first && /(?:[{(:]| do)$/.test(opening.text) ? undefined : last;
}

function deadIn(text: string, run: Span, isFeature: boolean): Span[] {
  const lines = linesIn(text, run);
  const dead: Span[] = [];
  let start = run.start;
  for (let index = 0, line; (line = lines[index]) && !INTRODUCES_EXAMPLE.test(line.text); index++) {
    const opens = isFeature ? line.text.search(SCENARIO) === 0 : OPENS_TEST.test(line.text);
    const last = opens ? lastLineOf(lines, index) : undefined;
    // In a feature file, "Scenario:" alone may be a remark.
    if (last === undefined || (isFeature && last === index)) continue;
    const { end } = lines[last] as CommentLine;
    dead.push({ start, end });
    [start, index] = [end, last];
  }
  return dead;
}

/** In order. `holdsTag` picks the comments that are worth a look. */
export function commentedOutTests(
  text: string,
  comments: readonly Span[],
  holdsTag: (run: Span) => boolean,
  isFeature = false,
): Span[] {
  return runsOf(text, comments)
    .filter((run) => holdsTag(run) && QUICK_SIGN.test(text.slice(run.start, run.end)))
    .flatMap((run) => deadIn(text, run, isFeature));
}
