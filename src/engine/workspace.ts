// An opened project: its root, its settings, and the way from its files to a graph.
import path from 'node:path';
import { CONFIG_FILE } from '../config/load.js';
import type { Config } from '../config/schema.js';
import { graphOf } from '../discover/index.js';
import { discover, type Discovery } from '../files/discovery.js';
import { decode } from '../files/encoding.js';
import { diskAt, type FileSystem, isDeadLink, kindOnDisk, projectPath } from '../files/file-system.js';
import { committedTree, stagedTree, trackedTree } from '../files/git-tree.js';
import { asStored } from '../files/letter-case.js';
import { reportTest, select, type Selection } from '../files/selection.js';
import type { Graph } from '../graph/graph.js';
import type { Layout } from '../graph/settings.js';
import { memoize } from '../model/collections.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { childOf, governing, isWithin } from '../model/paths.js';
import type { Rule } from '../model/rule.js';
import type { Scheme } from '../model/scheme.js';
import type { PathTest } from '../support/globs.js';
import { compareText } from '../model/text.js';
import { once } from '../support/lazy.js';
import { installationKey } from '../support/package.js';
import { BASELINE_FILE, type BaselineEntry, parseBaseline } from './baseline.js';
import { CACHE_FILE, cacheInGit, FactCache } from './cache.js';
import { citedData } from './cited-data.js';
import { FileStore, type StoredFile, unreadableFile } from './file-store.js';
import { FolderSettings, type ProjectLayout, type RunSettings } from './folder-settings.js';
import { assertNotInput } from './inputs.js';
import { assertLibrariesLoaded } from './installation.js';
import type { Lock } from '../model/drift.js';
import { LOCK_FILE, parseLock } from './lock.js';
import { locate } from './named-paths.js';
import type { ProjectOptions } from './options.js';
import { readOnce } from './read-once.js';
import type { ReadAids } from './read-pool.js';
import type { RuleBook } from './rule-settings.js';
import { isSample } from './samples.js';
import { surroundingsOf } from './surroundings.js';

/** One reading of the files. */
export interface Snapshot {
  fs: FileSystem;
  discovery: Discovery;
  /** Every file that was opened, those that proved exempt included. */
  stored: readonly StoredFile[];
  /** The files of data that count only because they define what the code cites. */
  cited: readonly StoredFile[];
  layout: ProjectLayout;
  project: Graph;
}

function locksOf({ configured }: Layout, lockIn: (folder: string) => Lock | undefined): Map<string, Lock> {
  const locks = ['', ...configured].map((folder) => [folder, lockIn(folder)] as const);
  return new Map(locks.flatMap(([folder, lock]) => (lock ? [[folder, lock] as const] : [])));
}

export class Workspace {
  readonly cwd: string;
  readonly root: string;
  readonly fs: FileSystem;
  /** From the root, whether or not the file exists. */
  readonly configPath: string;
  readonly config: Config;
  readonly scheme: Scheme;
  readonly book: RuleBook;
  readonly store: FileStore;
  /** The paths that the user named. */
  readonly named: readonly string[];
  readonly selection: Selection;
  readonly isReported: PathTest;
  readonly #options: ProjectOptions;
  /** Apart from the store, which holds a YAML file as settings. */
  readonly #dataStore: FileStore;
  readonly #run: RunSettings;
  readonly #settings: FolderSettings;
  /** The configs below the root, by folder and text, so that files under an unchanged one are not read again. */
  readonly #nested = new Map<string, FolderSettings>();

