// The files as git holds them, in the index or in a commit. The working tree is not touched.
import { readlinkSync } from 'node:fs';
import { addTo, groupBy, unique } from '../model/collections.js';
import { childOf, folderOf, isOutside, joinPath, nameOf } from '../model/paths.js';
import { checkedOutBlob } from './checked-out.js';
import { checkSize, diskAt, type Entry, type EntryKind, type FileSystem, projectPath } from './file-system.js';
import {
  type GitEntry,
  IN_WORKING_TREE,
  LINK,
  stagedEntries,
  SUBMODULE,
  trackedEntries,
  treeEntries,
  unstagedPaths,
} from './git-entries.js';
import { treeOf } from './git-history.js';
import { repositoryTop } from './git-root.js';
import { type Checkout, openSubmodule } from './git-submodules.js';
import { readObjects } from './git.js';

const MOST_HOPS = 40;
/** Starting git this often takes as long as reading a project's files from it at once. */
const MOST_FETCHES = 20;

interface Blob extends GitEntry {
  owner: Checkout;
}

class GitTree implements FileSystem {
  readonly root: string;
  readonly isFromGit = true;
  readonly #prefix: string;
  /** What lies outside the repository is on disk only. */
  readonly #disk: FileSystem;
  /** By their paths from the outermost repository's top. */
  readonly #blobs = new Map<string, Blob>();
  readonly #folders = new Map<string, Entry[]>([['', []]]);
  readonly #contents = new Map<string, Buffer>();
  /** A submodule is opened when something in it is first asked for, so one that is skipped costs nothing. */
  readonly #submodules = new Map<string, 'open' | 'absent' | Error>();
  readonly #absent = new Set<string>();
  /** The blobs whose IDs were asked for, and which may be read later. */
  readonly #likely: Blob[] = [];
  #fetches = 0;

  constructor(root: string, top: string, entries: readonly GitEntry[]) {
    this.root = root;
    this.#prefix = projectPath(top, root);
    this.#disk = diskAt(top);
    this.#mount('', { place: top, folder: top, entries });
  }

  list(folder: string): readonly Entry[] {
    const { path, onDisk } = this.#resolve(folder);
    if (onDisk) return this.#disk.list(path);
    this.#openIfSubmodule(path);
    const state = this.#submodules.get(path);
    if (state instanceof Error) throw state;
    if (state === 'absent') this.#absent.add(folder);
    return this.#folders.get(path) ?? [];
  }

