import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';

const FAILURE = '<failure/>';
const ran = (classname, name, inner = '', more = '') =>
  `<testcase classname="${classname}" name="${name}" ${more}>${inner}</testcase>`;
const suite = (name, ...cases) => `<testsuite name="${name}">${cases.join('')}</testsuite>`;
const vitest = (file, ...cases) => suite(file, ...cases.map((each) => ran(file, ...[each].flat())));
const jest = (...cases) => suite('undefined', ...cases.map((each) => ran([each].flat()[0], ...[each].flat())));

/** `TAG1` stands for a tag of REQ-001, and so on. */
function tested(files, xml, report = 'junit.xml') {
  const p = project({ [report]: `<testsuites>${xml}</testsuites>` }).config({ needs: ['tests'] });
  const numbers = new Set(Object.values(files).flatMap((text) => text.match(/(?<=TAG)\d/g) ?? []));
  for (const [file, text] of Object.entries(files)) p.write(file, text.replaceAll('TAG', 'Validates: REQ-00'));
  p.write('docs/requirements.md', [...numbers].map((number) => `### REQ-00${number}: Heat\n`).join(''));
  const coverage = (...args) => p.json('coverage', ...args, '--junit', report);
  const results = async (...args) =>
    (await coverage(...args)).requirements.map(({ validatedBy }) => validatedBy.map(({ result }) => result).join());
  return { p, coverage, results };
}
const heats = (number) => `// TAG${number}\ntest('heats', () => {});\n`;

describe("a path in a package's report", () => {
  const packages = {
    'web/package.json': '{}',
    'web/src/a.test.ts': heats(1),
    'api/package.json': '{}',
    'api/src/a.test.ts': heats(2),
    'src/a.test.ts': heats(3),
  };
  test.each([
    ['src/a.test.ts', 'passed missing missing'],
    ['src\\a.test.ts', 'passed missing missing'],
    ['a.test.ts', 'passed missing missing'],
    ['dist/a.test.js', 'passed missing missing'],
    ['api/src/a.test.ts', 'missing passed missing'],
    ['/ci/work/api/src/a.test.ts', 'missing passed missing'],
    ['C:\\ci\\src\\a.test.ts', 'passed missing missing'],
    ['gone/src/a.test.ts', 'missing missing missing'],
  ])('%s gives %s', async (path, expected) => {
    const { results } = tested(packages, vitest(path, 'heats'), 'web/reports/junit.xml');
    expect((await results()).join(' ')).toBe(expected);
  });

  test('or none at all stays in the package', async () => {
    const files = { ...packages, 'web/src/a.test.ts': "// TAG1\ntest('vents', () => {});" };
    expect(await tested(files, jest('heats'), 'web/junit.xml').results()).toEqual(['missing', 'missing', 'missing']);
  });
});

describe('a case that fits two tests', () => {
  const twins = { 'src/a.test.js': heats(1), 'test/b.test.js': "test('heats', () => {});" };

  test('passes neither, even where the other is outside the named folders, and the output says so', async () => {
    const { p, coverage } = tested(twins, jest('heats'));
    expect((await coverage('docs', 'src')).requirements[0]).toMatchObject({
      status: 'uncovered',
      validatedBy: [{ result: 'missing', ambiguousWith: [{ file: 'test/b.test.js', line: 1 }] }],
    });
    expect((await p.run('coverage', '--junit', 'junit.xml')).out).toMatch(/ambiguous for 1 test.*src\/a.test.js:1/);
    const matrix = await p.run('coverage', '--junit', 'junit.xml', '--format', 'csv');
    expect(matrix.out).toContain('heats [ambiguous with test/b.test.js:1]');
  });

  test('keeps a requirement from being covered by another test, if it failed', async () => {
    const files = { ...twins, 'src/c.test.js': "// TAG1\ntest('vents', () => {});" };
    const statusWith = async (inner) =>
      (await tested(files, jest(['heats', inner]) + jest('vents')).coverage()).requirements[0].status;
    expect([await statusWith(''), await statusWith(FAILURE)]).toEqual(['covered', 'uncovered']);
  });

  test('still belongs to the suite round both', async () => {
    const files = { 'a.test.js': `// TAG1\ndescribe('kiln', () => {\n${heats(2)}${heats(3)}});` };
    const { results } = tested(files, vitest('a.test.js', 'kiln > heats', 'kiln > heats'));
    expect(await results()).toEqual(['passed', 'missing', 'missing']);
  });

  test('is settled by the other cases of its suite', async () => {
    const files = { 'a.test.js': `${heats(1)}test('vents', () => {});`, 'b.test.js': heats(2) };
    expect(await tested(files, jest('heats', 'vents')).results()).toEqual(['passed', 'missing']);
  });
});

