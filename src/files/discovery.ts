// Lists the files of a selection, with the role of each.
import { CONFIG_FILE } from '../config/load.js';
import type { Config } from '../config/schema.js';
import { mayBeList, recordsRoleOf } from '../conventions/data-files.js';
import { CONVENTIONS, conventionsWith } from '../conventions/index.js';
import {
  folderSkipReason,
  holdsCopies,
  holdsOldDocuments,
  liesAmongSamples,
  roleOf,
  statedRoleOf,
} from '../conventions/roles.js';
import { isTestFolder, isTestPath, UNKNOWN_LANGUAGE } from '../formats/code/languages.js';
import { unique } from '../model/collections.js';
import { dataFormatOf } from '../model/data-formats.js';
import {
  childOf,
  commonFolder,
  folderOf,
  foldersUpFrom,
  governing,
  isOutside,
  isWithin,
  joinPath,
  nameOf,
  pathBelow,
} from '../model/paths.js';
import type { FileRole, Scheme } from '../model/scheme.js';
import type { SeriesEntry } from '../model/series.js';
import { once } from '../support/lazy.js';
import { globBase, globTest, type PathTest } from '../support/globs.js';
import { type FileSystem, isDeadLink } from './file-system.js';
import { ignoringUnder } from './gitignore.js';
import { listed, readsTest, type Selection } from './selection.js';
import { statedFiles } from './stated-files.js';
import { textAt } from './text-file.js';
import { type Listing, type SkipTest, walk } from './walk.js';

export interface FoundFile {
  path: string;
  role: FileRole;
  isTest: boolean;
}

/** What a file's facts depend on, beside its path, its content and the config. */
export const readingOf = ({ role, isTest }: FoundFile): string =>
  role.kind === 'document' ? (role.notation ?? 'f') : isTest ? 't' : 'f';

/** A config, and the folder that it governs. */
export interface Governor {
  folder: string;
  config: Config;
  scheme: Scheme;
  /** With paths from the root. */
  series: readonly SeriesEntry[];
}

export type Walk = (roots: readonly string[], skipReason: SkipTest) => Listing;

export interface Discovery extends Omit<Listing, 'files'> {
  files: FoundFile[];
  /** Documents that are neither defining nor checked, but whose links a move must keep. */
  exempt: string[];
  /** Documents in an archive or a backup. */
  archived: string[];
  /** Files of a kind that is not read. */
  others: string[];
  /** Those of them that are tables or JSON. They are read if they define what the code cites. */
  data: string[];
  /** The folders that hold a manifest such as `package.json`. */
  packages: string[];
  /** The folders below the root that hold a config. */
  configured: string[];
  /** Whether a file lies where tests keep their sample data. */
  mayBeSample: PathTest;
  /** The files whose text had a say in what other files are. */
  consulted: string[];
  /** Lists other folders by the same ignore rules, without asking git again. */
  walk: Walk;
}

const MANIFESTS = [
  'package.json deno.json pyproject.toml setup.py Cargo.toml go.mod pom.xml build.gradle build.gradle.kts build.sbt',
  'composer.json Gemfile pubspec.yaml mix.exs Package.swift',
]
  .flatMap((names) => names.split(' '))
  .concat(CONVENTIONS.flatMap(({ manifests = [] }) => manifests));

const isManifest = (name: string): boolean => MANIFESTS.includes(name) || name.endsWith('.csproj');

/** Tools keep a project's specs in their own dot-folder, as in `.sdd/specs`. Only those are read there. */
const SPEC_FOLDERS = ['specs', 'spec', 'requirements'];

