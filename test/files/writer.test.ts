import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Draft } from '../../src/files/draft.js';
import { diskAt } from '../../src/files/file-system.js';
import { writeChanges } from '../../src/files/writer.js';
import { BIN, project } from '../helpers/project.js';
import { CODE, layered, LAYERED } from '../helpers/samples.js';

afterEach(() => vi.restoreAllMocks());

function drafted() {
  const p = project({ 'a.md': 'a', 'b.md': 'b', 'old/c.md': 'c' });
  const draft = new Draft(diskAt(p.dir));
  for (const file of ['a.md', 'b.md']) draft.edit(file, [{ start: 1, end: 1, text: '!' }]);
  draft.move('old/c.md', 'new/deep/c.md');
  return { p, write: () => writeChanges(p.dir, draft.changes()) };
}

test.each([
  ['changed since it was read', (p) => p.write('b.md', 'B')],
  ['already exists', (p) => p.write('new/deep/c.md', 'mine')],
  ['is read-only', (p) => fs.chmodSync(p.path('b.md'), 0o444)],
])('a file that %s stops the whole change', (cause, meddle) => {
  const { p, write } = drafted();
  meddle(p);
  const before = p.contents();
  expect(write).toThrow(cause);
  expect(p.contents()).toEqual(before);
});

test.each([1, 2, 3, 4])('a failure at write %i leaves everything as it was', (failing) => {
  const { p, write } = drafted();
  const before = p.contents();
  const rename = fs.renameSync;
  let calls = 0;
  vi.spyOn(fs, 'renameSync').mockImplementation((...args) => {
    if (++calls === failing) throw Object.assign(new Error(), { code: 'ENOSPC' });
    rename(...args);
  });
  expect(write).toThrow('the disk is full. Nothing was written.');
  expect([p.contents(), fs.readdirSync(p.dir)]).toEqual([before, ['a.md', 'b.md', 'old']]);
});

describe('a process that is killed half-way', () => {
  function killedAt(step) {
    const killer = project({
      'kill.mjs': `import fs from 'node:fs';
let calls = 0;
for (const name of ['renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (...args) => (++calls === ${step} ? process.kill(process.pid, 'SIGKILL') : real(...args));
}`,
    });
    const p = layered();
    const args = ['--import', pathToFileURL(killer.path('kill.mjs')), BIN, 'rename', 'REQ-01', 'REQ-02'];
    expect(spawnSync(process.execPath, args.map(String), { cwd: p.dir }).signal).toBe('SIGKILL');
    return p;
  }

  test.each([1, 3, 5, 6, 7])('at step %i is undone by the next run', async (step) => {
    const p = killedAt(step);
    expect(p.contents()).not.toEqual(LAYERED);
    expect(await p.run()).toMatchObject({ code: 0, err: expect.stringContaining('now undone') });
    expect([p.contents(), fs.readdirSync(p.path('docs/07_REQ'))]).toEqual([LAYERED, ['REQ-01_firing']]);
  });

  test('does not cost the edits made since', async () => {
    const p = killedAt(7).write(CODE, 'mine');
    expect(await p.run()).toMatchObject({ code: 2, err: expect.stringContaining(`edited since: ${CODE}`) });
    expect(p.read(CODE)).toBe('mine');
  });

  test('is not undone from a journal that was written elsewhere', async () => {
    const copy = project();
    fs.cpSync(killedAt(5).dir, copy.dir, { recursive: true });
    const before = copy.contents();
    expect([(await copy.run()).code, copy.contents()]).toEqual([2, before]);
  });
});
