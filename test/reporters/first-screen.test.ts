import { describe, expect, test } from 'vitest';
import { sarifReport } from '../../src/reporters/sarif.js';
import { CODE, PUMP, pump, series, srs, SRS, tags, TEST } from '../engine/own-scheme.js';
import { project } from '../helpers/project.js';

const STATED = { series: [{ family: 'PUMP', in: SRS }] };

/** A project with so many requirements that have code and no test. */
function untested(count) {
  const ids = series('PUMP-', count + 2);
  return pump()
    .add({ [SRS]: srs(...ids), [CODE]: tags('Implements', ...ids) })
    .config(STATED);
}

const listed = (out, rule) => out.split('\n').filter((line) => line.endsWith(`  ${rule}`)).length;
const TALLY =
  'No test that runs is tagged as validating a requirement: 21 warnings in 1 file, the first at docs/SRS.md:11';

describe('folding', () => {
  test('twenty warnings of a rule are listed', async () => {
    const { out } = await untested(20).run();
    expect([listed(out, 'not-validated'), out.includes('Folded')]).toEqual([20, false]);
  });

  test('more become one line, and are still counted', async () => {
    expect((await untested(21).run()).out.split('\n')).toEqual([
      'Folded; --all lists each:',
      `  not-validated  ${TALLY}`,
      '',
      'Series  Defined in   IDs  In code  In tests',
      'PUMP    docs/SRS.md   23       23         2  no test: PUMP-03, PUMP-04 and 19 more',
      '',
      '0 errors, 21 warnings in 1 document and 2 source files (23 definitions, 25 tags).',
      '',
    ]);
    expect((await untested(21).run('--max-warnings', '20')).code).toBe(1);
  });

  test("every error is listed, and so are another rule's few warnings", async () => {
    const p = untested(21).edit(CODE, '// Implements: PUMP-01\n', tags('Implements', ...series('PUMP-', 60).slice(30)));
    const { out } = await p.run();
    expect(['unknown-id', 'not-implemented', 'not-validated'].map((rule) => listed(out, rule))).toEqual([30, 1, 0]);
  });

  test.each([
    ['--all', {}, ['--all']],
    ['a level on the command line', {}, ['--rule', 'not-validated=warn']],
    ['a level in the config', { rules: { 'not-validated': 'warn' } }, []],
  ])('%s lists each', async (_, config, args) => {
    const { out } = await untested(21)
      .config({ ...STATED, ...config })
      .run(...args);
    expect([listed(out, 'not-validated'), out.includes('Folded')]).toEqual([21, false]);
  });

  test('the github format folds likewise', async () => {
    const p = untested(21).append(CODE, tags('Implements', 'PUMP-77'));
    const commands = async (...args) => (await p.run('--format', 'github', ...args)).out.match(/^::.*/gm);
    expect(await commands()).toEqual([
      expect.stringMatching(/^::error title=unknown-id,file=src\/pump.ts,line=24,/),
      `::warning title=not-validated::${TALLY}. --all lists each.`,
    ]);
    expect(await commands('--all')).toHaveLength(22);
  });

  test('JSON, SARIF and the baseline hold everything', async () => {
    const p = untested(21);
    expect((await p.json()).findings).toHaveLength(21);
    expect(JSON.parse((await p.run('--format', 'sarif')).out).runs[0].results).toHaveLength(21);
    await p.run('--update-baseline');
    expect(p.lint().summary.baseline).toEqual({ hidden: 21, stale: 0 });
  });
});

test('an ambiguous tag comes before the gaps that it causes', async () => {
  const p = project({
    'specs/001-fill/spec.md': srs('FR-001'),
    'specs/002-drain/spec.md': srs('FR-001'),
    'src/a.ts': tags('Implements', 'FR-001'),
  });
  expect((await p.run()).out.match(/(?<= {2})[a-z-]+$/gm)).toEqual([
    'ambiguous-id',
    'not-implemented',
    'not-implemented',
  ]);
});

test.each([
  ['one family', {}, { families: ['PUMP'] }],
  [
    'two families, the larger first',
    { 'docs/valves/SRS.md': srs(...series('VALVE-', 3)) },
    { families: ['VALVE', 'PUMP'] },
  ],
  ['mentions beside tags', { 'src/a.ts': '// Slow on purpose (PUMP-01).\n' }, { families: ['PUMP'], mentions: 'link' }],
  [
    'mentions alone',
    { [CODE]: '// Fills (PUMP-01) and empties (PUMP-02).\n', [TEST]: '// Checks filling (PUMP-01).\n' },
    { families: ['PUMP'], mentions: 'cover' },
  ],
  ['tags in tests alone', { [CODE]: 'export const a = 1;\n' }, { families: ['PUMP'], testsAlone: true }],
  ['a built-in family', JSON.parse(JSON.stringify(PUMP).replaceAll('PUMP-', 'REQ-0')), {}],
])('the JSON says what was learned of %s', async (_, files, learned) => {
  const { summary } = await pump().add(files).json();
  expect(summary.learned).toEqual({ families: [], mentions: null, testsAlone: false, ...learned });
});

test('a series that nothing cites has a row, and no list of gaps', async () => {
  const p = pump().write('docs/valves/SRS.md', srs(...series('VALVE-', 30)));
  expect((await p.run()).out.split('\n').slice(0, 4)).toEqual([
    'Series  Defined in          IDs  In code  In tests',
    'PUMP    docs/SRS.md           2        2         2',
    'VALVE   docs/valves/SRS.md   30        -         -  nothing cites it, so its gaps are not listed',
    'Guessed. "trace-lint init" writes this down for you to correct.',
  ]);
});

test('a stated project with no gap gets one line', async () => {
  expect((await pump().config(STATED).run()).out).toMatch(/^No problems .*\n$/);
});

describe("SARIF at GitHub's limit", () => {
  function runWith(warnings) {
    const result = untested(1).append(CODE, tags('Implements', 'PUMP-77')).lint();
    const [warning, error] = result.findings;
    const findings = [...Array.from({ length: warnings }, (_, index) => ({ ...warning, id: `PUMP-${index}` })), error];
    const [{ results, invocations }] = JSON.parse(
      sarifReport({ ...result, findings }, () => ({ description: 'A rule', help: 'Mend it' })),
    ).runs;
    const notes = invocations[0].toolExecutionNotifications.map(({ message }) => message.text);
    return { count: results.length, errorAt: results.findIndex(({ level }) => level === 'error'), notes };
  }

  test('holds everything', () => {
    expect(runWith(24_999)).toEqual({ count: 25_000, errorAt: 24_999, notes: [] });
  });

  test('beyond it keeps the errors, and says what it left out', () => {
    expect(runWith(25_001)).toEqual({
      count: 25_000,
      errorAt: 0,
      notes: ['2 findings are left out, as GitHub takes 25000 at most; --format json has all'],
    });
  });
});
