import { describe, expect, test } from 'vitest';
import { factsOf, tagIds } from '../helpers/facts.js';

describe('the list after a keyword', () => {
  test.each([
    ['// Implements: REQ-001, REQ-002 and REQ-003', 'REQ-001 REQ-002 REQ-003'],
    ['// Implements: REQ-001 (unlike REQ-009), REQ-002.', 'REQ-001 REQ-002'],
    ['// Implements: REQ-001 - heat, REQ-002 - vent', 'REQ-001 REQ-002'],
    ['// Implements: REQ-001,\n//   REQ-002', 'REQ-001 REQ-002'],
    ['/**\n * Implements:\n * - REQ-001: heat\n * - REQ-002: vent\n */', 'REQ-001 REQ-002'],
    ['// Implements:\n//   REQ-001', 'REQ-001'],
    ['/** **Validates: REQ-008..011** */', 'REQ-008 REQ-009 REQ-010 REQ-011'],
    ['// Implements: REQ-001 through REQ-003', 'REQ-001 REQ-002 REQ-003'],
    ['// Implements: FR-001-FR-003', 'FR-001 FR-002 FR-003'],
    ['// Implements: REQ-PUB-01/03/04', 'REQ-PUB-01 REQ-PUB-03 REQ-PUB-04'],
    ['// Implements: REQ.01.27.01-03', 'REQ.01.27.01 REQ.01.27.02 REQ.01.27.03'],
    ['// Implements: REQ-001 - 3 retries', 'REQ-001'],
    ['// Implements: FR-001, SC-004, FR-002', 'FR-001 SC-004 FR-002'],
    [
      '// Implements: REQ-F-AUTH-001 REQ-7.3 REQ-AUTH-04b REQ-SLOW-START REQ-1:1-FIT',
      'REQ-F-AUTH-001 REQ-7.3 REQ-AUTH-04b REQ-SLOW-START REQ-1:1-FIT',
    ],
    ['// verifies: req-001', 'req-001'],
    ['// Generated from: BR-001\n// Business Rules: BR-002', 'BR-001 BR-002'],
    ['/** @implements {Heater} @requirements REQ-001 */', 'REQ-001'],
    ['// @req: REQ.01.27.01 | @adr: ADR-033', 'REQ.01.27.01 ADR-033'],
    ['// Implements REQ-001', 'REQ-001'],
    ['// REQ-001: heat', 'REQ-001'],
    ['// Implements:\u00a0REQ\u2011001, REQ\u2013002', 'REQ-001 REQ-002'],
    ['// Validates: Requirements 3.1-3.3, 4', '3.1 3.2 3.3 4'],
    ['// 検証: 要件 1.2、1.3', '1.2 1.3'],
  ])('%j', (text, ids) => expect(tagIds('a.ts', text).join(' ')).toBe(ids));

  // Validates: REQ.81.27.07
  test.each([
    '// Validates: that the door locks',
    '// Validates: req.body',
    '// Nobody implements REQ-001 yet',
    '// The budget of\n// REQ-001 still holds',
    '// C-style loop',
    '// Requirements: 2 CPUs',
    '// @req: the request',
    'const a = "// Implements: REQ-001", b = /\\/\\/ Implements: REQ-001/, c = `\n// Implements: REQ-001`;',
    'const view = <p title="// Implements: REQ-001">// Implements: REQ-001</p>;',
  ])('%j is no tag', (text) => expect(tagIds('a.tsx', text)).toEqual([]));
});

function boundTo(path, text) {
  const { tags, symbols } = factsOf(path, text.replaceAll('TAG', '// Implements: REQ-001\n'));
  return tags.map((tag) => `${symbols?.[tag.symbol]?.name ?? 'file'}${tag.inactive ? ` (${tag.inactive})` : ''}`);
}

