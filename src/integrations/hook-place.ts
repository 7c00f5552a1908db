// Where a repository's pre-commit hook goes, and whether git will run it there.
import { accessSync, constants, existsSync } from 'node:fs';
import path from 'node:path';
import { holds, repositoryTop } from '../files/git-root.js';
import { findInGit, git } from '../files/git.js';
import { realPathOf } from '../files/real-path.js';
import { TraceLintError } from '../model/errors.js';

export const HOOK_NAME = 'pre-commit';

export interface HookPlace {
  /** The repository's top, where git starts a hook. */
  top: string;
  file: string;
  /** husky hands the file to `sh -e`, so it needs no first line and need not be executable. */
  isRunByHusky: boolean;
  /** Whether a path on this machine belongs to this repository alone. */
  owns: (file: string) => boolean;
}

export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const refusal = (cause: string, advice: string): TraceLintError =>
  new TraceLintError(`${cause}, so no hook was installed. ${advice}`);

function assertHooksPathIsLocal(top: string): void {
  const [scope] = findInGit(top, 'config', '--show-scope', 'core.hooksPath')?.split('\t') ?? [];
  if (scope === 'global' || scope === 'system')
    throw refusal('core.hooksPath is set for every repository on this machine', 'Set it for this one first.');
  if (scope === 'command') throw refusal('core.hooksPath is set by the environment', 'Unset it there first.');
}

export function hookPlace(root: string): HookPlace {
  const top = repositoryTop(root, 'A hook');
  const [hooks = '', gitDir = ''] = git(top, ['rev-parse', '--git-path', 'hooks', '--git-common-dir'])
    .toString()
    .split(/\r?\n/)
    .map((line) => path.resolve(top, line));
  assertHooksPathIsLocal(top);
  // A linked worktree may use the hooks that the main one holds.
  const homes = [top, path.basename(gitDir) === '.git' ? path.dirname(gitDir) : gitDir].map(realPathOf);
  const owns = (file: string): boolean => homes.some((home) => holds(home, realPathOf(file)));
  if (!owns(hooks)) {
    const cause = `git takes its hooks from ${realPathOf(hooks)}, which is outside this repository and may serve others`;
    throw refusal(cause, 'Set core.hooksPath to a folder in this one first.');
  }

  // husky rewrites its `_` folder at each install, and runs the scripts above it.
  const above = path.dirname(hooks);
  const isRunByHusky =
    path.basename(hooks) === '_' && (path.basename(above) === '.husky' || existsSync(path.join(hooks, 'h')));
  if (isRunByHusky && !isExecutable(path.join(hooks, HOOK_NAME)))
    throw refusal('husky is not set up in this checkout', 'Run "npx husky" first.');
  return { top, file: path.join(isRunByHusky ? above : hooks, HOOK_NAME), isRunByHusky, owns };
}
