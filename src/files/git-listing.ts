// What git would leave out of a listing. Asking git honours every source of ignore rules, and what it tracks anyway.
import path from 'node:path';
import { projectPath } from './file-system.js';
import { gitRootOf } from './git-root.js';
import { askGit } from './git.js';

/** The ignored files and folders under a root, by project path. Nothing, where git cannot say. */
export function ignoredByGit(root: string, folder: string): ReadonlySet<string> | undefined {
  const start = path.resolve(root, folder);
  const top = gitRootOf(start);
  if (top === undefined) return undefined;
  const prefix = projectPath(top, start);
  const args = ['--literal-pathspecs', 'ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const place = top === gitRootOf(root) ? top : { gitDir: path.join(top, '.git'), workTree: top };
  const listed = askGit(place, ...args, '--', prefix || '.');
  const paths = listed?.split('\0').filter(Boolean);
  return paths && new Set(paths.map((each) => projectPath(root, path.join(top, each))));
}
