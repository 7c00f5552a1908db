import path from 'node:path';
import type * as Glob from 'glob';
import { kindOnDisk } from '../files/file-system.js';
import { asStored } from '../files/letter-case.js';
import { findRoot, rootForConfig } from '../files/root.js';
import { TraceLintError } from '../model/errors.js';
import { isGlob } from '../support/globs.js';
import { lazyLibrary } from '../support/lazy.js';
import type { ProjectOptions } from './options.js';

const glob = lazyLibrary<typeof Glob>('glob');

/** The absolute paths that arguments name. Globs are expanded here, since not every shell does it. */
export function expandPaths(cwd: string, written: readonly string[]): string[] {
  return written.flatMap((each) => {
    const absolute = path.resolve(cwd, each);
    if (!isGlob(each) || kindOnDisk(absolute)) return [asStored(absolute)];
    const matches = glob().globSync(each, {
      cwd,
      absolute: true,
      windowsPathsNoEscape: path.sep === '\\',
      ignore: '**/node_modules/**',
    });
    if (matches.length === 0) throw new TraceLintError(`"${each}" matches no file.`);
    return matches.map(asStored).sort();
  });
}

/** Where the options point: all as absolute paths. */
export function locate(options: ProjectOptions): {
  cwd: string;
  root: string;
  named: string[];
  configFile: string | undefined;
} {
  const cwd = asStored(path.resolve(options.cwd ?? '.'));
  const named = expandPaths(cwd, options.paths ?? []);
  const configFile = options.config === undefined ? undefined : asStored(path.resolve(cwd, options.config));
  return { cwd, named, configFile, root: configFile ? rootForConfig(configFile, cwd, named) : findRoot(cwd, named) };
}
