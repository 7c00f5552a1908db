// Decides, from the paths that were named and the config, what is read and what is reported.
import type { Config } from '../config/schema.js';
import { placeOf } from '../conventions/roles.js';
import { unique } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import { childOf, folderOf, isWithin } from '../model/paths.js';
import type { FileRole, Scheme } from '../model/scheme.js';
import { globBase, globTest, isGlob, type PathTest } from '../support/globs.js';
import type { FileSystem } from './file-system.js';

export interface Selection {
  /** The folders and files to walk. */
  roots: string[];
  /** Whether a file under the roots is read. */
  reads: (path: string, role: FileRole) => boolean;
  /** The paths that the report is narrowed to; none for all. */
  narrowTo: readonly string[];
}

export const listed = (globs: string | readonly string[] | undefined): string[] => [globs ?? []].flat();

const globsOf = ({ docs, sources, tests, requirements }: Config): string[] =>
  [docs, sources, tests, requirements].flatMap(listed);

/** The kind of file that a config with only `docs` or only `sources` leaves to be found. */
const unsaidKind = ({ docs, sources }: Config): FileRole['kind'] | undefined =>
  docs === undefined ? 'document' : sources === undefined ? 'source' : undefined;

/** Whether a config lets a file be read, by its path from the config's folder. */
export function readsTest(config: Config): Selection['reads'] {
  if (config.docs === undefined && config.sources === undefined) return () => true;
  const [chosen, unsaid] = [globTest(globsOf(config)), unsaidKind(config)];
  return (path, role) => role.kind === unsaid || chosen(path);
}

function fromConfig(fs: FileSystem, config: Config, named: readonly string[]): Selection {
  const globs = globsOf(config);
  for (const key of ['docs', 'sources'] as const) {
    const missing = listed(config[key]).find((glob) => !fs.kindOf(globBase(glob)));
    if (missing !== undefined)
      throw new TraceLintError(
        `The config's "${key}" names "${missing}", which ${isGlob(missing) ? 'matches nothing' : 'does not exist'}.`,
      );
  }
  return {
    roots: unique([...globs.map(globBase), ...(unsaidKind(config) ? [''] : [])]),
    reads: readsTest(config),
    narrowTo: named,
  };
}

/** For a folder inside a tree of layers, the folders of all the layers. */
function siblingLayers(fs: FileSystem, folder: string, scheme: Scheme): string[] {
  const place = placeOf(`${folder}/`, scheme);
  if (!place) return [];
  const tree = folderOf(place.folder);
  const siblings = fs.list(tree).map(({ name }) => childOf(tree, name));
  return siblings.filter((path) => placeOf(`${path}/`, scheme)?.folder === path);
}

export function select(fs: FileSystem, config: Config, scheme: Scheme, named: readonly string[]): Selection {
  if (config.docs !== undefined || config.sources !== undefined) return fromConfig(fs, config, named);
  const folders = named.filter((path) => fs.kindOf(path) === 'folder');
  const widened = folders.length === 0 ? [''] : folders.flatMap((folder) => siblingLayers(fs, folder, scheme));
  return { roots: unique([...widened, ...named]), reads: () => true, narrowTo: widened.length > 0 ? named : [] };
}

export function reportTest({ narrowTo }: Selection): PathTest {
  const exact = new Set(narrowTo);
  return (path) => {
    if (exact.size === 0 || exact.has(path)) return true;
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) if (exact.has(folder)) return true;
    return exact.has('') && isWithin('', path);
  };
}
