// Where the project starts.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE } from '../config/load.js';
import { placeOf } from '../conventions/roles.js';
import { buildScheme } from '../conventions/scheme.js';
import { kindOnDisk, toPosix } from './file-system.js';
import { findUp, holds } from './git-root.js';

/** The config's folder, else the git root, else the current folder. `named` holds absolute paths. */
export function findRoot(cwd: string, named: readonly string[]): string {
  const folders = named.map((each) => (kindOnDisk(each) === 'folder' ? each : path.dirname(each)));
  let start = folders[0] ?? cwd;
  while (!folders.every((folder) => holds(start, folder)) && start !== path.dirname(start)) start = path.dirname(start);
  const marked = findUp(start, CONFIG_FILE, '.git');
  if (marked) return marked;
  // From inside a layer's folder, the other layers are above.
  const root = holds(cwd, start) ? cwd : start;
  const place = placeOf(`${toPosix(root)}/`, buildScheme());
  return place?.numbered || place?.folder === toPosix(root) ? path.dirname(path.resolve(place.folder)) : root;
}

/** A named config's folder is the root, unless the file is only kept there: in `config/`, say, or outside the project. */
export function rootForConfig(configFile: string, cwd: string, named: readonly string[]): string {
  if (!existsSync(configFile)) return findRoot(cwd, named);
  const folder = path.dirname(configFile);
  const isKeptAside = /^(?:\..*|configs?|etc)$/.test(path.basename(folder)) && !holds(folder, cwd);
  const isElsewhere = !named.every((each) => holds(folder, each));
  return isKeptAside || isElsewhere ? findRoot(cwd, named) : folder;
}