test.each([
  [
    'the rows of a table tell two titles apart',
    "// TAG1\ntest.each(['a', 'b'])('%j', f);\nconst ROWS = [['c', 1]];\n// TAG2\ntest.each(ROWS)('%j', f);",
    ['&quot;a&quot;', '&quot;b&quot;', ['&quot;c&quot;', FAILURE]],
    'passed failed',
  ],
  [
    'a row that is written otherwise than foreseen is still its own',
    "// TAG1\ntest.each([{ to: 1 }, { to: 'a long text' }])('heats $to', f);",
    ['heats 1', ["heats 'a lo…'", FAILURE]],
    'failed',
  ],
  [
    'a computed title leaves a helper its cases',
    "function vents() {\n// TAG1\ntest('vents', f);\n}\nvents();\nfor (const name of none)\n// TAG2\ntest(name, f);",
    ['vents'],
    'passed missing',
  ],
  [
    'a test in a helper has its cases in every suite',
    "const vents = () => {\n// TAG1\nit('vents', f);\n};\n// TAG2\ndescribe('gas', vents);\n// TAG3\ndescribe('wood', () => vents());",
    ['gas > vents', ['wood > vents', FAILURE]],
    'failed passed failed',
  ],
  [
    'a helper that calls itself ends',
    "function nest(n) { describe('in', () => {\n// TAG1\nit('vents', f); if (n) nest(n - 1); }); }\nnest(1);",
    ['in > vents', ['in > in > vents', FAILURE]],
    'failed',
  ],
  [
    'a wrapper may or may not add a suite',
    "import { withKiln } from './kiln';\nwithKiln('gas', () => {\n// TAG1\nit('vents', f);\n// TAG2\nit('heats', f); });",
    ['vents', 'gas (hot) > heats'],
    'passed passed',
  ],
  [
    'a space is no arrow',
    "// TAG1\nit('kiln vents', f);\ndescribe('kiln', () => {\n// TAG2\nit('vents', f); });",
    ['kiln vents', ['kiln > vents', FAILURE]],
    'passed failed',
  ],
  [
    "a suite is not passed by a known bug's green case",
    "// TAG1\ndescribe('kiln', () => { it.fails('vents', f); it('heats', f); });",
    ['kiln > vents', ['kiln > heats', '<skipped/>']],
    'skipped',
  ],
  [
    'a tag above a loop is about the tests in it',
    "it('heats', f);\n// TAG1\nfor (const to of none) it(`vents ${to}`, f);\n// TAG2\nall.forEach((to) => it(`cools ${to}`, f));\nit('dries', f);",
    ['heats', 'cools 1', ['dries', FAILURE]],
    'missing passed',
  ],
  [
    "a tag above a helper's call is about the helper's tests",
    "function vents() { it('vents', f); }\nit('heats', f);\n// TAG1\nvents();\n// TAG2\nbehavesLikeKiln();\n// TAG3\nsetUp();",
    ['heats', ['vents', '<skipped/>']],
    'skipped missing passed',
  ],
  [
    'a tag in a banner is about the tests up to the next',
    "// --- TAG1 ---\n\nit.skip('heats', f);\nit('vents', f);\n\n// =====\n// TAG2\n// =====\nit('cools', f);\nit('dries', f);",
    [['heats', '<skipped/>'], 'vents', 'cools', ['dries', FAILURE]],
    'passed failed',
  ],
  [
    'a text that a helper is given tells its calls apart',
    "function fires(what) { it(`fires ${what}`, f); }\n// TAG1\nfires('a');\n// TAG2\nfires('a lid');\n// TAG3\nfires('jug');",
    ['fires a', ['fires a lid', FAILURE], ['fires jug', '<skipped/>']],
    'passed failed skipped',
  ],
  [
    'a tag on one row needs all rows to pass',
    "// TAG1\nit.each([\n  1,\n  // TAG2\n  2,\n])('heats %i', f);",
    ['heats 1', ['heats 2', '<skipped/>']],
    'passed skipped',
  ],
  [
    'one title with two results is not given to the plainer test',
    "// TAG1\nit.each(codes())('returns %i', f);\n// TAG2\nit('returns 404', f);",
    ['returns 200', ['returns 404', FAILURE], 'returns 404'],
    'missing missing',
  ],
  [
    "a project's own runner may add to a title",
    "function slowTest(title, body) { it(`[slow] ${title}`, body); }\n// TAG1\nslowTest('fires pots', () => {});",
    ['[slow] fires pots'],
    'passed',
  ],
  ['a function that is no test has no result', "it('heats', f);\n// TAG1\nfunction check() {}", ['heats'], 'missing'],
  [
    "a file's tag has all its cases",
    "// TAG1\nimport 'a';\nit('heats', f);",
    ['heats', ['a.test.js', FAILURE]],
    'failed',
  ],
])('%s', async (_, text, cases, expected) => {
  const { results } = tested({ 'a.test.js': text }, vitest('a.test.js', ...cases));
  expect((await results()).join(' ')).toBe(expected);
});