  absentSubmodules(): string[] {
    return [...this.#absent];
  }

  kindOf(file: string): EntryKind | undefined {
    const { path, onDisk } = this.#resolve(file);
    if (onDisk) return this.#disk.kindOf(path);
    if (this.#folders.has(path)) return 'folder';
    const mode = this.#blobs.get(path)?.mode;
    return mode === undefined || mode === LINK ? undefined : 'file';
  }

  identityOf(file: string): string {
    const { path, onDisk } = this.#resolve(file);
    return onDisk ? this.#disk.identityOf(path) : path;
  }

  read(file: string): Buffer {
    const { path, onDisk } = this.#resolve(file);
    const bytes = onDisk ? this.#disk.read(path) : this.#contentOf(path);
    checkSize(bytes.length);
    return bytes;
  }

  blobOf(file: string): string | undefined {
    const { path, onDisk } = this.#resolve(file);
    const blob = onDisk ? undefined : this.#blobs.get(path);
    if (!blob || blob.id === IN_WORKING_TREE) return undefined;
    this.#likely.push(blob);
    return blob.id;
  }

  prefetch(files: readonly string[]): void {
    const blobs = files
      .map((file) => this.#resolve(file))
      .flatMap(({ path, onDisk }) => (onDisk ? [] : (this.#blobs.get(path) ?? [])));
    this.#fetch(blobs);
  }

  #fetch(blobs: readonly Blob[]): void {
    const wanted = blobs.filter(({ id }) => id !== IN_WORKING_TREE && !this.#contents.has(id));
    for (const [{ place }, owned] of groupBy(wanted, ({ owner }) => owner)) {
      for (const [id, bytes] of readObjects(place, unique(owned.map((blob) => blob.id)))) this.#contents.set(id, bytes);
    }
  }

  #mount(folder: string, owner: Checkout): void {
    for (const entry of owner.entries) {
      const path = childOf(folder, entry.path);
      this.#blobs.set(path, { ...entry, owner });
      this.#enter(path, entry.mode === LINK ? 'link' : entry.mode === SUBMODULE ? 'folder' : 'file');
      if (entry.mode === SUBMODULE) this.#folders.set(path, []);
    }
  }

  #openIfSubmodule(path: string): void {
    const blob = this.#blobs.get(path);
    if (blob?.mode !== SUBMODULE || this.#submodules.has(path)) return;
    try {
      const checkout = openSubmodule(blob.owner, blob);
      if (checkout) this.#mount(path, checkout);
      this.#submodules.set(path, checkout ? 'open' : 'absent');
    } catch (error) {
      // It becomes a finding, which has one line.
      this.#submodules.set(path, new Error((error as Error).message.replace(/\s*\n\s*/g, ' ')));
    }
  }

  #contentOf(path: string): Buffer {
    const blob = this.#blobs.get(path);
    if (blob?.id === IN_WORKING_TREE)
      return blob.mode === LINK ? readlinkSync(`${this.#disk.root}/${path}`, 'buffer') : this.#disk.read(path);
    if (blob && !this.#contents.has(blob.id)) {
      const checkedOut = checkedOutBlob(`${this.#disk.root}/${path}`, blob.id);
      if (checkedOut) return checkedOut;
      this.#fetch(++this.#fetches === MOST_FETCHES ? [blob, ...this.#likely] : [blob]);
    }
    const bytes = blob && this.#contents.get(blob.id);
    if (!bytes) throw new Error('git does not hold it');
    return bytes;
  }

  #enter(path: string, kind: Entry['kind']): void {
    const folder = folderOf(path);
    if (!this.#folders.has(folder)) this.#enter(folder, 'folder');
    addTo(this.#folders, folder, { name: nameOf(path), kind });
  }

  /** The path from the repository's top, with links followed. */
  #resolve(file: string): { path: string; onDisk: boolean } {
    let [path, rest] = ['', joinPath(this.#prefix, file).split('/').filter(Boolean)];
    for (let hops = 0, name; (name = rest.shift()) !== undefined;) {
      this.#openIfSubmodule(path);
      path = childOf(path, name);
      const mode = this.#blobs.get(path)?.mode;
      // Installed packages are in no commit, and a series may be defined in one.
      const isInstalled = name === 'node_modules' && mode === undefined && !this.#folders.has(path);
      if (isOutside(path) || isInstalled) return { path: joinPath(path, ...rest), onDisk: true };
      if (mode !== LINK || ++hops > MOST_HOPS) continue;
      const target = this.#contentOf(path).toString();
      if (target.startsWith('/')) return { path: [target, ...rest].join('/'), onDisk: true };
      [path, rest] = [
        '',
        joinPath(folderOf(path), target, ...rest)
          .split('/')
          .filter(Boolean),
      ];
    }
    return { path, onDisk: false };
  }
}

// Implements: REQ.83.27.03
/** What would be committed. */
export function stagedTree(root: string): FileSystem {
  const top = repositoryTop(root, '--staged');
  const unstaged = (): string[] => unstagedPaths(top).map((path) => projectPath(root, `${top}/${path}`));
  return Object.assign(new GitTree(root, top, stagedEntries(top)), { unstaged });
}

/** The working tree without its untracked files. */
export function trackedTree(root: string): FileSystem {
  const top = repositoryTop(root, '--tracked');
  return new GitTree(root, top, trackedEntries(top));
}

export function committedTree(root: string, revision: string): FileSystem {
  const top = repositoryTop(root, `Reading ${revision}`);
  return new GitTree(root, top, treeEntries(top, treeOf(top, revision)));
}
