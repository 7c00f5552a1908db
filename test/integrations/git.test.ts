import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYED, KEYS } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';

function commits(p, ...args) {
  p.git('add', '-A');
  try {
    return p.git('commit', '-qm', 'change', ...args) === '';
  } catch (error) {
    return error.stderr + error.stdout;
  }
}

describe('--staged', () => {
  test('reads the index, and touches nothing', async () => {
    const p = keyed().commit().append(CODE, FAULT);
    p.git('add', '-A');
    p.write(CODE, KEYED[CODE]).write('docs/untracked.md', '### REQ-009: Cool\n');
    const before = p.contents();
    expect((await p.json('--staged')).findings).toMatchObject([{ rule: 'unknown-id', file: CODE }]);
    expect([p.contents(), p.git('stash', 'list')]).toEqual([before, '']);
  });

  test('sees a link whose target is not committed, and follows committed links', async () => {
    const p = keyed().append(KEYS, '\n[a](notes.md) [b](../linked/kiln.ts)\n');
    fs.symlinkSync('src', p.path('linked'));
    p.commit().write('docs/notes.md', '');
    expect((await p.json('--staged')).findings).toMatchObject([
      { rule: 'broken-link', message: expect.stringContaining('notes.md') },
    ]);
  });

  test('works in a project below the top of the repository', async () => {
    const files = { ...KEYED, [CODE]: KEYED[CODE] + FAULT, 'trace-lint.config.json': '{}' };
    const p = project(
      Object.fromEntries(Object.entries(files).map(([file, text]) => [`app é/${file}`, text])),
    ).commit();
    expect(p.lint({ cwd: p.path('app é'), staged: true }).findings).toMatchObject([{ file: CODE }]);
  });

  test('needs a repository', async () => {
    expect(await keyed().run('--staged')).toMatchObject({
      code: 2,
      err: expect.stringContaining('needs a git repository'),
    });
  });
});

describe('init --hook', () => {
  test('refuses a commit that breaks a link, and accepts one that does not', async () => {
    const p = keyed().commit();
    await p.run('init', '--hook');
    expect(commits(p.edit(KEYS, 'REQ-002', 'REQ-003'))).toContain('REQ-002 is not defined');
    expect(commits(p.edit(KEYS, 'REQ-003: Vent', 'REQ-002: Air'))).toBe(true);
    expect(() => p.append(CODE, FAULT).git('commit', '-am', 'all')).toThrow(/REQ-009/);
  });

  test.each([
    ['a shell script', '#!/bin/sh\necho ran >> ran.txt\nexit 0\n'],
    ['another program', '#!/usr/bin/env node\nrequire("fs").appendFileSync("ran.txt", "ran\\n");\n'],
  ])('keeps %s in core.hooksPath, and installs once', async (_, hook) => {
    const p = keyed().write('.hooks/pre-commit', hook).commit();
    fs.chmodSync(p.path('.hooks/pre-commit'), 0o755);
    p.git('config', 'core.hooksPath', '.hooks');
    await p.run('init', '--hook');
    expect((await p.run('init', '--hook')).out).toContain('already');
    expect([commits(p), p.read('ran.txt')]).toEqual([true, 'ran\n']);
    expect(commits(p.append(CODE, FAULT))).toContain('REQ-009');
  });

  test("runs through Yarn under Plug'n'Play", async () => {
    Object.assign(process.versions, { pnp: '3' });
    onTestFinished(() => void delete process.versions.pnp);
    const p = keyed().commit();
    await p.run('init', '--hook');
    expect(p.read('.git/hooks/pre-commit')).toContain('(\n  yarn trace-lint --staged\n) || exit');
  });

  test('does not turn on a hook that is off', async () => {
    const p = keyed().commit().write('.git/hooks/pre-commit', '#!/bin/sh\nexit 1\n');
    expect([(await p.run('init', '--hook')).code, p.read('.git/hooks/pre-commit')]).toEqual([2, '#!/bin/sh\nexit 1\n']);
  });
});

describe('commit-msg', () => {
  test.each([
    ['feat(REQ-001): heat', 0],
    ['feat: heat (REQ-009)', 1],
    ['feat: heat\r\n\r\nUnlike REQ-009.\r\n\r\nImplements: REQ-001,\r\n  REQ-002\r\n', 0],
    ['feat: heat\n\nValidates: REQ-001, REQ-009', 1],
    ['# REQ-001\nchore: fix RFC-7231', 1],
    ['REQ-001\n# ------------------------ >8 ------------------------\n+// Implements: REQ-009', 0],
    ["Merge branch 'REQ-009'", 0],
  ])('%j exits %i with --require', async (message, code) => {
    expect((await keyed().write('MSG', message).run('commit-msg', 'MSG', '--require')).code).toBe(code);
  });

  test('a commit may name the requirement that it removes', async () => {
    const p = keyed().commit().edit(KEYS, '### REQ-002: Vent', '').write('MSG', 'Drop REQ-002');
    expect((await p.run('commit-msg', 'MSG')).code).toBe(0);
  });
});