function skipTest(fs: FileSystem, config: Config): SkipTest {
  const ignored = globTest(listed(config.ignore));
  const enteredForSpecs = new Set<string>();
  const holdsSpecs = (path: string): boolean =>
    SPEC_FOLDERS.some((name) => fs.kindOf(childOf(path, name)) === 'folder');
  return (path, name, kind) => {
    if (ignored(path)) return IGNORED;
    if (enteredForSpecs.size > 0 && enteredForSpecs.has(folderOf(path)))
      return SPEC_FOLDERS.includes(name) ? undefined : IN_DOT_FOLDER;
    const reason = kind === 'folder' ? folderSkipReason(name) : undefined;
    // A feature may be called `vendor`.
    if (
      reason !== undefined &&
      holdsCopies(name) &&
      /(?:^|\/)specs\//.test(path) &&
      fs.kindOf(childOf(path, 'spec.md'))
    )
      return undefined;
    if (reason === undefined || !name.startsWith('.') || !holdsSpecs(path)) return reason;
    enteredForSpecs.add(path);
    return undefined;
  };
}

export const IN_DOT_FOLDER = 'in a dot-folder';
const IGNORED = 'ignored by the config';

/** A project kept under `test/` is not all tests, so the folders above what was named do not count. */
function testBase(fs: FileSystem, roots: readonly string[]): string {
  const base = commonFolder(roots.map((root) => (fs.kindOf(root) === 'folder' ? root : folderOf(root))));
  return isTestFolder(base) ? folderOf(base) : base;
}

/** Whether a file's folder is named after its spec. */
const statesSpec = (path: string, role: ReturnType<typeof roleOf>): boolean =>
  role?.kind === 'document' &&
  (role.spec !== undefined || (role.documentKind === 'requirements' && nameOf(path) === 'spec.md'));

/** Whether a path lies in a folder of old documents that was not named. A spec's own folder may be about backups. */
function isArchived(path: string, roots: ReadonlySet<string>, specs: ReadonlySet<string>): boolean {
  if (!/archive|backup/i.test(path)) return false;
  for (let folder = path; folder !== '' && !roots.has(folder); folder = folderOf(folder)) {
    if (folder !== path && holdsOldDocuments(nameOf(folder)) && !specs.has(folder)) return true;
  }
  return false;
}

/** What one config says about the files in its folder. Paths are from the root. */
function rulesOf({ folder, config, scheme }: Governor, base: string, reads: Selection['reads']): FileRules {
  const [ignored, tests] = [config.ignore, config.tests].map((globs) => globTest(listed(globs))) as [
    PathTest,
    PathTest,
  ];
  const ownReads = folder === '' ? reads : readsTest(config);
  const testsFrom = isWithin(base, folder) ? folder : base;
  return {
    roleOf: (path) => roleOf(path, scheme),
    isIgnored: (path) => folder !== '' && ignored(pathBelow(folder, path)),
    reads: (path, role) => ownReads(pathBelow(folder, path), role),
    isTest: (path) => tests(pathBelow(folder, path)) || isTestPath(pathBelow(testsFrom, path)),
  };
}

interface FileRules {
  roleOf(path: string): ReturnType<typeof roleOf>;
  isIgnored: PathTest;
  reads: Selection['reads'];
  isTest: PathTest;
}

/** Walks the selection, and what the configs that it finds below the root name. */
function listAll(
  fs: FileSystem,
  walkFrom: Walk,
  root: Governor,
  selected: readonly string[],
  open: (folder: string) => Governor | undefined,
): { listing: Listing; roots: string[]; governors: Governor[] } {
  const first = walkFrom(selected, skipTest(fs, root.config));
  // A config that is a dead link counts, so that opening it says so.
  const isThere = (path: string): boolean => fs.kindOf(path) !== undefined || isDeadLink(fs, path);
  const above = selected
    .flatMap(foldersUpFrom)
    .filter((folder) => folder !== '' && !isOutside(folder) && isThere(childOf(folder, CONFIG_FILE)));
  const within = [...first.files, ...first.failed.map(({ path }) => path)]
    .filter((path) => nameOf(path) === CONFIG_FILE)
    .map(folderOf);
  const governors = unique([...above, ...within])
    .filter(Boolean)
    .flatMap((folder) => open(folder) ?? []);
  const named = governors
    .filter(({ folder }) => within.includes(folder))
    .flatMap(({ folder, config }) =>
      [...listed(config.docs), ...listed(config.sources)].map((glob) => joinPath(folder, globBase(glob))),
    );
  const roots = unique([...selected, ...named]);
  const isAllWalked = named.every((path) => first.folders.includes(path) || first.files.includes(path));
  return { listing: isAllWalked ? first : walkFrom(roots, skipTest(fs, root.config)), roots, governors };
}

