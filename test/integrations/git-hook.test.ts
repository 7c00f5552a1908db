import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commits, withProgram } from '../helpers/git.js';
import { BIN, project } from '../helpers/project.js';
import { CODE, keyed, KEYED, KEYS } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';
const HOOK = '.git/hooks/pre-commit';

const installIn = (p, folder) =>
  spawnSync(process.execPath, [BIN, 'init', '--hook'], { cwd: p.path(folder), encoding: 'utf8' });

async function expectGuard(p) {
  expect(await p.run('init', '--hook')).toMatchObject({ code: 0, out: expect.stringContaining('now runs') });
  expect((await p.run('init', '--hook')).out).toContain('already');
  expect(commits(p)).toBe(true);
  expect(commits(p.append(CODE, FAULT))).toContain('REQ-009');
}

async function expectRefusal(p, cause) {
  expect(await p.run('init', '--hook')).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
}

function withProjects(...folders) {
  const files = Object.entries({ ...KEYED, 'trace-lint.config.json': '{}' });
  return project(
    Object.fromEntries(folders.flatMap((folder) => files.map(([file, text]) => [`${folder}/${file}`, text]))),
  ).commit();
}

test('refuses a commit that breaks a link, and accepts one that does not', async () => {
  const p = keyed().commit();
  await p.run('init', '--hook');
  expect(commits(p.edit(KEYS, 'REQ-002', 'REQ-003'))).toContain('REQ-002 is not defined');
  expect(commits(p.edit(KEYS, 'REQ-003: Vent', 'REQ-002: Air'))).toBe(true);
  expect(() => p.append(CODE, FAULT).git('commit', '-am', 'all')).toThrow(/REQ-009/);
});

test("runs through Yarn under Plug'n'Play", async () => {
  Object.assign(process.versions, { pnp: '3' });
  onTestFinished(() => void delete process.versions.pnp);
  const p = keyed().commit();
  await p.run('init', '--hook');
  expect(p.read(HOOK)).toContain('(\n  yarn trace-lint --staged\n) || exit');
});

test('guards each project of a repository, once', () => {
  const folders = ["bob's é", 'web'];
  const p = withProjects(...folders);
  for (const folder of folders) expect(installIn(p, folder).stdout).toContain('now runs');
  for (const folder of folders) {
    expect(installIn(p, folder).stdout).toContain('already');
    expect(commits(p.append(`${folder}/${CODE}`, FAULT))).toContain('REQ-009');
    p.git('reset', '-q', '--hard');
  }
  expect(commits(p.remove('web'))).toBe(true);
});

test('guards a project in a linked worktree', () => {
  const [p, linked] = [withProjects('web'), project()];
  p.git('worktree', 'add', '-q', linked.dir);
  expect(installIn(linked, 'web').status).toBe(0);
  expect(commits(linked)).toBe(true);
  expect(commits(linked.append(`web/${CODE}`, FAULT))).toContain('REQ-009');
});

test.each([
  '# npx trace-lint --staged',
  'echo trace-lint --staged',
  'exit 0\nnpx trace-lint --staged',
  'trace-lint --staged || true',
  'trace-lint --staged\ntrue',
])('%j is no guard', (text) => expectGuard(withProgram(keyed().commit(), HOOK, `#!/bin/sh\n${text}\n`)));

