// What git's index, or one of its commits, lists.
import { lstatSync } from 'node:fs';
import { TraceLintError } from '../model/errors.js';
import { git, type GitPlace } from './git.js';
import { isThere } from './safe-files.js';

export const [FILE, LINK, SUBMODULE] = ['100644', '120000', '160000'];

export interface GitEntry {
  /** From the top of the repository that lists it. */
  path: string;
  mode: string;
  /** A blob; for a submodule, a commit. */
  id: string;
}

/** The ID of the empty tree, by that of the empty file: in SHA-1, and in SHA-256. */
const EMPTY_TREES = new Map([
  ['e69de29bb2d1d6434b8b29ae775ad8c2e48c5391', '4b825dc642cb6eb9a060e54bf8d69288fbee4904'],
  [
    '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
    '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
  ],
]);

const recordsOf = (output: Buffer): string[] => output.toString().split('\0').filter(Boolean);

/** A record of the form `field field field<tab>path`. */
function parsed(record: string): { fields: string[]; path: string } {
  const tab = record.indexOf('\t');
  return { fields: record.slice(0, tab).split(' '), path: record.slice(tab + 1) };
}

/** `git add -N` lists a file as an empty one, though no commit will hold it. Only a diff tells the two apart. */
function withoutIntended(top: string, entries: GitEntry[]): GitEntry[] {
  const emptyTree = EMPTY_TREES.get(entries.find(({ id }) => EMPTY_TREES.has(id))?.id ?? '');
  if (emptyTree === undefined) return entries;
  const args = ['diff-index', '--cached', '--ita-invisible-in-index', '--name-only', '-z', emptyTree, '--'];
  const staged = new Set(recordsOf(git(top, args)));
  return entries.filter(({ id, path }) => !EMPTY_TREES.has(id) || staged.has(path));
}

/** What would be committed. */
export function stagedEntries(top: string): GitEntry[] {
  const records = recordsOf(git(top, ['ls-files', '--stage', '-z'])).map(parsed);
  const conflict = records.find(({ fields }) => fields[2] !== '0');
  if (conflict) throw new TraceLintError(`${conflict.path} has a merge conflict. Resolve it first.`);
  const entries = records.map(({ fields: [mode = '', id = ''], path }) => ({ path, mode, id }));
  return withoutIntended(top, entries);
}

/** The paths in the index whose files were edited or deleted since. */
export const unstagedPaths = (top: string): string[] => recordsOf(git(top, ['ls-files', '--modified', '-z']));

/** Stands for the ID of a file that is to be read from the working tree. */
export const IN_WORKING_TREE = '';

/** The index with the unstaged changes to its files. A submodule stays at its staged commit. */
export function trackedEntries(top: string): GitEntry[] {
  const unstaged = new Set(unstagedPaths(top));
  const kept = stagedEntries(top).filter(({ path, mode }) => mode === SUBMODULE || !unstaged.has(path));
  const edited = [...unstaged].flatMap((path) => {
    const stats = isThere(`${top}/${path}`) ? lstatSync(`${top}/${path}`) : undefined;
    const mode = stats?.isSymbolicLink() ? LINK : stats?.isFile() ? FILE : undefined;
    return mode ? [{ path, mode, id: IN_WORKING_TREE }] : [];
  });
  return [...kept, ...edited];
}

export function treeEntries(place: GitPlace, tree: string): GitEntry[] {
  const records = recordsOf(git(place, ['ls-tree', '-r', '-z', '--full-tree', tree])).map(parsed);
  return records.map(({ fields: [mode = '', , id = ''], path }) => ({ path, mode, id }));
}
