// An opened project: its root, its settings, and the way from its files to a graph.
import path from 'node:path';
import { CONFIG_FILE, parseConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import { buildScheme } from '../conventions/scheme.js';
import { discover, type Discovery, type FoundFile } from '../files/discovery.js';
import { decode } from '../files/encoding.js';
import { diskAt, type FileSystem, kindOnDisk, projectPath } from '../files/file-system.js';
import { stagedTree } from '../files/git-tree.js';
import { reportTest, select, type Selection } from '../files/selection.js';
import type { ScopeOfPath } from '../graph/choose.js';
import { Graph } from '../graph/graph.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import type { Rule } from '../model/rule.js';
import type { Scheme } from '../model/scheme.js';
import { globTest, type PathTest } from '../support/globs.js';
import { once } from '../support/lazy.js';
import { buildHash, packageVersion } from '../support/package.js';
import { BASELINE_FILE, type BaselineEntry, parseBaseline } from './baseline.js';
import { CACHE_FILE, FactCache } from './cache.js';
import { FileStore, type StoredFile, unreadableFile } from './file-store.js';
import { assertLibrariesLoaded } from './installation.js';
import { type Lock, LOCK_FILE, parseLock } from './lock.js';
import { locate } from './named-paths.js';
import type { ProjectOptions } from './options.js';
import { readOnce } from './read-once.js';
import type { Progress } from './read-pool.js';
import { RuleBook } from './rule-settings.js';
import { surroundingsOf } from './surroundings.js';

/** One reading of the files. */
export interface Snapshot {
  fs: FileSystem;
  discovery: Discovery;
  /** Every file that was opened, those that proved exempt included. */
  stored: readonly StoredFile[];
  project: Graph;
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
  readonly #scopeOf: ScopeOfPath;
  readonly #options: ProjectOptions;

  /** The built-in rules can do with the `needed` symbols; commands that show or edit symbols cannot. */
  constructor(options: ProjectOptions, rules: readonly Rule[], symbols: 'tagged' | 'needed' = 'tagged') {
    const { cwd, root, named, configFile } = locate(options);
    this.#options = options;
    this.cwd = cwd;
    this.root = root;
    this.fs = options.staged ? stagedTree(this.root) : diskAt(this.root);
    this.configPath = configFile ? projectPath(this.root, configFile) : CONFIG_FILE;

    // A config that is not committed yet still says what the user wants.
    const text = this.readStored(this.configPath) ?? this.readStored(this.configPath, diskAt(this.root));
    if (text === undefined && configFile) throw new TraceLintError(`${options.config}: no such config file.`);
    const config = text === undefined ? {} : parseConfig(text, this.shown(this.configPath));
    this.config = { ...config, preset: options.preset ?? config.preset };
    this.scheme = buildScheme(config);
    this.book = new RuleBook(rules, this.config, this.shown(this.configPath), options.rules ?? {});
    this.store = new FileStore({
      scheme: this.scheme,
      parser: options.parser ?? 'native',
      allOutlines: this.book.preset === 'all',
      symbols: this.book.mayRun('require-tag') ? 'all' : symbols,
    });

    const paths = named.map((each) => projectPath(this.root, each));
    const missing = paths.find((each) => !this.fs.kindOf(each));
    if (missing !== undefined) throw new TraceLintError(`${this.shown(missing)}: no such file or folder.`);
    this.named = paths;
    this.selection = select(this.fs, config, this.scheme, paths);
    this.isReported = reportTest(this.selection);
    const scopes = Object.entries(config.scopes ?? {}).map(([glob, scope]) => ({ applies: globTest([glob]), scope }));
    this.#scopeOf = (file) => scopes.find(({ applies }) => applies(file))?.scope;
  }

  readonly baseline = once((): BaselineEntry[] | undefined => {
    const text = this.readStored(BASELINE_FILE);
    return text === undefined ? undefined : parseBaseline(text, this.shown(BASELINE_FILE));
  });

  readonly lock = once((): Lock | undefined => {
    const text = this.readStored(LOCK_FILE);
    return text === undefined ? undefined : parseLock(text, this.shown(LOCK_FILE));
  });

  /** A project path as the user would write it: from the current folder, with `/`. */
  shown(file: string): string {
    return (this.cwd === this.root ? file : projectPath(this.cwd, path.resolve(this.root, file))) || '.';
  }

  /** The project path of something that the user wrote. */
  pathOf(written: string): string {
    return projectPath(this.root, path.resolve(this.cwd, written));
  }

  /** The text of a file that trace-lint keeps at the root, if it is there. */
  readStored(name: string, fs = this.fs): string | undefined {
    if (!fs.kindOf(name)) return undefined;
    try {
      return decode(fs.read(name));
    } catch (error) {
      throw new TraceLintError(`${this.shown(name)}: ${causeOf(error)}.`);
    }
  }

  /** Reads the project, or another state of it. Files whose bytes are as at the last reading are not parsed again. */
  read(fs = this.fs, selection = this.selection): Snapshot {
    return this.#snapshot(fs, selection, (files) => {
      fs.prefetch?.(files.map((found) => found.path));
      return files.map((found) => this.store.read(fs, found));
    });
  }

  /** The same as `read()`, but faster, for a run that reads the project just once. */
  readOnce(onProgress?: Progress): Snapshot {
    if (this.#options.staged) return this.read();
    const { fs, store, config: settings } = this;
    return this.#snapshot(fs, this.selection, (files) =>
      readOnce(files, { fs, store, settings, cache: this.#cache(), onProgress }),
    );
  }

  #cache(): FactCache | undefined {
    const { cache, cacheLocation } = this.#options;
    if (!cache) return undefined;
    const named = cacheLocation === undefined ? this.root : path.resolve(this.cwd, cacheLocation);
    const { scheme, ...options } = this.store.options;
    return new FactCache(kindOnDisk(named) === 'folder' ? path.join(named, CACHE_FILE) : named, [
      packageVersion(),
      buildHash(),
      this.root,
      this.config,
      options,
    ]);
  }

  #snapshot(fs: FileSystem, selection: Selection, readFiles: (files: readonly FoundFile[]) => StoredFile[]): Snapshot {
    const discovery = discover(fs, this.config, this.scheme, selection);
    const stored = readFiles(discovery.files);
    for (const { path: failed, reason } of discovery.failed) {
      stored.push(unreadableFile({ path: failed, role: { kind: 'document', format: 'yaml' }, isTest: false }, reason));
    }
    return this.assemble({ fs, discovery, stored });
  }

  assemble({ fs, discovery, stored }: Omit<Snapshot, 'project'>, previous?: Graph): Snapshot {
    assertLibrariesLoaded();
    const project: Graph = new Graph(
      {
        files: stored.filter((file) => !file.facts.exempt && !file.isUntaggedAuxiliary),
        scheme: this.scheme,
        surroundings: surroundingsOf(fs, this.store.options, (file) => project.fileAt(file)),
        scopeOf: this.#scopeOf,
        accepted: this.lock()?.accepted,
      },
      previous,
    );
    return { fs, discovery, stored, project };
  }
}
