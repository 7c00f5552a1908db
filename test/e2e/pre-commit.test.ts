import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../helpers/project.js';
import { CODE, keyed, KEYS } from '../helpers/samples.js';
import { cloneOfWorkingTree } from './installing.js';

test('the pre-commit program installs both hooks from a clone, and they refuse and accept real commits', () => {
  const hooks = cloneOfWorkingTree();
  // `system` uses the Node that is installed, where pre-commit might download another.
  const config = `default_language_version: { node: system }
repos:
  - repo: ${hooks.dir}
    rev: ${hooks.git('rev-parse', 'HEAD').trim()}
    hooks: [{ id: trace-lint }, { id: trace-lint-commit-msg, args: [--require] }]
`;
  const p = keyed().write('.pre-commit-config.yaml', config).commit();
  const env = { ...process.env, PRE_COMMIT_HOME: temporaryFolder() };
  const run = (command, ...args) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: p.dir, env, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  };
  const commit = (message) =>
    run('git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-am', message);
  const installed = run('pre-commit', 'install', '--install-hooks', '-t', 'pre-commit', '-t', 'commit-msg');
  expect(installed.status, installed.output).toBe(0);

  p.append(CODE, '// Hotter.\n');
  expect(commit('Heat more (REQ-009)')).toMatchObject({
    status: 1,
    output: expect.stringContaining('REQ-009 is not defined'),
  });
  expect(commit('Heat more')).toMatchObject({ status: 1, output: expect.stringContaining('names no requirement') });
  expect(commit('Heat more (REQ-001)').status).toBe(0);
  p.write('src/draft.ts', '// Implements: REQ-009\n');
  expect(run('pre-commit', 'run', 'trace-lint', '--all-files').status).toBe(0);
  p.append(CODE, '// Implements: REQ-009\n');
  expect(run('pre-commit', 'run', 'trace-lint', '--all-files').status).toBe(1);
  // Without the flag, it stashes the edit, as it does for a commit.
  expect(run('pre-commit', 'run', 'trace-lint').status).toBe(0);
  p.git('checkout', CODE);
  p.edit(KEYS, '### REQ-002: Vent', '');
  expect(commit('Drop REQ-002')).toMatchObject({ status: 1, output: expect.stringContaining('src/kiln.ts') });
});