  /** The built-in rules can do with the `needed` symbols; commands that show or edit symbols cannot. */
  constructor(
    options: ProjectOptions,
    rules: readonly Rule[],
    symbols: 'tagged' | 'needed' = 'tagged',
    filesAt: (root: string) => FileSystem = options.staged ? stagedTree : options.tracked ? trackedTree : diskAt,
  ) {
    const { cwd, root, named, configFile } = locate(options);
    this.#options = options;
    this.cwd = cwd;
    this.root = root;
    this.fs = filesAt(this.root);
    this.configPath = configFile ? projectPath(this.root, configFile) : CONFIG_FILE;

    // A config that is not committed yet still says what the user wants.
    const text = this.#readConfig(this.configPath, this.fs) ?? this.readStored(this.configPath, diskAt(this.root));
    if (text === undefined && configFile) throw new TraceLintError(`${options.config}: no such config file.`);
    this.#run = { ...options, ruleList: rules, symbols };
    this.#settings = new FolderSettings('', this.configPath, this.shown(this.configPath), text, this.#run);
    this.config = this.#settings.config;
    this.scheme = this.#settings.scheme;
    this.book = this.#settings.book;
    this.store = new FileStore(this.#settings.readOptions);
    this.#dataStore = new FileStore(this.#settings.readOptions);

    const paths = named.map((each) => projectPath(this.root, each));
    const missing = paths.find((each) => !this.fs.kindOf(each));
    if (missing !== undefined) throw new TraceLintError(`${this.shown(missing)}: no such file or folder.`);
    this.named = paths;
    this.selection = select(this.fs, this.config, this.scheme, paths);
    this.isReported = reportTest(this.selection);
  }

  readonly baseline = once(() => this.baselineIn(''));
  readonly lock = once(() => this.lockIn(''));

  /** The entries of the baselines beside the configs below the root, with paths from the root. */
  readonly nestedBaselines = memoize(({ configured }: Layout): BaselineEntry[] =>
    configured.flatMap(
      (folder) => this.baselineIn(folder)?.map((entry) => ({ ...entry, file: childOf(folder, entry.file) })) ?? [],
    ),
  );

  readonly #locks = memoize((layout: Layout) =>
    locksOf(layout, (folder) => (folder === '' ? this.lock() : this.lockIn(folder))),
  );

  baselineIn(folder: string): BaselineEntry[] | undefined {
    const text = this.readStored(childOf(folder, BASELINE_FILE));
    return text === undefined ? undefined : parseBaseline(text, this.shown(childOf(folder, BASELINE_FILE)));
  }

  lockIn(folder: string, fs = this.fs): Lock | undefined {
    const text = this.readStored(childOf(folder, LOCK_FILE), fs);
    return text === undefined ? undefined : parseLock(text, this.shown(childOf(folder, LOCK_FILE)));
  }

  /** A project path as the user would write it: from the current folder, with `/`. */
  shown(file: string): string {
    return (this.cwd === this.root ? file : projectPath(this.cwd, path.resolve(this.root, file))) || '.';
  }

  /** The project path of something that the user wrote. */
  pathOf(written: string): string {
    return projectPath(this.root, asStored(path.resolve(this.cwd, written)));
  }

  /** The text of a file that trace-lint keeps, if it is there. */
  readStored(name: string, fs = this.fs): string | undefined {
    if (isDeadLink(fs, name))
      throw new TraceLintError(`${this.shown(name)}: it is a symbolic link that leads nowhere.`);
    if (!fs.kindOf(name)) return undefined;
    try {
      return decode(fs.read(name));
    } catch (error) {
      throw new TraceLintError(`${this.shown(name)}: ${causeOf(error)}.`);
    }
  }