test.each([
  [
    "Gradle's names for display and for rows",
    {
      'src/test/KilnTest.java':
        'package a;\nclass KilnTest {\n// TAG1\n@Test @DisplayName("heats up") void heats() {}\n// TAG2\n@ParameterizedTest void vents(int to) {} }',
      'src/test/b/KilnTest.java': 'package b;\nclass KilnTest {\n// TAG3\n@Test void heats() {} }',
    },
    suite('a', ran('a.KilnTest', 'heats up'), ran('a.KilnTest', '[1] 900', FAILURE)),
    'passed failed missing',
  ],
  [
    ".NET's nested classes and whole names",
    {
      'KilnTests.cs':
        'namespace A.B;\nclass Kiln { class Door {\n// TAG1\n[Theory] void Opens(int a) {} }\n// TAG2\n[Fact] void Opens() {} }',
    },
    suite('a.dll', ran('A.B.Kiln+Door', 'A.B.Kiln+Door.Opens(a: 1.5)')),
    'passed missing',
  ],
  [
    "nextest's crates",
    {
      'gas/Cargo.toml': '[package]\nname = "gas-kiln"',
      'gas/src/door/mod.rs': '#[cfg(test)]\nmod tests {\n// TAG1\n#[test]\nfn opens() {} }',
      'wood/Cargo.toml': '[package]\nname = "wood"',
      'wood/src/door.rs': '#[cfg(test)]\nmod tests {\n// TAG2\n#[test]\nfn opens() {} }',
      'wood/tests/fire.rs': '// TAG3\n#[test]\nfn opens() {}',
    },
    suite('gas-kiln', ran('gas-kiln', 'door::tests::opens')) + suite('wood::fire', ran('wood::fire', 'opens', FAILURE)),
    'passed missing failed',
  ],
  [
    "testify's suites",
    {
      'go.mod': 'module example.com/kiln',
      'a_test.go':
        'package a\nfunc TestAll(t *testing.T) { suite.Run(t, new(S)) }\n// TAG1\nfunc (s *S) TestHeats() {}',
      'b/a_test.go': 'package b\n// TAG2\nfunc TestAll(t *testing.T) {}',
    },
    suite('a', ran('example.com/kiln', 'TestAll'), ran('example.com/kiln', 'TestAll/TestHeats')),
    'passed missing',
  ],
  [
    'a path from a package whose report is kept at the top',
    { 'a.test.js': heats(1), 'web/a.test.js': `${heats(2)}test('vents', () => {});` },
    vitest('a.test.js', 'heats', 'vents'),
    'missing passed',
  ],
  [
    "paths from Playwright's folder of tests",
    { 'e2e/a.spec.js': heats(1), 'e2e/gas/a.spec.js': heats(2) },
    vitest('a.spec.js', 'heats') + vitest('gas/a.spec.js', ['heats', FAILURE]),
    'passed failed',
  ],
  [
    'a test that pytest imports, and a prefix',
    { 'tests/test_gas.py': '# TAG1\ndef test_heats(): pass', 'tests/test_wood.py': 'from .test_gas import test_heats' },
    suite('pytest', ran('py3.tests.test_gas', 'test_heats'), ran('py3.tests.test_wood', 'test_heats', FAILURE)),
    'failed',
  ],
  [
    "Mocha's hook for one test",
    { 'a.test.js': heats(1) },
    suite('Mocha Tests', ran('', 'heats'), ran('', '&quot;after each&quot; hook for &quot;heats&quot;', FAILURE)),
    'failed',
  ],
  [
    'a title of marks alone, beside a sure one',
    { 'a.test.js': "// TAG1\nit.each(prices())('$%d', f);\nit('heats', f);" },
    jest(' heats', ' $5', [' $19.9', FAILURE]),
    'failed',
  ],
  [
    "a helper's own title before a computed one",
    {
      'a.test.js': "require('./shared')();\n// TAG1\nit(`rejects ${what}`, f);",
      'shared.js': "module.exports = () => { it('rejects clay', f); };",
    },
    vitest('a.test.js', 'rejects clay'),
    'missing',
  ],
  [
    'a test within a source file',
    { 'src/a.ts': `export const a = 1;\nif (import.meta.vitest) {\n${heats(1)}}` },
    vitest('src/a.ts', 'heats'),
    'passed',
  ],
  [
    'a suite that counts a failure and shows none',
    { 'a.test.js': "// TAG1\ndescribe('kiln', () => {\n// TAG2\nit('heats', f); });" },
    `<testsuite name="kiln" failures="1">${ran('test', 'heats')}</testsuite>`,
    'failed passed',
  ],
  [
    'a status that is not known',
    { 'a.test.js': heats(1) },
    suite('a.test.js', ran('a.test.js', 'heats', '', 'status="pending"')),
    'skipped',
  ],
])('reads %s', async (_, files, xml, expected) => {
  expect((await tested(files, xml).results()).join(' ')).toBe(expected);
});

test.each([
  [jest('heats') + jest(['gone', FAILURE]), "no test was found for 1 of the reports' 2 cases (1 failed)"],
  [`${ran('test', 'heats')}<!-- fail 1 -->`, 'junit.xml counts a failure that none of its cases shows'],
  ['', 'the reports hold no case'],
])('what %j leaves open is noted', async (xml, note) => {
  expect((await tested({ 'a.test.js': heats(1) }, xml).coverage()).summary.notes).toEqual([note]);
});
