import type * as IgnoreLibrary from 'ignore';
import { childOf, isOutside } from '../model/paths.js';
import { lazyLibrary, once } from '../support/lazy.js';
import { decode } from './encoding.js';
import type { Entry, FileSystem } from './file-system.js';
import { ignoredByGit } from './git-listing.js';
import { gitRootOf } from './git-root.js';
import { askGit } from './git.js';

const library = lazyLibrary<typeof IgnoreLibrary.default>('ignore');

/** The `.gitignore` files that apply in a folder, innermost first. */
type IgnoreRules = readonly { folder: string; patterns: IgnoreLibrary.Ignore }[];

function withIgnoreFile(outer: IgnoreRules, fs: FileSystem, folder: string): IgnoreRules {
  try {
    const patterns = library()({ ignorecase: false, allowRelativePaths: true }).add(
      decode(fs.read(childOf(folder, '.gitignore'))),
    );
    return [{ folder, patterns }, ...outer];
  } catch {
    // Reading more than was meant is the safe way to be wrong.
    return outer;
  }
}

function isIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(
      (folder === '' ? path : path.slice(folder.length + 1)) + (isFolder ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules from the folders above a named path. If they exclude the path itself, naming it sets them aside. */
function rulesAbove(fs: FileSystem, path: string): IgnoreRules {
  if (path === '' || isOutside(path)) return [];
  let [rules, folder]: [IgnoreRules, string] = [[], ''];
  for (const name of path.split('/')) {
    if (fs.kindOf(childOf(folder, '.gitignore')) === 'file') rules = withIgnoreFile(rules, fs, folder);
    folder = childOf(folder, name);
  }
  return isIgnored(rules, path, true) ? [] : rules;
}

/** Says what is ignored in one folder, and gives the same for each folder in it. */
export interface Ignoring {
  /** Why a path is left out, if it is. */
  reasonFor(path: string, isFolder: boolean): string | undefined;
  inside(folder: string, entries: readonly Entry[]): Ignoring;
}

const REASON = 'ignored by git';
const hasEntry = (entries: readonly Entry[], wanted: string): boolean => entries.some(({ name }) => name === wanted);
const NOTHING: Ignoring = { reasonFor: () => undefined, inside: () => NOTHING };

/** Outside a repository, or without git, the `.gitignore` files are read. */
function byIgnoreFiles(fs: FileSystem, rules: IgnoreRules): Ignoring {
  const self: Ignoring = {
    reasonFor: (path, isFolder) => (isIgnored(rules, path, isFolder) ? REASON : undefined),
    inside: (folder, entries) =>
      hasEntry(entries, '.gitignore') ? byIgnoreFiles(fs, withIgnoreFile(rules, fs, folder)) : self,
  };
  return self;
}

/** A submodule has rules of its own. */
function byGit(fs: FileSystem, top: string, ignored: ReadonlySet<string>): Ignoring {
  const self: Ignoring = {
    reasonFor: (path) => (ignored.has(path) ? REASON : undefined),
    inside: (folder, entries) =>
      folder !== top && hasEntry(entries, '.git')
        ? byGit(fs, folder, ignoredByGit(fs.root, folder) ?? new Set())
        : self,
  };
  return self;
}

/** What is ignored under each root of a walk. Git is asked once for them all. */
export function ignoringUnder(fs: FileSystem): (root: string) => Ignoring {
  if (fs.isFromGit) return () => NOTHING;
  const ignored = once(() => ignoredByGit(fs.root, ''));
  return (root) => {
    const listed = isOutside(root) ? undefined : ignored();
    return listed ? byGit(fs, '', listed) : byIgnoreFiles(fs, rulesAbove(fs, root));
  };
}

/** Whether a folder is another worktree, or a clone that the repository round it does not list. */
export function isOtherCheckout(fs: FileSystem, folder: string, entries: readonly Entry[]): boolean {
  const kind = entries.find(({ name }) => name === '.git')?.kind;
  if (kind === undefined) return false;
  if (kind === 'file') return /[\\/]worktrees[\\/]/.test(fs.read(childOf(folder, '.git')).toString());
  return gitRootOf(fs.root) !== undefined && askGit(fs.root, '--literal-pathspecs', 'ls-files', '--', folder) === '';
}
