// Lists the files of a selection, with the role of each.
import type { Config } from '../config/schema.js';
import { folderSkipReason, roleOf } from '../conventions/roles.js';
import { isTestFolder, isTestPath } from '../formats/code/languages.js';
import { commonFolder, folderOf } from '../model/paths.js';
import type { FileRole, Scheme } from '../model/scheme.js';
import { globTest } from '../support/globs.js';
import type { FileSystem } from './file-system.js';
import { listed, type Selection } from './selection.js';
import { type Listing, type SkipTest, walk } from './walk.js';

export interface FoundFile {
  path: string;
  role: FileRole;
  isTest: boolean;
}

export interface Discovery extends Omit<Listing, 'files'> {
  files: FoundFile[];
  /** Documents that are neither defining nor checked, but whose links a move must keep. */
  exempt: string[];
}

export function skipTest(config: Config): SkipTest {
  const ignored = globTest(listed(config.ignore));
  return (path, name, kind) =>
    ignored(path) ? 'ignored by the config' : kind === 'folder' ? folderSkipReason(name) : undefined;
}

/** A project kept under `test/` is not all tests, so the folders above what was named do not count. */
function testRule(fs: FileSystem, config: Config, roots: readonly string[]): (path: string) => boolean {
  const configured = globTest(listed(config.tests));
  let base = commonFolder(roots.map((root) => (fs.kindOf(root) === 'folder' ? root : folderOf(root))));
  if (isTestFolder(base)) base = folderOf(base);
  return (path) => configured(path) || isTestPath(base === '' ? path : path.slice(base.length + 1));
}

export function discover(fs: FileSystem, config: Config, scheme: Scheme, selection: Selection): Discovery {
  const ignored = globTest(listed(config.ignore));
  const roots = selection.roots.filter((root) => !ignored(root));
  const { files, failed, ...rest } = walk(fs, roots, skipTest(config));
  const discovery: Discovery = { ...rest, files: [], exempt: [], failed: [] };
  const isTest = testRule(fs, config, roots);
  for (const path of files) {
    const role = roleOf(path, scheme);
    if (role?.kind === 'exempt') {
      discovery.exempt.push(path);
      discovery.skipped.push({ path, reason: role.reason });
    } else if (role && selection.reads(path, role)) {
      discovery.files.push({ path, role, isTest: role.kind === 'source' && isTest(path) });
    }
  }
  for (const failure of failed) {
    // A dead link matters only if it stands for a file that would have been read.
    const role = roleOf(failure.path, scheme);
    const matters = fs.kindOf(failure.path) === 'folder' || (role && role.kind !== 'exempt');
    discovery[matters ? 'failed' : 'skipped'].push(failure);
  }
  return discovery;
}
