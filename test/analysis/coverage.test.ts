import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { project, REPOSITORY } from '../helpers/project.js';
import { BRD, CODE, keyed, KEYS, layered, REQ, TEST } from '../helpers/samples.js';

const statuses = ({ requirements }) => requirements.map(({ status }) => status);

test('each status, and a tag on a parent, is named', async () => {
  const p = keyed()
    .append(KEYS, '\nA. It SHALL open.\n\n### REQ-003: C\n### REQ-004: D\n### REQ-005: E\n')
    .append(CODE, '// Implements: REQ-003\n')
    .append(TEST, '// Validates: REQ-004\n');
  const report = await p.json('coverage');
  expect(statuses(report)).toEqual(['covered', 'covered', 'untested', 'unimplemented', 'uncovered']);
  expect(report.requirements[1]).toMatchObject({
    id: 'REQ-002-A',
    scope: null,
    implementedBy: [{ file: CODE, line: 4, symbol: 'vent', via: 'REQ-002' }],
    validatedBy: [{ symbol: 'vents', result: null }],
  });
  expect((await p.run('coverage')).out).toMatch(
    /REQ-002-A +covered +1 +1 +It SHALL open. \(via REQ-002\)[^]*2 of 5 requirements covered \(40%\)/,
  );
  expect(await Promise.all(['40', '40.1'].map(async (min) => (await p.run('coverage', '--min', min)).code))).toEqual([
    0, 1,
  ]);
});

test('a business requirement is covered only when all below it is, and its stop is named', async () => {
  const p = layered()
    .append(BRD, '\n### BRD.01.01.02: Stay safe\n\n### BRD.01.01.03: Glaze\n\n### BRD.01.01.04: Sell\n')
    .edit(REQ, '900 degrees.', '900 degrees.\n\n@brd: BRD.01.01.02');
  p.edit(TEST, '// Validates: REQ.01.27.02\n', '').write(
    'docs/02_PRD/PRD-01_a.md',
    '### PRD.01.07.01: Spray\n\n@brd: BRD.01.01.03\n',
  );
  const { chains, layers } = await p.json('coverage');
  expect(chains.map(({ id, stops }) => [id, ...stops.map((stop) => `${stop.id} ${stop.reason}`)])).toEqual([
    ['BRD.01.01.01'],
    ['BRD.01.01.02', 'REQ.01.27.02 untested'],
    ['BRD.01.01.03', 'PRD.01.07.01 untraced'],
    ['BRD.01.01.04', 'BRD.01.01.04 untraced'],
    ['PRD.01.07.01', 'PRD.01.07.01 untraced'],
  ]);
  expect(layers[0]).toEqual({ name: 'BRD', total: 4, covered: 1 });
  expect((await p.run('coverage')).out).toContain('BRD.01.01.03  nothing traces to PRD.01.07.01');
});

test("users' text stays text in CSV, Markdown and the terminal, and a saved matrix defines nothing", async () => {
  const p = keyed().edit(KEYS, 'Heat', '@SUM(1,"2")').edit(KEYS, 'Vent', 'a | `<b>` \u001b[2J');
  expect((await p.run('coverage', '--format', 'csv')).out).toContain(`REQ-001,"'@SUM(1,""2"")",covered`);
  expect((await p.run('coverage')).out).not.toContain('\u001b');
  await p.run('coverage', '--format', 'markdown', '--output', 'docs/matrix.md');
  expect(p.read('docs/matrix.md')).toContain('| REQ-002 | a \\| \\<b\\> \\[2J | covered |');
  expect(p.edit(KEYS, '### REQ-002', '### REQ-003').of('unknown-id')).toHaveLength(2);
});

