import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { BIN } from '../helpers/project.js';
import { keyed } from '../helpers/samples.js';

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
