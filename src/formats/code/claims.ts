// The places in code, beside comments, where an ID is a claim: annotations, test wrappers, titles and test names.
import type { CodeSymbol } from '../../model/facts.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { matchAt, type Span } from '../../model/text.js';

export interface ClaimSite extends Span {
  kind: 'title' | 'name';
}

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,400}"|'(?:[^'\\\n]|\\.){0,400}'`;
const ARGUMENTS = String.raw`(?:${STRING}|[^()"']|\([^()]{0,200}\)){0,400}`;
/** `@Requirements({…})`, `@pytest.mark.req(…)`, `#[req(…)]`, `[Trait(…)]` */
const ANNOTATION = new RegExp(
  String.raw`^[ \t]*(?:@|#\[|\[(?=[A-Z])|pytestmark = \[?)([\w.:]+)\((${ARGUMENTS})\)`,
  'dgm',
);
const GIVES_DATA = /param|source|data|case|row|each|patch|given|when|then|example|fixture/;
const SWITCHES_OFF = /skip|ignore|disabled|xfail|deprecated|suppress/;
const MAPS = /mapping|route|value|json|column|serde|^(?:app|router)\./;
/** Annotations whose arguments are data, or a reason for not running. */
const NO_CLAIM = sequence([anyOf(GIVES_DATA, SWITCHES_OFF, MAPS)], 'i');
/** `t.Run("…"`, `it "…"`, `TEST_CASE("…"`, `should "…"` */
const TITLE_CALL = String.raw`\b(?:t\.Run|[Ii]t|test(?:Widgets)?|[Dd]escribe|[Cc]ontext|group|scenario|should|TEST_CASE|SCENARIO|SECTION)`;
const TITLE = new RegExp(
  String.raw`(?<![.\w])(?:${TITLE_CALL})[ (]+(${STRING})|\bfun (\x60[^\x60\n]{1,400}\x60)`,
  'dg',
);
/** `TEST_F(Kiln, Heats)` */
const TEST_MACRO = /\bTEST(?:_[FP])?\(\w+, *(\w+)/;
const FUNCTION = sequence([anyOf(/\b(?:def|fn|func|fun|function|class|void|Task) +(\w+)/, TEST_MACRO)], 'dg');

function stringsIn(text: string, { start, end }: Span): ClaimSite[] {
  return [...text.slice(start, end).matchAll(new RegExp(STRING, 'g'))].map(({ index, 0: string }) => ({
    kind: 'title',
    start: start + index + 1,
    end: start + index + string.length - 1,
  }));
}

const groupSpan = ({ indices }: RegExpExecArray, ...groups: number[]): Span => {
  const [start = 0, end = 0] = groups.map((group) => indices?.[group]).find(Boolean) ?? [];
  return { start, end };
};

/** The strings that are passed to annotations and decorators. `isCode` is false in comments and strings. */
export function annotationClaims(text: string, isCode: (offset: number) => boolean): ClaimSite[] {
  return [...text.matchAll(ANNOTATION)].flatMap((match) =>
    isCode(groupSpan(match, 1).start) && !NO_CLAIM.test(match[1] ?? '') ? stringsIn(text, groupSpan(match, 2)) : [],
  );
}

/** The titles and names of the tests in a language that is read without a syntax tree. */
export function testClaims(text: string, isCode: (offset: number) => boolean): ClaimSite[] {
  const titles = [...text.matchAll(TITLE)]
    .filter(({ index }) => isCode(index))
    .map((match): ClaimSite => {
      const { start, end } = groupSpan(match, 1, 2);
      return { kind: 'title', start: start + 1, end: end - 1 };
    });
  const names = [...text.matchAll(FUNCTION)].filter((match) => /\d/.test(match[0]) && isCode(match.index));
  return [...titles, ...names.map((match): ClaimSite => ({ kind: 'name', ...groupSpan(match, 1, 2) }))];
}

/** `it.covers('REQ-1')(`, but not `it.each([…])(` */
const WRAPPER = new RegExp(String.raw`\.(?!each|for\b|skipIf|runIf)\w+\((${ARGUMENTS})\)(?=[(.])`, 'dg');
/** Playwright's `, { tag: '@REQ-1' }` */
const TAG_OPTION = new RegExp(String.raw`["'\x60],\s*\{[^{}]{0,200}?\btags?: *(${STRING}|\[[^\]]{0,1000}\])`, 'dy');

/** The strings that a script's test is wrapped in or tagged with. */
export function wrapperClaims(text: string, { start, label }: CodeSymbol): ClaimSite[] {
  const wrappers = [...text.slice(start, label.start).matchAll(WRAPPER)].map((match) => groupSpan(match, 1));
  const option = matchAt(TAG_OPTION, text, label.end);
  const spans = wrappers.map((span) => ({ start: start + span.start, end: start + span.end }));
  return [...spans, ...(option ? [groupSpan(option, 1)] : [])].flatMap((span) => stringsIn(text, span));
}
