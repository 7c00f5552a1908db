import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import trace from '../../.eslintrc-plugin/index.js';
import { CODE, pump, series, srs, SRS, tags, TEST } from '../engine/own-scheme.js';
import { references } from '../graph/inventory.js';
import { project } from '../helpers/project.js';

const IDS = series('PUMP-', 30);
/** Thirty requirements, of which the tests cite 25 and the code none. */
const testsAlone = () =>
  project({ [SRS]: srs(...IDS), [CODE]: 'export {};\n', [TEST]: tags('Validates', ...IDS.slice(0, 25)) });

function gaps(p, options) {
  const counts = {};
  for (const { severity, rule } of p.lint(options).findings)
    counts[`${severity} ${rule}`] = (counts[`${severity} ${rule}`] ?? 0) + 1;
  return counts;
}

describe('a team that tags only its tests', () => {
  test('is warned of missing tests alone', async () => {
    const p = testsAlone();
    expect(gaps(p)).toEqual({ 'info not-implemented': 30, 'warning not-validated': 5 });
    expect(p.lint().summary.warnings).toBe(5);
    expect((await p.run()).out).not.toContain('not-implemented');
  });

  test('finds the other gaps under --all, in coverage and in the baseline', async () => {
    const p = testsAlone();
    expect((await p.run('--all')).out.match(/not-implemented$/gm)).toHaveLength(30);
    expect((await p.run('coverage', '--min', '50')).code).toBe(1);
    await p.run('--update-baseline');
    expect(gaps(p.append(CODE, tags('Implements', ...IDS.slice(0, 20))))).toEqual({});
  });

  test('sees the same in ESLint', async () => {
    const eslint = new ESLint({
      cwd: testsAlone().dir,
      overrideConfigFile: true,
      overrideConfig: trace.configs.recommended,
    });
    const [{ messages }] = await eslint.lintFiles(SRS);
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(5).fill('trace-lint/not-validated'));
  });

  test.each([
    ['needs', { needs: ['code', 'tests'] }, []],
    ['a stated series', { series: [{ family: 'PUMP', in: SRS }] }, []],
    ['a level', { rules: { 'not-implemented': 'warn' } }, []],
    ['--rule', {}, ['--rule', 'not-implemented=warn']],
    ['--max-warnings', {}, ['--max-warnings', '99']],
  ])('is told of every gap when it asks with %s', async (_, config, args) => {
    expect(
      (
        await testsAlone()
          .config(config)
          .json(...args)
      ).summary.warnings,
    ).toBe(35);
  });
});

test('an entry that only corrects the numbering asks for nothing', () => {
  const p = testsAlone().config({ series: [{ family: 'PUMP', numbering: 'file' }] });
  expect(p.lint().summary.warnings).toBe(5);
});

test('each document counts by itself', () => {
  const next = series('PUMP-', 60).slice(30);
  const p = testsAlone().write('docs/next/SRS.md', srs(...next));
  expect(gaps(p)).toMatchObject({ 'warning not-validated': 5, 'info not-validated': 30 });
});

test('a small project is told of every gap', () => {
  expect(gaps(pump().write(CODE, ''))).toEqual({ 'warning not-implemented': 2 });
});

test.each(['Planned', 'Draft'])('a requirement with the status %s is not asked for yet', (status) => {
  const p = pump().append(SRS, `\n### PUMP-03: Later\n\n**Status:** ${status}\n\nThe pump SHALL sing.\n`);
  expect(gaps(p)).toEqual({ 'info not-implemented': 1, 'info not-validated': 1 });
});

describe('a short label', () => {
  const noted = (comment) =>
    pump().add({ 'docs/decisions.md': '- D1: Use brass\n- D2: Paint it\n', [CODE]: `// ${comment}\n`, [TEST]: '' });

  test('links nothing by itself', async () => {
    expect(await references(noted('D2: the second pin'))).toBe('');
  });

  test('links beside the name of its document', async () => {
    expect(await references(noted('D2: paint, as docs/decisions.md says'))).toBe('implements D2');
  });

  test('links once its series is stated', async () => {
    const p = noted('D2: paint').config({ series: [{ family: 'D', in: 'docs/decisions.md', needs: [] }] });
    expect(await references(p)).toBe('implements D2');
  });
});

test('two definitions that differ only in a number are a duplicate', () => {
  const list = (tries) =>
    `- PUMP-01: It SHALL prime\n- PUMP-02: It SHALL drain\n- PUMP-03: It SHALL try ${tries} times\n`;
  const p = pump().add({ [SRS]: list(3), 'docs/requirements.md': list(5) });
  expect(p.of('duplicate-id').map(({ id }) => id)).toContain('PUMP-03');
});
