import path from 'node:path';
import { TraceLintError } from '../model/errors.js';
import { isThere } from './safe-files.js';

/** The nearest folder, from `start` upwards, that holds one of the names. */
export function findUp(start: string, ...names: string[]): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (names.some((name) => isThere(path.join(folder, name)))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}

export const gitRootOf = (start: string): string | undefined => findUp(start, '.git');

/** The top of the repository that `purpose` cannot do without. */
export function repositoryTop(root: string, purpose: string): string {
  const top = gitRootOf(root);
  if (top === undefined) throw new TraceLintError(`${purpose} needs a git repository, and ${root} is not in one.`);
  return top;
}

/** Whether a folder is, or lies above, another. Both are paths on this machine. */
export function holds(folder: string, other: string): boolean {
  const relative = path.relative(folder, other);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}