  /** In git, a config may be a link to a file that is only on disk, such as one in `node_modules`. */
  #readConfig(name: string, fs: FileSystem): string | undefined {
    const isOnDisk = fs.isFromGit && isDeadLink(fs, name) && kindOnDisk(path.resolve(this.root, name));
    return this.readStored(name, isOnDisk ? diskAt(this.root) : fs);
  }

  /** Reads the project, or another state of it. Files whose bytes are as at the last reading are not parsed again. */
  read(fs = this.fs, selection = this.selection): Snapshot {
    return this.#snapshot(fs, selection, ({ files }, layout) => {
      fs.prefetch?.(files.map((found) => found.path));
      return files.map((found) => this.store.read(fs, found, layout.settingsAt(found.path).readOptions));
    });
  }

  /** The project at a commit, under today's config and that commit's locks. */
  readAt(revision: string): Snapshot {
    const snapshot = this.read(committedTree(this.root, revision));
    const lockThen = (folder: string): Lock | undefined => {
      try {
        return this.lockIn(folder, snapshot.fs);
      } catch {
        // Nobody can mend the past, and a lock that was damaged guarded nothing.
        return undefined;
      }
    };
    const locks = locksOf(snapshot.layout, lockThen);
    return this.assemble(snapshot, snapshot.project, locks);
  }

  /** The same as `read()`, but faster, for a run that reads the project just once. */
  readOnce(aids: ReadAids = {}): Snapshot {
    const { fs, store } = this;
    return this.#snapshot(fs, this.selection, (discovery, layout) =>
      readOnce(discovery.files, { fs, store, layout, cache: this.#cache(discovery, layout), ...aids }),
    );
  }

  #cache(discovery: Discovery, { all }: ProjectLayout): FactCache | undefined {
    const file = this.#cacheFile(discovery);
    const settings = all.map(({ folder, config, readOptions: { scheme, ...options } }) => [folder, config, options]);
    return file === undefined ? undefined : new FactCache(file, [installationKey(), this.root, settings]);
  }

  /** A check of git's files keeps its facts unasked, since git's own folder needs no ignoring. */
  #cacheFile(discovery: Discovery): string | undefined {
    const { cache = this.fs.isFromGit, cacheLocation } = this.#options;
    if (!cache) return undefined;
    if (cacheLocation === undefined)
      return this.fs.isFromGit ? cacheInGit(this.root) : path.join(this.root, CACHE_FILE);
    const named = path.resolve(this.cwd, cacheLocation);
    const file = kindOnDisk(named) === 'folder' ? path.join(named, CACHE_FILE) : named;
    assertNotInput(this, discovery, file);
    return file;
  }

  #settingsIn(fs: FileSystem, folder: string): FolderSettings {
    const configPath = childOf(folder, CONFIG_FILE);
    const text = this.#readConfig(configPath, fs);
    const name = `${folder}\0${text}`;
    const settings =
      this.#nested.get(name) ?? new FolderSettings(folder, configPath, this.shown(configPath), text, this.#run);
    this.#nested.set(name, settings);
    return settings;
  }

  /** The files of the whole project, whatever was named. None is read. */
  listWhole(): Discovery {
    return this.#discover(this.fs, { roots: [''], reads: () => true, narrowTo: [] });
  }

  #discover(fs: FileSystem, selection: Selection): Discovery {
    // A config that was named with `--config` is the root's, wherever it is kept.
    return discover(fs, this.#settings, selection, (folder) =>
      childOf(folder, CONFIG_FILE) === this.configPath ? undefined : this.#settingsIn(fs, folder),
    );
  }

  #snapshot(
    fs: FileSystem,
    selection: Selection,
    readFiles: (discovery: Discovery, layout: ProjectLayout) => StoredFile[],
  ): Snapshot {
    const discovery = this.#discover(fs, selection);
    const { configured, packages } = discovery;
    const all = [this.#settings, ...configured.map((folder) => this.#settingsIn(fs, folder))];
    const settingsAt = governing(all);
    const isNamed = (file: string): boolean =>
      this.named.some((each) => isWithin(each, file)) || settingsAt(file).namesDocument(file);
    const layout = { all, configured, packages, settingsAt, isNamed };
    const stored = readFiles(discovery, layout);
    for (const { path: failed, reason } of discovery.failed) {
      stored.push(unreadableFile({ path: failed, role: { kind: 'document', format: 'yaml' }, isTest: false }, reason));
    }
    return this.assemble({ fs, discovery, stored, layout });
  }

  assemble(
    { fs, discovery, stored, layout }: Omit<Snapshot, 'project' | 'cited'>,
    previous?: Graph,
    locks = this.#locks(layout),
  ): Snapshot {
    const cited = citedData({ fs, discovery, stored, layout }, this.#dataStore);
    assertLibrariesLoaded();
    const samples = new Set(stored.filter((file) => isSample(file, discovery, layout)));
    const files = stored.filter((file) => !file.facts.exempt && !file.isUntaggedAuxiliary && !samples.has(file));
    const project: Graph = graphOf(
      {
        files: cited.length > 0 ? [...files, ...cited].sort((a, b) => compareText(a.path, b.path)) : files,
        layout,
        surroundings: surroundingsOf(fs, discovery, this.store.options, (file) => project.fileAt(file), [...samples]),
        locks,
      },
      previous,
    );
    return { fs, discovery, stored, cited, layout, project };
  }
}
