import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Draft } from '../../src/files/draft.js';
import { diskAt } from '../../src/files/file-system.js';
import { writeChanges } from '../../src/files/writer.js';
import { BIN, project } from '../helpers/project.js';
import { CODE, layered, LAYERED, REQ } from '../helpers/samples.js';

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

// Validates: REQ.85.27.01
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

// Validates: REQ.85.27.01
describe('a process that is killed half-way', () => {
  /** `step` is the number of a call, or the end of a path in the journal that it gets. */
  function killedAt(step) {
    const killer = project({
      'kill.mjs': `import fs from 'node:fs';
let calls = 0;
for (const name of ['renameSync', 'rmSync', 'rmdirSync']) {
  const real = fs[name];
  fs[name] = (...args) => (++calls === ${JSON.stringify(step)} || args.some((each) => String(each).endsWith('journal${step}')) ? process.kill(process.pid, 'SIGKILL') : real(...args));
}`,
    });
    const p = layered();
    const args = ['--import', pathToFileURL(killer.path('kill.mjs')), BIN, 'rename', 'REQ-01', 'REQ-02'];
    expect(spawnSync(process.execPath, args.map(String), { cwd: p.dir }).signal).toBe('SIGKILL');
    return p;
  }

  test.each([3, 5, 6, 7])('at step %i is undone by the next run', async (step) => {
    const p = killedAt(step);
    expect(p.contents()).not.toEqual(LAYERED);
    expect(await p.run()).toMatchObject({ code: 0, err: expect.stringContaining('now undone') });
    expect([p.contents(), fs.readdirSync(p.path('docs/07_REQ'))]).toEqual([LAYERED, ['REQ-01_firing']]);
  });

  test.each([
    [1, 'without making its change', false],
    ['/completed', 'now undone', false],
    ['/pid', 'had completed its change', true],
  ])('at %s is reported as what it was', async (step, message, stands) => {
    const p = killedAt(step);
    expect(await p.run()).toMatchObject({ code: 0, err: expect.stringContaining(message) });
    expect([p.read(CODE).includes('REQ.02'), p.has('.trace-lint-journal')]).toEqual([stands, false]);
  });

  test('is undone from a journal with no mark of its stage', async () => {
    const p = killedAt(7).remove('.trace-lint-journal/preparing');
    expect([(await p.run()).code, p.contents()]).toEqual([0, LAYERED]);
  });

  test('names a file that could not be restored, and keeps the journal', async () => {
    const p = killedAt('/completed');
    const { steps } = JSON.parse(p.read('.trace-lint-journal/manifest.json'));
    p.write(`.trace-lint-journal/${steps.findIndex(({ path }) => path === CODE)}`, 'damaged');
    expect(await p.run()).toMatchObject({ code: 2, err: expect.stringContaining(`could not be restored: ${CODE}`) });
    expect([p.read(REQ), p.has('.trace-lint-journal')]).toEqual([LAYERED[REQ], true]);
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
