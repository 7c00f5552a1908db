import path from 'node:path';
import type * as Glob from 'glob';
import { TraceLintError } from '../model/errors.js';
import { isGlob } from '../support/globs.js';
import { lazyLibrary } from '../support/lazy.js';
import { kindOnDisk } from '../workspace/file-system.js';

const glob = lazyLibrary<typeof Glob>('glob');

/** The absolute paths that arguments name. Globs are expanded here, since not every shell does it. */
export function expandPaths(cwd: string, written: readonly string[]): string[] {
  return written.flatMap((each) => {
    const absolute = path.resolve(cwd, each);
    if (!isGlob(each) || kindOnDisk(absolute)) return [absolute];
    const matches = glob().globSync(each, {
      cwd,
      absolute: true,
      windowsPathsNoEscape: path.sep === '\\',
      ignore: '**/node_modules/**',
    });
    if (matches.length === 0) throw new TraceLintError(`"${each}" matches no file.`);
    return matches.sort();
  });
}
