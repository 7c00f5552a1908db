// Which copy of trace-lint to run.
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';

const PROGRAM = 'dist/cli.cjs';
const INSTALLED = 'node_modules/trace-lint';

function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** npm links the command to its package; on Windows it writes a script, with the package beside it. */
function globalPackagesIn(folder: string): string[] {
  const command = path.join(folder, 'trace-lint');
  return existsSync(command) ? [path.resolve(realpathSync(command), '../..'), path.join(folder, INSTALLED)] : [];
}

/** The configured package alone, if there is one; else the first folder's own that has one; else one on the `PATH`. */
export function findServer(folders: readonly string[], configured: string, searchPath: string): string | undefined {
  const packages =
    configured === ''
      ? [
          ...folders.flatMap(foldersUpFrom).map((folder) => path.join(folder, INSTALLED)),
          ...searchPath
            .split(path.delimiter)
            .filter((each) => path.isAbsolute(each))
            .flatMap(globalPackagesIn),
        ]
      : [path.resolve(folders[0] ?? '', configured)];
  return packages.map((each) => path.join(each, PROGRAM)).find(existsSync);
}
