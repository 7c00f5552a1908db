// The disk, remembering all that was asked of it, so that it can say later which answers have changed.
import { statSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { childOf, folderOf } from '../model/paths.js';
import { diskAt, type Entry, type EntryKind, type FileSystem, isSettled, projectPath } from './file-system.js';
import { gitRootOf } from './git-root.js';

interface Stamp {
  kind: EntryKind | undefined;
  size: number;
  changedAt: number;
}

interface Seen extends Stamp {
  native: string;
  /** It changed so lately that a second change could leave the same stamp. */
  isUnsettled: boolean;
  /** Any change counts, since git reads it, or since it could not be read. */
  isOpaque: boolean;
  entries: readonly Entry[] | undefined;
  bytes: Buffer | undefined;
}

const ABSENT: Stamp = { kind: undefined, size: -1, changedAt: 0 };

function stampOf(native: string): Stamp {
  try {
    const stats = statSync(native, { throwIfNoEntry: false });
    if (!stats) return ABSENT;
    const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
    return { kind, size: stats.size, changedAt: stats.ctimeMs };
  } catch {
    return ABSENT;
  }
}

function mayHaveChanged(seen: Seen): boolean {
  const { changedAt, size } = stampOf(seen.native);
  return seen.isUnsettled || changedAt !== seen.changedAt || size !== seen.size;
}

export class WatchedDisk implements FileSystem {
  readonly root: string;
  readonly #disk: FileSystem;
  readonly #seen = new Map<string, Seen>();

  constructor(root: string) {
    this.root = root;
    this.#disk = diskAt(root);
    const top = projectPath(root, gitRootOf(root) ?? root);
    for (const name of ['.git/index', '.git/info/exclude', '.gitignore']) this.#see(childOf(top, name)).isOpaque = true;
  }

  /** How many paths a look for changes asks about. */
  get size(): number {
    return this.#seen.size;
  }

  list(folder: string): readonly Entry[] {
    const seen = this.#see(folder);
    seen.entries ??= this.#attempt(seen, () => this.#disk.list(folder));
    if (seen.entries.some(({ name }) => name === '.gitignore'))
      this.#see(childOf(folder, '.gitignore')).isOpaque = true;
    return seen.entries;
  }

  kindOf(file: string): EntryKind | undefined {
    return this.#see(file).kind;
  }

  identityOf(file: string): string {
    return this.#disk.identityOf(file);
  }

  read(file: string): Buffer {
    const seen = this.#see(file);
    return (seen.bytes ??= this.#attempt(seen, () => this.#disk.read(file)));
  }

  /** Whether a file and the folders above it are as they were seen. This asks the disk about nothing else. */
  isUnchangedAt(file: string): boolean {
    const seen = this.#seen.get(file);
    if (seen && mayHaveChanged(seen)) return false;
    return file === '' || this.isUnchangedAt(folderOf(file));
  }

  /** The paths for which an answer would now differ. From here on they are given as they now are. */
  takeChanged(): string[] {
    const stale: [string, Seen][] = [];
    this.#seen.forEach((seen, file) => mayHaveChanged(seen) && stale.push([file, seen]));
    return stale.filter(([file, seen]) => !this.#stillHolds(file, seen)).map(([file]) => file);
  }

  #stillHolds(file: string, before: Seen): boolean {
    this.#seen.delete(file);
    const now = this.#see(file);
    now.isOpaque = before.isOpaque;
    if (before.isOpaque || now.kind !== before.kind) return false;
    try {
      if (before.entries && !isDeepStrictEqual(this.list(file), before.entries)) return false;
      return !before.bytes || this.read(file).equals(before.bytes);
    } catch {
      return false;
    }
  }

  /** The stamp is taken first, so that a change during a reading cannot hide behind it. */
  #see(file: string): Seen {
    let seen = this.#seen.get(file);
    if (!seen) {
      const native = path.resolve(this.root, file);
      const { kind, size, changedAt } = stampOf(native);
      const isUnsettled = !isSettled(changedAt, Date.now());
      seen = { kind, size, changedAt, native, isUnsettled, isOpaque: false, entries: undefined, bytes: undefined };
      this.#seen.set(file, seen);
    }
    return seen;
  }

  #attempt<T>(seen: Seen, ask: () => T): T {
    try {
      return ask();
    } catch (error) {
      seen.isOpaque = true;
      throw error;
    }
  }
}
