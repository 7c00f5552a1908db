import { describe, expect, test } from 'vitest';
import { bullets, references } from '../graph/inventory.js';
import { factsOf } from '../helpers/facts.js';
import { COVERAGE, project } from '../helpers/project.js';

const oven = (path, text) =>
  project({
    'docs/requirements.md': bullets('FR-7', 'FR-8', 'REQ-DOOR-002', 'OVEN-01', 'OVEN-02'),
    [path]: `${text}\n`,
  }).config({ mentions: 'link' });

/** The references in one file, which both parser sets must read alike. */
function read(path, text) {
  factsOf(path, `${text}\n`);
  return references(oven(path, text));
}

describe('comments', () => {
  test.each([
    '// Implements: OVEN-01',
    '// This implements: OVEN-01',
    '// Implements: the slow start (OVEN-01)',
    '/** @spec OVEN-01 */',
    '// @trace: OVEN-01',
    '// @satisfies("OVEN-01")',
    '// OVEN-01: warm slowly',
    '// OVEN-01 — warm slowly',
    '// OVEN-01',
    '/* OVEN-01 */',
    '// [OVEN-01] warm slowly',
    '// ── OVEN-01 ──',
    '// OVEN-01 Warm slowly',
    '/**\n * Warms.\n * - OVEN-01: slowly\n */',
    'warm(); // OVEN-01: slowly',
  ])('%j is a tag', async (text) => expect(await read('src/oven.ts', text)).toBe('implements OVEN-01'));

  test.each([
    '// Warm slowly (OVEN-01)',
    '// Slowly, per OVEN-01.',
    '// OVEN-01 is why this waits',
    '// This waits because of\n// OVEN-01. Do not hurry it.',
    '/** @see OVEN-01 */',
    '/** {@link OVEN-01} */',
    '/** @todo OVEN-01 */',
    '// @ts-expect-error OVEN-01 needs it',
    '// Ask ana@bakery OVEN-01 questions',
  ])('%j is a mention', async (text) => expect(await read('src/oven.ts', text)).toBe('mention OVEN-01'));

  test.each([
    "const label = 'OVEN-01';",
    "const label = '// Implements: OVEN-01';",
    '// See https://example.com/browse/OVEN-01',
    '// See OVEN-01.md',
    '// Part BIG-OVEN-01 is ordered',
    '// UTF-8: as RFC-7515 has it',
  ])('%j is neither', async (text) => expect(await read('src/oven.ts', text)).toBe(''));

  test.each([
    ['// FR-7/8: warm', 'implements FR-7, implements FR-8'],
    ['// FR-7: warm, unlike FR-8', 'implements FR-7, mention FR-8'],
    ['// Implements: FR-7 (but see OVEN-01), FR-8', 'implements FR-7, mention OVEN-01, implements FR-8'],
  ])('%j is %s', async (text, found) => expect(await read('src/oven.ts', text)).toBe(found));

  test.each([
    ['src/oven.py', 'def warm():\n    """OVEN-01: warm slowly."""', 'implements OVEN-01'],
    ['src/oven.py', 'def warm():\n    """Warm slowly (OVEN-01)."""', 'mention OVEN-01'],
    ['src/oven.py', 'label = "OVEN-01: warm"', ''],
    ['db/oven.sql', '-- OVEN-01: keep the heat', 'implements OVEN-01'],
    ['src/oven.test.ts', "// OVEN-01: warm slowly\ntest('warms', f);", 'validates OVEN-01'],
  ])('in %s, %j is %j', async (path, text, found) => expect(await read(path, text)).toBe(found));
});

describe('tests', () => {
  test.each([
    ['a.test.ts', "test('warms (FR-7)', f);"],
    ['a.test.ts', "describe('FR-7 warming', () => { it('works', f); });"],
    ['a.test.ts', "test('warms', { tag: '@FR-7' }, f);"],
    ['a.test.ts', "test('warms', { tag: ['@slow', '@FR-7'] }, f);"],
    ['test_a.py', '@pytest.mark.req("FR-7")\ndef test_warms(): pass'],
    ['test_a.py', 'pytestmark = [pytest.mark.req("FR-7")]'],
    ['OvenTest.java', 'class OvenTest {\n  @Requirements({"FR-7"})\n  void warms() {}\n}'],
    ['OvenTests.cs', 'class OvenTests {\n  [Trait("Covers", "FR-7")]\n  void Warms() {}\n}'],
    ['tests/a.rs', '#[req("FR-7")]\nfn warms() {}'],
    ['a_test.go', 'func TestOven(t *testing.T) {\n\tt.Run("FR-7 warms", f)\n}'],
    ['spec/a_spec.rb', 'it "warms, FR-7" do\nend'],
    ['OvenTest.kt', 'fun `FR-7 warms`() {}'],
    ['test_a.py', 'def test_FR_7_warms(): pass'],
    ['test_a.py', 'def test_fr_7_warms(): pass'],
    ['test_a.py', 'def test_warms_the_stone_up_fr7(): pass'],
    ['test_a.py', 'def test_FR_7_404_is_logged(): pass'],
    ['a_test.go', 'func TestFR7Warms(t *testing.T) {}'],
    ['tests/a.cpp', 'TEST_F(Oven, FR_7_Warms) {}'],
  ])('in %s, %j validates FR-7', async (path, text) => expect(await read(path, text)).toBe('validates FR-7'));

  test.each([
    ['a.test.ts', "it.each(['FR-7'])('warms', f);"],
    ['a.test.ts', "test('warms', () => expect(label).toBe('FR-7'));"],
    ['test_a.py', '@pytest.mark.parametrize("id", ["FR-7"])\ndef test_warms(id): pass'],
    ['test_a.py', '@pytest.mark.skip("waits for FR-7")\ndef test_warms(): pass'],
    ['src/Oven.java', 'class Oven {\n  @GetMapping("FR-7")\n  void warm() {}\n}'],
    ['src/oven.py', 'def fr_7_warms(): pass'],
    ['test_a.py', 'def test_returns_404(): pass'],
    ['test_a.py', 'def test_UTF_8_labels(): pass'],
    ['test_a.py', 'def test_oven_250_degrees(): pass'],
  ])('in %s, %j claims nothing', async (path, text) => expect(await read(path, text)).toBe(''));

  test('an ID that is passed to a wrapper of the test covers', async () => {
    const { requirements } = await oven('a.test.ts', "it.covers('FR-7')('warms', f);").json('coverage');
    expect(requirements.filter(({ validatedBy }) => validatedBy.length > 0).map(({ id }) => id)).toEqual(['FR-7']);
  });

  test.each([
    ['test_REQ_DOOR_002_shuts', 'validates REQ-DOOR-002', []],
    ['test_req_door_2_shuts', 'validates REQ-DOOR-002', []],
    ['test_REQ_DOOR_003_shuts', 'validates REQ_DOOR_003?', ['unknown-id test_a.py:1']],
  ])('the name %s is %s', async (name, found, problems) => {
    const p = oven('test_a.py', `def ${name}(): pass`);
    expect([await references(p), p.problems(COVERAGE)]).toEqual([found, problems]);
  });
});