/** `open` reads the config in a folder below the root. */
export function discover(
  fs: FileSystem,
  root: Governor,
  selection: Selection,
  open: (folder: string) => Governor | undefined,
): Discovery {
  const ignored = globTest(listed(root.config.ignore));
  const selected = selection.roots.filter((each) => !ignored(each));
  const ignoring = ignoringUnder(fs);
  const walkFrom: Walk = (folders, skipReason) => walk(fs, folders, skipReason, ignoring);
  const { listing, roots, governors } = listAll(fs, walkFrom, root, selected, open);
  const stated = statedFiles([root, ...governors], listing, walkFrom, ignored);
  const { failed, ...rest } = listing;
  const files = unique([...listing.files, ...stated.keys()]);
  const base = testBase(fs, selected);
  const discovery: Discovery = {
    ...rest,
    files: [],
    exempt: [],
    archived: [],
    others: [],
    data: [],
    packages: [],
    consulted: [],
    failed: [],
    configured: governors.map(({ folder }) => folder),
    mayBeSample: (path) => liesAmongSamples(pathBelow(base, path)),
    walk: walkFrom,
  };
  const rulesAt = governing(
    [root, ...governors].map((each) => ({ folder: each.folder, ...rulesOf(each, base, selection.reads) })),
  );
  const consult = (path: string): string => {
    discovery.consulted.push(path);
    return textAt(fs, path) ?? '';
  };
  const surveyed = new Map(conventionsWith('survey').flatMap((convention) => [...convention.survey(files, consult)]));
  const roles = files.map((path) => surveyed.get(path) ?? rulesAt(path).roleOf(path));
  const specs = new Set(files.filter((path, index) => statesSpec(path, roles[index])).map(folderOf));
  const named = new Set(roots);

  files.forEach((path, index) => {
    const [rules, role] = [rulesAt(path), roles[index]];
    const holds = stated.get(path);
    const statedRole =
      holds &&
      statedRoleOf(
        path,
        role,
        holds === 'requirements',
        once(() => consult(path)),
      );
    if (isManifest(nameOf(path)) && !stated.has(path)) discovery.packages.push(folderOf(path));
    if (rules.isIgnored(path)) discovery.skipped.push({ path, reason: IGNORED });
    else if (statedRole) discovery.files.push({ path, role: statedRole, isTest: false });
    else if (!role) {
      discovery.others.push(path);
      const mayDefine = dataFormatOf(path) && mayBeList(path) && !isArchived(path, named, specs);
      if (mayDefine && rules.reads(path, recordsRoleOf(path))) discovery.data.push(path);
    } else if (role.kind !== 'source' && isArchived(path, named, specs)) {
      discovery.archived.push(path);
      discovery.skipped.push({ path, reason: 'in an archive or a backup' });
    } else if (role.kind === 'exempt') {
      discovery.exempt.push(path);
      discovery.skipped.push({ path, reason: role.reason });
    } else if (rules.reads(path, role))
      discovery.files.push({ path, role, isTest: role.kind === 'source' && rules.isTest(path) });
  });
  for (const failure of failed) {
    // A dead link matters only if it stands for a file that would have been read.
    const role = rulesAt(failure.path).roleOf(failure.path);
    const matters =
      fs.kindOf(failure.path) === 'folder' ||
      role?.kind === 'document' ||
      (role?.kind === 'source' && role.language !== UNKNOWN_LANGUAGE);
    discovery[matters ? 'failed' : 'skipped'].push(failure);
  }
  return discovery;
}
