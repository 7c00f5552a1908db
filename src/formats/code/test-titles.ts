// The titles and names of tests, in a language that is read without a syntax tree.
import { byStart, type Span } from '../../model/text.js';

export interface ClaimSite extends Span {
  kind: 'title' | 'name';
}

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,400}"|'(?:[^'\\\n]|\\.){0,400}'`;
/** `t.Run("…"`, `it "…"`, `TEST_CASE("…"`, `should "…"` */
const TITLE_CALL = String.raw`\b(?:t\.Run|[Ii]t|test(?:Widgets)?|[Dd]escribe|[Cc]ontext|group|scenario|should|TEST_CASE|SCENARIO|SECTION)`;
/** A formatter moves a long title to the next line. */
const BEFORE_TITLE = String.raw`(?:[ (]{1,80}|\(\r?\n[ \t]{0,80})`;
/** Dart and C++ join strings that stand side by side. */
const STRINGS = String.raw`(?:${STRING})(?:\s{1,80}(?:${STRING})){0,9}`;
const TITLE = new RegExp(
  String.raw`(?<![.\w])(?:${TITLE_CALL})${BEFORE_TITLE}(${STRINGS})|\bfun (\x60[^\x60\n]{1,400}\x60)`,
  'dg',
);
/** Far quicker to search for, since it opens with a rare character. */
const SIGN_OF_TITLE = new RegExp(String.raw`["'](?<=(?<![.\w])${TITLE_CALL}${BEFORE_TITLE}.)|\x60(?<=fun .)`);
/** `TEST_F(Kiln, Heats)` */
const TEST_MACRO = /\bTEST(?:_[FP])?\((?=\w*\d|\w+, *\w*\d)\w+, *(\w+)/dg;
/** Only a name with a digit in it can hold an ID, and digits are five times quicker to search for than keywords. */
const NUMBERED_NAME = /\d(?<=\b(?:def|fn|func|fun|function|class|void|Task) +([A-Za-z_]*)\d)\w*/g;

const groupSpan = ({ indices }: RegExpExecArray, ...groups: number[]): Span => {
  const [start = 0, end = 0] = groups.map((group) => indices?.[group]).find(Boolean) ?? [];
  return { start, end };
};

function numberedNames(text: string): Span[] {
  const declared = Array.from(text.matchAll(NUMBERED_NAME), ({ index, 0: rest, 1: opening = '' }) => ({
    start: index - opening.length,
    end: index + rest.length,
  }));
  if (!text.includes('TEST')) return declared;
  return [...declared, ...Array.from(text.matchAll(TEST_MACRO), (match) => groupSpan(match, 1))].sort(byStart);
}

/** `isCode` is false in comments and strings. */
export function testClaims(text: string, isCode: (offset: number) => boolean): ClaimSite[] {
  const titles = (SIGN_OF_TITLE.test(text) ? [...text.matchAll(TITLE)] : [])
    .filter(({ index }) => isCode(index))
    .map((match): ClaimSite => {
      const { start, end } = groupSpan(match, 1, 2);
      return { kind: 'title', start: start + 1, end: end - 1 };
    });
  const names = numberedNames(text).filter(({ start }) => isCode(start));
  return [...titles, ...names.map(({ start, end }): ClaimSite => ({ kind: 'name', start, end }))];
}
