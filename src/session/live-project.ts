// A project kept in memory, and brought up to date with the least reading.
import { CONFIG_FILE } from '../config/load.js';
import { BASELINE_FILE } from '../engine/baseline.js';
import { LOCK_FILE } from '../engine/lock.js';
import { locate } from '../engine/named-paths.js';
import type { ProjectOptions } from '../engine/options.js';
import { type Snapshot, Workspace } from '../engine/workspace.js';
import { diskAt, type FileSystem, projectPath } from '../files/file-system.js';
import { Overlay } from '../files/overlay.js';
import { WatchedDisk } from '../files/watched-disk.js';
import { isOutside, nameOf } from '../model/paths.js';
import type { Rule } from '../model/rule.js';
import { Links, linksReadIn } from './links.js';

export interface LiveOptions extends Pick<ProjectOptions, 'cwd' | 'config' | 'preset' | 'parser'> {
  rules: readonly Rule[];
  symbols: 'tagged' | 'needed';
}

export interface Reading {
  workspace: Workspace;
  snapshot: Snapshot;
}

export class LiveProject {
  readonly root: string;
  readonly disk: WatchedDisk;
  readonly #options: LiveOptions;
  readonly #configPath: string | undefined;
  readonly #buffers = new Map<string, Buffer>();
  /** The buffers that were given by real paths, and where each stands in the project. */
  readonly #realBuffers = new Map<string, { path: string; text: string }>();
  /** As of the last listing. */
  #links: Links;
  #workspace: Workspace | undefined;
  #reading: Reading | undefined;
  /** The files of that reading whose text may have changed. */
  readonly #edited = new Set<string>();

  constructor({ cwd, config, ...options }: LiveOptions) {
    const { root, configFile } = locate({ cwd, config });
    this.root = root;
    this.disk = new WatchedDisk(root);
    this.#links = new Links(root, []);
    this.#options = { ...options, cwd: root, config: configFile };
    this.#configPath = configFile && projectPath(root, configFile);
  }

  /** These count as they are saved, since a half-typed one would stop every check. */
  isSetting(path: string): boolean {
    return path === this.#configPath || [CONFIG_FILE, BASELINE_FILE, LOCK_FILE].includes(nameOf(path));
  }

  /** With no text, the file is again what is on disk. */
  setBuffer(path: string, text: string | undefined): void {
    if (this.isSetting(path)) return;
    const bytes = text === undefined ? undefined : Buffer.from(text);
    const before = this.#buffers.get(path);
    if (bytes && before ? bytes.equals(before) : bytes === before) return;
    // Above the root, only the config can bring a file into the project.
    if (isOutside(path) && !before && !this.#reading?.snapshot.project.fileAt(path)) return;
    if (bytes) this.#buffers.set(path, bytes);
    else this.#buffers.delete(path);
    const comesOrGoes = !(bytes && before) && !this.disk.kindOf(path);
    if (comesOrGoes) this.#reading = undefined;
    else this.#edited.add(path);
  }

  setBufferOfReal(real: string, text: string | undefined): void {
    const path = this.#links.projectPathOf(real);
    const before = this.#realBuffers.get(real);
    if (before && before.path !== path) this.setBuffer(before.path, undefined);
    if (text === undefined) this.#realBuffers.delete(real);
    else this.#realBuffers.set(real, { path, text });
    this.setBuffer(path, text);
  }

  links(): Links {
    try {
      if (!this.#reading) this.current();
    } catch {
      // The next question about the project gives the cause.
    }
    return this.#links;
  }

  /** Looks for changes on disk, and says whether there were any. */
  look(): boolean {
    const changed = this.disk.takeChanged();
    if (changed.length === 0) return false;
    if (changed.some((path) => this.isSetting(path))) this.#workspace = undefined;
    const read = new Set(this.#reading?.snapshot.discovery.files.map(({ path }) => path));
    const areEdits = changed.every((path) => read.has(path) && this.disk.kindOf(path) === 'file');
    if (areEdits && this.#workspace) for (const path of changed) this.#edited.add(path);
    else this.#reading = undefined;
    return true;
  }

  /** The files with their buffers, for work that reads much that is not worth keeping. */
  unwatchedFiles(): FileSystem {
    return new Overlay(diskAt(this.root), this.#buffers);
  }

  /** What an earlier call gave must not be used after this one. Throws if the project cannot be opened. */
  current(): Reading {
    const listed = this.#reading?.snapshot.discovery;
    const reading = this.#read();
    if (reading.snapshot.discovery === listed) return reading;
    // Only a listing tells by which path the project reads a file, and so where its buffer belongs.
    this.#links = new Links(this.root, linksReadIn(reading.snapshot, reading.workspace.selection.roots));
    for (const [real, { text }] of this.#realBuffers) this.setBufferOfReal(real, text);
    return this.#read();
  }

  #read(): Reading {
    const { rules, symbols, ...options } = this.#options;
    const workspace = (this.#workspace ??= new Workspace(
      options,
      rules,
      symbols,
      () => new Overlay(this.disk, this.#buffers),
    ));
    const before = this.#reading;
    if (before && this.#edited.size === 0) return before;
    // A reading that throws leaves nothing half done behind.
    this.#reading = undefined;
    const mustList = !before || before.snapshot.discovery.consulted.some((path) => this.#edited.has(path));
    this.#reading = { workspace, snapshot: mustList ? workspace.read() : this.#withEdits(before) };
    this.#edited.clear();
    return this.#reading;
  }

  #withEdits({ workspace, snapshot: before }: Reading): Snapshot {
    const stored = before.stored.map((file) =>
      this.#edited.has(file.path)
        ? workspace.store.read(workspace.fs, file.found, before.layout.settingsAt(file.path).readOptions)
        : file,
    );
    // Even where no file of the project is among them, a link may lead to one.
    return workspace.assemble({ ...before, stored }, before.project);
  }
}
