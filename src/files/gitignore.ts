import type * as IgnoreLibrary from 'ignore';
import { childOf, isOutside } from '../model/paths.js';
import { lazyLibrary } from '../support/lazy.js';
import { decode } from './encoding.js';
import type { FileSystem } from './file-system.js';

const library = lazyLibrary<typeof IgnoreLibrary.default>('ignore');

/** The `.gitignore` files that apply in a folder, innermost first. */
export type IgnoreRules = readonly { folder: string; patterns: IgnoreLibrary.Ignore }[];

export function withIgnoreFile(outer: IgnoreRules, fs: FileSystem, folder: string): IgnoreRules {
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

export function isIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(
      (folder === '' ? path : path.slice(folder.length + 1)) + (isFolder ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules from the folders above a named path. If they exclude the path itself, naming it sets them aside. */
export function rulesAbove(fs: FileSystem, path: string): IgnoreRules {
  if (path === '' || isOutside(path)) return [];
  let [rules, folder]: [IgnoreRules, string] = [[], ''];
  for (const name of path.split('/')) {
    if (fs.kindOf(childOf(folder, '.gitignore')) === 'file') rules = withIgnoreFile(rules, fs, folder);
    folder = childOf(folder, name);
  }
  return isIgnored(rules, path, true) ? [] : rules;
}