describe('a tag is bound to', () => {
  test.each([
    ['TAG import a from "a";', 'file'],
    ['TAG /** More. */ export async function heat() {}', 'heat'],
    ['TAG export default function () {}', 'default'],
    ['TAG export const heat = () => {};', 'heat'],
    ['TAG @Component() export class Kiln {}', 'Kiln'],
    ['class Cart {\nTAG @memo get total() { return 1; } }', 'Cart.total'],
    ['class Cart { total() {\nTAG const sum = 1; } }', 'Cart.total'],
    ['export const api = {\nTAG load() {} };', 'api.load'],
    ['function outer() {\nTAG const inner = () => {}; }', 'inner'],
    ['const LIMIT = 3; TAG const OTHER = 4;', 'LIMIT'],
    ['TAG exports.heat = function () {};', 'heat'],
    ['const View = () => <p>{/* Implements: REQ-001 */}</p>;', 'View'],
  ])('%j', (text, name) => expect(boundTo('a.tsx', text)).toEqual([name]));

  test.each([
    ["TAG it('a', () => {});", 'a'],
    ["describe('s', () => { it('a', () => {\nTAG expect(1); }); });", 'a'],
    ["TAG test.each([1])('adds %i', () => {});", 'adds %i'],
    ["test('REQ-001: heats', () => {});", 'REQ-001: heats'],
    ["TAG await t.test('a', () => {});", 'a'],
    ["TAG test.skipIf(isCi)('a', () => {});", 'a'],
    ["test('a', () => {\nTAG test.skip(isCi, 'slow'); });", 'a'],
    ["TAG test.todo('a');", 'a (skipped)'],
    ["TAG xit('a', () => {});", 'a (skipped)'],
    ["TAG it('a');", 'a (skipped)'],
    ["TAG test('a', { skip: true }, () => {});", 'a (skipped)'],
    ["TAG test('a', (t) => { t.skip(); });", 'a (skipped)'],
    ["test.describe.skip('s', () => {\nTAG test('a', () => {}); });", 'a (skipped)'],
    ["TAG describe('s', () => { it.skip('a', () => {}); });", 's (skipped)'],
    ["TAG import 'a'; it.skip('a', () => {});", 'file (skipped)'],
  ])('%j', (text, name) => expect(boundTo('a.test.ts', text)).toEqual([name]));
});

test('a file with a syntax error keeps its tags, its titles and its strings', () => {
  const facts = factsOf('a.test.ts', "f( {\n// Validates: REQ-001\nit.skip('REQ-002', () => '// Validates: REQ-003');");
  expect(facts.tags.map(({ id, inactive }) => [id, inactive])).toEqual([
    ['REQ-001', 'skipped'],
    ['REQ-002', 'skipped'],
  ]);
  expect(facts.problems).toMatchObject([{ kind: 'syntax' }]);
});

test.each([
  ['a.py', 'a = "# NO"\nb = """\nNO\n"""\ndef f():\n    """YES"""'],
  ['a.java', 'char q = \'"\'; String s = """\n// NO\n"""; // YES'],
  ['a.kt', 'val s = """\\"""; /* /* */ YES */'],
  ['a.scala', 'val s = "// NO" // YES'],
  ['a.go', 's := `\n// NO\\`\n// YES'],
  ['a.rs', 'fn f<\'a>(s: &\'a str) { r#"" // NO"#; } /// YES'],
  ['a.cpp', 'auto n = 1\'000; auto s = R"x()" // NO)x"; // YES'],
  ['a.cs', 'var s = @"\\""// NO"; var t = @""; // YES'],
  ['a.rb', 's = <<~TEXT\n# NO\nTEXT\n=begin\nYES\n=end'],
  ['a.sh', "echo ${#a} '# NO'\ncat <<EOF\n# NO\nEOF\n# YES"],
  ['a.sql', "select '-- NO', 'it''s'; -- YES"],
  ['a.css', 'a { content: "/* NO */" } /* YES */'],
  ['a.feature', 'Feature: A\n  """\n  # NO\n  """\n  # YES'],
  ['a.vue', '<p>// NO</p><script>const a = "<!-- NO -->"; // YES\n</script>'],
  ['a.svelte', '<p title="<!-- NO -->">it\'s</p><!-- YES -->'],
  ['a.yml', "a: it's\nb: '# NO'\n# YES"],
])('%s: comments hold tags, and strings do not', (path, text) => {
  expect(tagIds(path, text.replaceAll('NO', 'Implements: REQ-009').replace('YES', 'Implements: REQ-001'))).toEqual([
    'REQ-001',
  ]);
});

test("a symbol's name leaves out its type", () => {
  expect(boundTo('a.ts', 'TAG export const LIMIT: Readonly<Record<string, number>> = {};')).toEqual(['LIMIT']);
});
