import { expect, test } from 'vitest';
import { idPatternFault } from '../../src/config/patterns.js';

test.each([
  ['branches that overlap', String.raw`(a|aa)+-\d`],
  ['equal branches', '(a|a)*b'],
  ['branches that differ only in case', 'X(ä|Ä)+b'],
  ['ranges that overlap outside ASCII', 'X([α-μ]|[κ-ω])+b'],
  ['a repeat of a repeat', '(a*)*b'],
  ['a separator that may be missing', String.raw`(\w+\s?)*-\d`],
  ['a long repeat with an end', '(a|aa){1,50}b'],
  ['many ways to match nothing', 'a(|){30}'],
  ['many optional parts', '(a?){30}a{30}'],
  ['a fault in a lookahead', '(?=(a+)+b)a'],
  ['a fault in a lookbehind', '(?<=b(a+)+)c'],
  ['a fault after a long start', 'x{60}(a+)+b'],
  ['too many places to follow', '((a{60}){60}){60}'],
  ['too many texts to follow', '(a|b)*a(a|b){30}'],
])('a pattern with %s is refused', (_, pattern) => {
  expect(idPatternFault(pattern)).toContain('exponential time');
});

test.each([
  String.raw`([A-Z]+-)+\d+`,
  String.raw`REQ(-[A-Z]+)*-\d{3}(\.\d+)*`,
  String.raw`(?:FR|NFR|SEC|PERF|UX|API|DB|OPS|QA|DOC)(?:-[A-Z0-9]{2,12}){1,4}-\d{2,5}[a-z]?`,
  String.raw`[A-Z][A-Z0-9]*(?:[-_][A-Z0-9]+)*-\d+(?:\.\d+)*`,
  String.raw`(?!UTF)[A-Z]+(-[A-Z]+)*-\d+(?![a-z])`,
  String.raw`\w{1,40}(\.\w{1,40}){1,10}`,
  String.raw`R(\.\d{1,1000})+`,
  '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}',
  'ТР(-[А-Я]+)+',
])('%s is accepted', (pattern) => {
  expect(idPatternFault(pattern)).toBeUndefined();
});
