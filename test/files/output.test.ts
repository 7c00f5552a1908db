import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { BIN } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, TASKS } from '../helpers/samples.js';

afterEach(() => vi.restoreAllMocks());

const REPORT = ['--format', 'json', '--output'];

test('a write that fails leaves the earlier report, and nothing else', async () => {
  const p = keyed().write('report.json', 'earlier');
  const before = p.contents();
  vi.spyOn(fs, 'fsyncSync').mockImplementation(() => {
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  });
  expect(await p.run(...REPORT, 'report.json')).toMatchObject({
    code: 2,
    err: expect.stringContaining('disk is full'),
  });
  expect(p.contents()).toEqual(before);
});

test('a link stays a link, whether or not its file is there, and the mode is kept', async () => {
  const p = keyed();
  fs.symlinkSync('real.json', p.path('link.json'));
  await p.run(...REPORT, 'link.json');
  fs.chmodSync(p.path('real.json'), 0o640);
  await p.write('real.json', '').run(...REPORT, 'link.json');
  expect(fs.readlinkSync(p.path('link.json'))).toBe('real.json');
  expect([JSON.parse(p.read('real.json')).version, fs.statSync(p.path('real.json')).mode & 0o777]).toEqual([1, 0o640]);
});

test.skipIf(process.platform === 'win32').each([
  ['standard output', '"$@" /dev/stdout >> got'],
  ['an open descriptor', '"$@" /dev/fd/3 3>> got'],
  ['a pipe', 'cat pipe >> got & "$@" pipe; wait'],
])('%s is written to, not replaced', (_, script) => {
  const p = keyed().write('got', 'before\n');
  execFileSync('mkfifo', [p.path('pipe')]);
  spawnSync('sh', ['-c', script, '-', process.execPath, BIN, ...REPORT], { cwd: p.dir, timeout: 20_000 });
  expect(p.read('got')).toMatch(/^before\n\{\s+"version": 1/);
});

// Validates: REQ.85.27.05
test.each([
  KEYS,
  `./src/../${CODE}`,
  'link',
  'linked/requirements.md',
  'README.md',
  'trace-lint.config.json',
  'trace-lint.lock',
  'trace-lint.baseline.json',
])('no report or cache takes the place of %s', async (file) => {
  const p = keyed().config({}).write('README.md', '# Kiln\n');
  fs.symlinkSync(KEYS, p.path('link'));
  fs.symlinkSync('docs', p.path('linked'));
  await p.run('drift', '--accept');
  await p.run('--update-baseline');
  const before = p.contents();
  const commands = [[], ['coverage'], ['show'], ['graph'], ['impact', 'REQ-001']].map((each) => [...each, '--output']);
  for (const args of [...commands, ['--cache-location']])
    expect(await p.run(...args, file)).toMatchObject({ code: 2, err: expect.stringContaining('is an input') });
  expect(p.contents()).toEqual(before);
});

test('nor of a JUnit report, or an audited plan', async () => {
  const p = keyed().write('results', '<testsuite><testcase name="heats"/></testsuite>').write('plan.md', '# Plan\n');
  fs.symlinkSync('plan.md', p.path('link'));
  const before = p.contents();
  expect((await p.run('coverage', '--junit', 'results', '--output', 'results')).err).toContain('is an input');
  expect((await p.run('audit', 'plan.md', '--against', KEYS, '--output', 'link')).err).toContain('is an input');
  expect(p.contents()).toEqual(before);
});

const inFormats = (command, formats) => formats.split(' ').map((format) => `${command} --format ${format} --output`);

test.each([
  ...inFormats('check', 'text json sarif github gitlab junit'),
  ...inFormats('coverage', 'text json csv markdown html'),
  ...inFormats('graph', 'mermaid dot json'),
  ...inFormats('show', 'text json'),
  ...inFormats('show REQ.01.27.01', 'text json'),
  ...inFormats('impact REQ.01.27.01', 'text json tests'),
  ...inFormats('impact --since HEAD', 'text markdown tests'),
  ...inFormats(`audit ${TASKS} --against docs`, 'markdown json'),
  '--cache-location',
])('%s may replace what it wrote among the documents', async (command) => {
  const p = layered().commit().append(CODE, '// Implements: REQ.01.27.09\n');
  const args = [...command.split(' '), 'docs/report.md'];
  await p.run(...args);
  expect(p.has('docs/report.md')).toBe(true);
  expect((await p.run(...args)).code).toBeLessThan(2);
});