// Validates: REQ.84.27.01
describe('with test results', () => {
  const withTests = (files, count) => {
    const ids = Array.from({ length: count }, (_, index) => `REQ-00${index + 1}`);
    return project({
      [KEYS]: ids.map((id) => `### ${id}: A\n`).join(''),
      [CODE]: `// Implements: ${ids.join(', ')}\n`,
      ...files,
    });
  };
  const results = async (p) =>
    (await p.json('coverage', '--junit', '*.xml')).requirements.map(({ validatedBy }) =>
      validatedBy.map(({ result }) => result).join(),
    );
  const suites = (each) => `describe('kiln', () => {
  describe('when "hot"', () => {
    // Validates: REQ-001
    it('vents', () => {});
  });
  // Validates: REQ-002
  describe('when cold', () => {
    it('vents', () => { throw new Error('\\u001b[31mno'); });
    it('waits', () => {});
  });
  ${each}
  // Validates: REQ-004
  it('heats to 5 at once', (t) => { if (t) t.skip(); });
  if (Date.now() < 0) {
    // Validates: REQ-005
    it('never runs', () => {});
  }
});`;
  const EXPECTED = ['passed', 'failed', 'failed', 'skipped', 'missing'];

  test('from a real Vitest run', async () => {
    const each =
      "// Validates: REQ-003\n  it.each([[1], [2]])('heats to %i', (n) => { if (n > 1) throw new Error(); });";
    const p = withTests({ [TEST]: `import { describe, it } from 'vitest';\n${suites(each)}` }, 5);
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), p.path('node_modules'), 'junction');
    spawnSync(
      process.execPath,
      ['node_modules/vitest/vitest.mjs', 'run', '--no-cache', '--reporter=junit', '--outputFile=junit.xml'],
      { cwd: p.dir },
    );
    expect(await results(p)).toEqual(EXPECTED);
    expect(statuses(await p.json('coverage', '--junit', 'junit.xml'))).toEqual([
      'covered',
      'failing',
      'failing',
      'untested',
      'untested',
    ]);
  });

  test('from a real node --test run', async () => {
    const each =
      'for (const n of [1, 2]) {\n    // Validates: REQ-003\n    it(`heats to ${n}`, () => { if (n > 1) throw new Error(); });\n  }';
    const p = withTests({ 'src/kiln.test.mjs': `import { describe, it } from 'node:test';\n${suites(each)}` }, 5);
    spawnSync(
      process.execPath,
      ['--test', '--test-reporter=junit', '--test-reporter-destination=junit.xml', 'src/kiln.test.mjs'],
      { cwd: p.dir },
    );
    expect(await results(p)).toEqual(EXPECTED);
  });

  test("in Jest's and pytest's shapes, and not from another file's test of the same name", async () => {
    const p = withTests(
      {
        [TEST]:
          "describe('kiln', () => {\n  // Validates: REQ-001\n  it('vents', f);\n  // Validates: REQ-002\n  it('waits', f);\n});",
        'tests/test_kiln.py':
          'class TestKiln:\n    # Validates: REQ-003\n    def test_heat(self): pass\n\n    def test_heat_up(self):\n        """Validates: REQ-004"""\n',
        'jest.xml': `<testsuites><testsuite name="kiln"><testcase classname="kiln vents" name="kiln vents"/><testcase classname="kiln waits" name="kiln waits" file="lib/kiln.test.ts"/></testsuite></testsuites>`,
        'pytest.xml': `<testsuites><testsuite name="pytest"><testcase classname="tests.test_kiln.TestKiln" name="test_heat[1]"/><testcase classname="tests.test_kiln.TestKiln" name="test_heat_up"><error/></testcase></testsuite></testsuites>`,
      },
      4,
    );
    expect(await results(p)).toEqual(['passed', 'missing', 'passed', 'failed']);
  });

  test.each(['<testsuites><testcase', '', '<html/>'])('the report %j exits 2', async (xml) => {
    expect(await keyed().write('a.xml', xml).run('coverage', '--junit', 'a.xml')).toMatchObject({
      code: 2,
      err: expect.stringContaining('a.xml is not'),
    });
  });
});