describe('examples', () => {
  const problems = (text) => oven('src/oven.ts', text).config({ mentions: 'cover' }).problems(COVERAGE);

  test.each([
    '// Write `Implements: FR-99` above the function',
    '// Finds "@spec FR-99" in a line',
    "// Adds '# Implements: FR-99' to a file",
    '// Takes a key, e.g. FR-99',
    '// Examples:\n//   Implements: FR-99',
    '// FR-99 -> fr_99',
    "// FR-99: the row below\nconst row = 'FR-99';",
    '// Finds FR-99 in a line\nconst key = /FR-\\d+/;',
  ])('%j only shows an ID', (text) => expect(problems(text)).toEqual([]));

  test.each([
    ['// Implements: FR-99', 1],
    ['// @spec FR-99', 1],
    ['// FR-99: warm', 1],
    ['// Warms, per FR-99', 1],
    ['// Examples:\n//   warm(3)\n//\n// Implements: FR-99', 4],
    ["// Implements: FR-99\nconst row = 'FR-99';", 1],
  ])('%j uses one', (text, line) => expect(problems(text)).toEqual([`unknown-id oven.ts:${line}`]));
});

test.each([
  ['// Implements: FR-7, FR-8', 'implements FR-7, implements FR-8'],
  ['// Implements: FR-7, unlike OVEN-01', 'implements FR-7, mention OVEN-01'],
  ['// Implements: FR-7\n// See OVEN-01', 'implements FR-7, mention OVEN-01'],
  ['/* Implements: FR-7 (OVEN-01 is next) */', 'implements FR-7, mention OVEN-01'],
])('what follows the tags in %j is read too', async (text, expected) => {
  expect(await read('a.ts', text)).toBe(expected);
});

test.each([
  "testWidgets(\n  'heats (FR-7)',\n  (tester) async {},\n);",
  "test('heats when cold '\n    '(FR-7)', () {});",
])('a wrapped title is read in %j', async (text) => {
  expect(await read('test/oven_test.dart', text)).toBe('validates FR-7');
});

test('a number that is counted in another way does not go on with a list', async () => {
  expect(await read('a.ts', '// Implements: FR-7/08-01')).toBe('implements FR-7');
});

test.each([
  [
    'test/heat.yaml',
    'verifies:\n  - "FR-7"\n  - FR-9 # and FR-8\nsteps:\n  - FR-8',
    'validates FR-7, validates FR-9?, mention FR-8',
  ],
  ['test/heat.yaml', 'cases:\n  - validates: [FR-7, FR-8]', 'validates FR-7, validates FR-8'],
  ['test/heat.yaml', 'text: |\n  verifies: FR-7', ''],
  ['conf/heat.yaml', 'verifies: FR-7', ''],
  ['CMakeLists.txt', '# Implements: FR-7', 'implements FR-7'],
])('%s with %j gives "%s"', async (path, text, expected) => {
  expect(await read(path, text)).toBe(expected);
});

test('a coverage warning points to a mention that does not count', () => {
  const messages = oven('a.ts', '// Implements: FR-8\n// Warms up (FR-7). TODO: OVEN-01').of('not-implemented');
  expect(messages.filter(({ message }) => message.endsWith(' a.ts:2 only mentions it.')).map(({ id }) => id)).toEqual([
    'FR-7',
  ]);
});

test.each([
  ['test_a.py', '# THIS TEST VALIDATES A HARD REQUIREMENT (FR-7).', 'validates FR-7'],
  ['test_a.py', '# This test covers the door. The rest is FR-7.', 'mention FR-7'],
  ['a.py', '# This test validates the door (FR-7).', 'mention FR-7'],
])('in %s, "%s" gives %s', async (path, text, expected) => {
  expect(await read(path, text)).toBe(expected);
});