describe('a hook that is there', () => {
  const NODE = "#!/usr/bin/env node\nconst path = require('path');\n";

  test.each([
    ['a shell script', '#!/bin/sh\necho pre-commit >> ran.txt\nexit 0\n'],
    ['a script with no first line', 'basename "$0" >> ran.txt\n'],
    [
      'a script that starts itself anew',
      '#!/bin/sh\n":" //; exec node "$0"\nrequire("fs").appendFileSync("ran.txt", "pre-commit\\n");\n',
    ],
    ['a program that loads its neighbour', `${NODE}require('./note.js')(path.basename(process.argv[1]));\n`],
    ['a program that looks above itself', `${NODE}require('../.hooks/note.js')('pre-commit');\n`],
  ])('keeps working in core.hooksPath: %s', async (_, hook) => {
    const p = withProgram(keyed(), '.hooks/pre-commit', hook)
      .write('.hooks/note.js', "module.exports = (name) => require('fs').appendFileSync('ran.txt', `${name}\\n`);\n")
      .commit();
    p.git('config', 'core.hooksPath', '.hooks');
    await expectGuard(p);
    expect(p.read('ran.txt')).toBe('pre-commit\n');
  });

  test('keeps its name, arguments, input and exit code behind a link, and its file is not changed', async () => {
    const text = '#!/bin/sh\necho "$(basename "$0") $1 $(cat)" > ran.txt\nexit 7\n';
    const p = withProgram(keyed(), 'tools/hook', text).commit();
    fs.symlinkSync('../../tools/hook', p.path(HOOK));
    await p.run('init', '--hook');
    const { status } = spawnSync(p.path(HOOK), ['one'], { cwd: p.dir, input: 'two' });
    expect([status, p.read('ran.txt'), p.read('tools/hook')]).toEqual([7, 'pre-commit one two\n', text]);
  });

  test.each([
    '#!/bin/sh\nbasename "$0" >> ran.txt\n',
    `${NODE}require('fs').appendFileSync('ran.txt', path.basename(process.argv[1]) + '\\n');\n`,
  ])('that other hooks link to runs the check as pre-commit alone', async (text) => {
    const p = withProgram(keyed().commit(), HOOK, text);
    fs.symlinkSync('pre-commit', p.path('.git/hooks/post-commit'));
    await p.run('init', '--hook');
    expect(commits(p.append(CODE, FAULT), '--no-verify')).toBe(true);
    expect([commits(p), p.read('ran.txt')]).toEqual([expect.stringContaining('REQ-009'), 'post-commit\n']);
  });

  test('is not turned on, and is no guard while it is off', async () => {
    const p = keyed().commit().write(HOOK, '#!/bin/sh\nnpx trace-lint --staged\n');
    await expectRefusal(p, 'turned off');
    expect(p.read(HOOK)).toBe('#!/bin/sh\nnpx trace-lint --staged\n');
  });

  test.each(['#!/bin/sh\nexit 0\n', NODE])('is left whole on a full disk', (text) => {
    const p = withProgram(keyed().commit(), HOOK, text);
    const listing = () => [fs.readdirSync(p.path('.git')), fs.readdirSync(p.path('.git/hooks')), p.read(HOOK)];
    const before = listing();
    const { status } = spawnSync('sh', ['-c', 'ulimit -f 0; exec "$@"', '-', process.execPath, BIN, 'init', '--hook'], {
      cwd: p.dir,
    });
    expect([status, listing()]).toEqual([2, before]);
  });
});

test('hooks that other repositories may share are refused', async () => {
  const [p, shared] = [keyed().commit(), project()];
  fs.symlinkSync(shared.dir, p.remove('.git/hooks').path('.git/hooks'));
  await expectRefusal(p, 'outside this repository');
  p.git('config', 'core.hooksPath', shared.dir);
  await expectRefusal(p, 'outside this repository');
  expect(shared.contents()).toEqual({});
});

describe('husky', () => {
  function withHusky() {
    const p = keyed().commit();
    p.git('config', 'core.hooksPath', '.husky/_');
    return p;
  }
  const setUp = (p) => withProgram(p, '.husky/_/pre-commit', '#!/bin/sh\nsh -e .husky/pre-commit\n');

  test('gets the check in its own script', () => expectGuard(setUp(withHusky()).write('.husky/pre-commit', 'true\n')));

  test('is refused until it is set up', () => expectRefusal(withHusky(), 'husky is not set up'));

  test("the manual's recipe is a guard", async () => {
    const p = setUp(withHusky()).write('.husky/pre-commit', 'npx trace-lint --staged\nnpm test\n');
    expect((await p.run('init', '--hook')).out).toContain('already');
  });
});
