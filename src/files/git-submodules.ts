// Finds the repository that holds a submodule's commit.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { unique } from '../model/collections.js';
import { type GitEntry, treeEntries } from './git-entries.js';
import { findInGit, type GitPlace, gitSettings, objectNamed } from './git.js';

/** One state of a repository. */
export interface Checkout {
  place: GitPlace;
  /** Where its files are, or would be, on this machine. */
  folder: string;
  entries: readonly GitEntry[];
}

/** Reading objects needs no working tree, and the one that the repository's config names may be gone. */
const storeAt = (gitDir: string): GitPlace => ({ gitDir, workTree: path.dirname(gitDir) });

/** Git keeps a submodule under its name, also after it is moved, removed or no longer checked out. */
function keptStores({ place, folder, entries }: Checkout, submodule: GitEntry): string[] {
  const list = entries.find((entry) => entry.path === '.gitmodules');
  const paths = list ? gitSettings(place, String.raw`^submodule\..*\.path$`, '--blob', list.id) : [];
  const name = paths.find(([, value]) => value === submodule.path)?.[0].slice('submodule.'.length, -'.path'.length);
  if (name === undefined || name.split(/[\\/]/).includes('..')) return [];
  const from = typeof place === 'string' ? folder : place.workTree;
  const gitDirs = findInGit(place, 'rev-parse', '--git-dir', '--git-common-dir')?.split('\n') ?? [];
  return unique(gitDirs.map((gitDir) => path.resolve(from, gitDir, 'modules', name)));
}

/** A submodule at the commit that its parent lists. Nothing if it was never cloned; throws if it lacks the commit. */
export function openSubmodule(parent: Checkout, submodule: GitEntry): Checkout | undefined {
  const folder = path.join(parent.folder, submodule.path);
  const holdsCommit = (gitDir: string): boolean => objectNamed(storeAt(gitDir), `${submodule.id}^{tree}`) !== undefined;
  const own = path.join(folder, '.git');
  const isCheckedOut = existsSync(own);
  const gitDir =
    isCheckedOut && holdsCommit(own) ? own : keptStores(parent, submodule).filter(existsSync).find(holdsCommit);
  if (gitDir !== undefined)
    return { place: storeAt(gitDir), folder, entries: treeEntries(storeAt(gitDir), submodule.id) };
  if (!isCheckedOut) return undefined;
  throw new Error(`the submodule lacks commit ${submodule.id.slice(0, 12)}, which "git fetch" in it may bring`);
}
