import { expect, test } from 'vitest';
import { CODE, pump, srs, SRS, TEST } from '../engine/own-scheme.js';
import { project } from '../helpers/project.js';
import { keyed } from '../helpers/samples.js';

const CONFIG = 'trace-lint.config.json';
const USUAL = {
  $schema: './node_modules/trace-lint/schema.json',
  version: 1,
  preset: 'recommended',
  docs: ['docs'],
  sources: ['src'],
  rules: {},
};

async function written(p) {
  expect(await p.run('init')).toMatchObject({ code: 0, err: '' });
  return JSON.parse(p.read(CONFIG));
}

test.each([
  ['families', { 'docs/fans/SRS.md': srs('FAN-01', 'FAN-02') }, { families: ['FAN', 'PUMP'] }],
  ['that mentions link', { 'src/a.ts': '// Slow (PUMP-01).\n' }, { families: ['PUMP'], mentions: 'link' }],
  [
    'that mentions cover',
    { [CODE]: '// Fills (PUMP-01), then rests (PUMP-09).\n', [TEST]: '// Checks filling (PUMP-01).\n' },
    { families: ['PUMP'], mentions: 'cover' },
  ],
])('init writes %s, and the findings stay as they were', async (_, files, learned) => {
  const p = pump().add(files);
  const { findings } = p.lint();
  expect(await written(p)).toEqual({ ...USUAL, ...learned });
  expect(p.lint().findings).toEqual(findings);
});

test('init writes no family that is built in', async () => {
  expect(await written(keyed())).toEqual(USUAL);
});

test('init proposes tests alone to a project that tags nothing else', async () => {
  const p = pump().write(CODE, 'export const a = 1;\n');
  expect(p.problems()).toEqual(['not-implemented SRS.md:3', 'not-implemented SRS.md:7']);
  expect(await written(p)).toEqual({ ...USUAL, families: ['PUMP'], needs: ['tests'] });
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
