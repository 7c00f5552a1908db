import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { withProgram } from '../helpers/git.js';
import { BIN } from '../helpers/project.js';
import { keyed, KEYS } from '../helpers/samples.js';

const SCISSORS = '# ------------------------ >8 ------------------------';

test.each([
  ['feat(REQ-001): heat', 0],
  ['feat: heat (REQ-009)', 1],
  ['feat: heat\r\n\r\nUnlike REQ-009.\r\n\r\nImplements: REQ-001,\r\n  REQ-002\r\n', 0],
  ['feat: heat\n\nValidates: REQ-001, REQ-009', 1],
  ['# REQ-001\nchore: fix RFC-7231', 1],
  [`REQ-001\n${SCISSORS}\n+// Implements: REQ-009`, 0],
  [`REQ-001\n${SCISSORS.replace('#', '*')}\nImplements: REQ-009`, 1],
  ["Merge branch 'REQ-009'", 0],
  ["Merge remote-tracking branches 'origin/a' and 'origin/b' into main", 0],
  ['Merge pull request #7 from ann/REQ-009', 0],
  ['Merge https://example.com/kiln into main', 0],
  ['Merge the two ovens', 1],
  ['Merge heat/vent settings', 1],
  ['Revert "Heat (REQ-009)" (#7)', 0],
  ['Reapply "Heat"', 0],
  ['Stop heating\n\nThis reverts commit 0123abc (Heat, 2024-01-01).', 0],
  ['Revert "fast" mode to slow', 1],
  ['fixup! Heat', 0],
])('%j exits %i with --require', async (message, code) => {
  expect((await keyed().write('MSG', message).run('commit-msg', 'MSG', '--require')).code).toBe(code);
});

test('a commit may name the requirement that it removes', async () => {
  const p = keyed().commit().edit(KEYS, '### REQ-002: Vent', '').write('MSG', 'Drop REQ-002');
  expect((await p.run('commit-msg', 'MSG')).code).toBe(0);
});

describe('as a hook', () => {
  const hooked = (p) =>
    withProgram(p, '.git/hooks/commit-msg', `#!/bin/sh\nexec '${process.execPath}' '${BIN}' commit-msg "$1"\n`);
  const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  const passes = (p, args, editor = 'true') =>
    spawnSync('git', [...IDENTITY, ...args], { cwd: p.dir, env: { ...process.env, GIT_EDITOR: editor } }).status === 0;

  test.each([
    [[], '#7 Heat REQ-009\nmore', []],
    [[], '#7 Heat REQ-009\nmore', ['--edit']],
    [[], '#7 Heat REQ-009\nmore', ['--edit'], ':'],
    [[], `Heat\n${SCISSORS}\nImplements: REQ-009`, []],
    [[], 'Heat', ['--edit', '--verbose']],
    [['commit.verbose=true'], `Heat\n${SCISSORS}\nImplements: REQ-009`, []],
    [['commit.cleanup=strip'], '#7 Heat REQ-009\nmore', []],
    [['commit.cleanup=whitespace'], '#7 Heat REQ-009', ['--edit']],
    [['commit.cleanup=verbatim'], '#7 Heat REQ-009', ['--edit']],
    [['commit.cleanup=scissors'], '#7 Heat REQ-009', ['--edit']],
    [['commit.cleanup=scissors'], 'Heat', ['--edit', '--verbose']],
    [['core.commentChar=;'], '#7 Heat REQ-009', ['--edit']],
    [['core.commentChar=;'], ';7 Heat REQ-009\nmore', ['--edit', '--verbose']],
    [['core.commentString=//'], '// Heat REQ-009\nmore', ['--edit']],
    [['core.commentString=//'], '#7 Heat REQ-009\nmore', ['--edit']],
    [['core.commentChar=auto'], '#7 Heat REQ-009', ['--edit']],
    [['core.commentChar=auto'], '#7 Heat', ['--edit', '--verbose']],
    [['core.commentChar=auto', 'commit.cleanup=strip'], '#7 Heat REQ-009', []],
  ])('with %j, %j and %j, it fails just when git keeps the unknown ID', (settings, message, flags, editor = 'true') => {
    const p = keyed().commit().write('notes.txt', 'Implements: REQ-009\n');
    const commit = [...settings.flatMap((each) => ['-c', each]), 'commit', '-m', message, ...flags];
    p.git('add', '-A');
    expect(passes(p, commit, editor)).toBe(true);
    const isKept = p.git('log', '-1', '--format=%B').includes('REQ-009');
    p.git('reset', '--soft', 'HEAD~1');
    expect(passes(hooked(p), commit, editor)).toBe(!isKept);
  });

  test('a merge passes whatever its words, also when it is amended', () => {
    const p = keyed().commit();
    p.git('checkout', '-qb', 'side');
    p.write('side.txt', 'side').commit().git('checkout', '-q', '-');
    expect(passes(hooked(p), ['merge', '--no-ff', '-m', 'Bring in REQ-009', 'side'])).toBe(true);
    expect(passes(p, ['commit', '--amend', '--no-edit'])).toBe(true);
    expect(passes(p, ['commit', '--allow-empty', '-m', 'Merge ovens (REQ-009)'])).toBe(false);
    p.git('revert', '--no-commit', 'side');
    expect(passes(p, ['commit', '-m', 'Take out REQ-009'])).toBe(true);
  });
});
