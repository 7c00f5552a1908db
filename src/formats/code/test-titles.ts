// The titles and names of tests, in a language that is read without a syntax tree.
import { anyOf, sequence } from '../../model/patterns.js';
import type { Span } from '../../model/text.js';

export interface ClaimSite extends Span {
  kind: 'title' | 'name';
}

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,400}"|'(?:[^'\\\n]|\\.){0,400}'`;
/** `t.Run("…"`, `it "…"`, `TEST_CASE("…"`, `should "…"` */
const TITLE_CALL = String.raw`\b(?:t\.Run|[Ii]t|test(?:Widgets)?|[Dd]escribe|[Cc]ontext|group|scenario|should|TEST_CASE|SCENARIO|SECTION)`;
const TITLE = new RegExp(
  String.raw`(?<![.\w])(?:${TITLE_CALL})[ (]+(${STRING})|\bfun (\x60[^\x60\n]{1,400}\x60)`,
  'dg',
);
/** `TEST_F(Kiln, Heats)` */
const TEST_MACRO = /\bTEST(?:_[FP])?\(\w+, *(\w+)/;
const FUNCTION = sequence([anyOf(/\b(?:def|fn|func|fun|function|class|void|Task) +(\w+)/, TEST_MACRO)], 'dg');

const groupSpan = ({ indices }: RegExpExecArray, ...groups: number[]): Span => {
  const [start = 0, end = 0] = groups.map((group) => indices?.[group]).find(Boolean) ?? [];
  return { start, end };
};

/** `isCode` is false in comments and strings. */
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
