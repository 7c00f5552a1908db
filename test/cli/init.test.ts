import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { CODE, found, pump, series, srs, SRS, tags, TEST, twins } from '../engine/own-scheme.js';
import { project } from '../helpers/project.js';

const CONFIG = 'trace-lint.config.json';
const PUMP = { family: 'PUMP', in: [SRS], needs: ['code', 'tests'] };
const USUAL = {
  $schema: './node_modules/trace-lint/schema.json',
  version: 1,
  preset: 'recommended',
  series: [PUMP],
  rules: {},
};

async function written(p) {
  expect(await p.run('init')).toMatchObject({ code: 0, err: '' });
  return parse(p.read(CONFIG));
}

test.each([
  [
    'a series of notes',
    { 'docs/decisions.md': '- DEC-01: Use brass\n- DEC-02: Paint it\n' },
    { series: [PUMP, { family: 'DEC', in: ['docs/decisions.md'], match: 'defined', needs: [] }] },
  ],
  ['that mentions link', { 'src/a.ts': '// Slow (PUMP-01).\n' }, { mentions: 'link' }],
  [
    'that mentions cover',
    { [CODE]: '// Fills (PUMP-01), then rests (PUMP-09).\n', [TEST]: '// Checks filling (PUMP-01).\n' },
    { mentions: 'cover' },
  ],
])('init writes %s, and the findings stay as they were', async (_, files, guessed) => {
  const p = pump().add(files);
  const { findings } = p.lint();
  expect(await written(p)).toEqual({ ...USUAL, ...guessed });
  expect(p.lint().findings).toEqual(findings);
});

test('each series has its reason above it', async () => {
  const p = pump();
  await written(p);
  expect(p.read(CONFIG)).toMatch(/\/\/ It is worded with "shall".*code cites 2 and tests 2\.\n *{ "family": "PUMP"/);
});

test('init narrows nothing: a folder that comes later is read', async () => {
  const p = pump();
  await written(p);
  expect(found(p.write('lib/a.ts', tags('Implements', 'PUMP-09')))).toEqual(['error unknown-id lib/a.ts:1']);
});

test('stating the notes of a plan does not make its slips errors', async () => {
  const plan = '- JOB-01: Weld\n- JOB-02: Paint\n\nImplements: PUMP-09\n\nSee [this](gone.md).\n';
  const p = pump().write('.planning/phases/01/PLAN.md', plan);
  const before = found(p);
  expect((await written(p)).series.map(({ family }) => family)).toEqual(['PUMP', 'JOB']);
  expect(found(p)).toEqual(before);
});

test('init writes the inner projects', async () => {
  const p = twins();
  expect([(await written(p)).projects, found(p)]).toEqual([['east', 'west'], []]);
});

test('where nothing is tagged yet, init asks for code and tests', async () => {
  const p = pump().add({ [SRS]: srs(...series('PUMP-', 30)), [CODE]: '', [TEST]: '' });
  expect(p.lint().summary.warnings).toBe(0);
  expect([(await written(p)).series, p.lint().summary.warnings]).toEqual([[PUMP], 60]);
});

test('init proposes tests alone to a project that tags nothing else', async () => {
  const p = pump().write(CODE, 'export const a = 1;\n');
  expect(p.problems()).toEqual(['not-implemented SRS.md:3', 'not-implemented SRS.md:7']);
  expect((await written(p)).series).toEqual([{ ...PUMP, needs: ['tests'] }]);
  expect(p.problems()).toEqual([]);
});

test('after init, a family whose definitions are gone still fails', async () => {
  const p = pump();
  await written(p);
  expect(p.write(SRS, srs('FAN-01', 'FAN-02')).of('unknown-id')).toHaveLength(4);
});

test('where there is no requirement yet, init writes a config and says what to do next', async () => {
  const p = project({ [CODE]: '// Implements: KILN-01\n' });
  expect(await p.run('init')).toMatchObject({
    code: 0,
    out: expect.stringMatching(/^Wrote .*\nNote: .*KILN[^]*trace-lint new REQ/),
  });
  expect(JSON.parse(p.read(CONFIG))).toEqual({
    $schema: expect.any(String),
    version: 1,
    preset: 'recommended',
    rules: {},
  });
});
