import { closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../model/limits.js';
import { folderOf, nameOf } from '../model/paths.js';
import { once } from '../support/lazy.js';

export type EntryKind = 'file' | 'folder';

export interface Entry {
  name: string;
  kind: EntryKind | 'link';
}

/** The files under a root, by project path: on disk, in git, or with changes not yet written. */
export interface FileSystem {
  readonly root: string;
  /** Throws if the folder cannot be listed. */
  list(folder: string): readonly Entry[];
  /** Follows links. */
  kindOf(path: string): EntryKind | undefined;
  /** The same for every path that leads to one file. */
  identityOf(path: string): string;
  /** Throws if the file cannot be read or is over the size limit. */
  read(path: string): Buffer;
  /** It holds just what git lists, so no ignore rule applies. */
  readonly isFromGit?: boolean;
  /** The submodules that were listed as empty folders, because they are not checked out. */
  absentSubmodules?(): string[];
  /** The files whose changes in the working tree it leaves out. */
  unstaged?(): string[];
  /** Git's ID for a file's content, where git holds it. */
  blobOf?(path: string): string | undefined;
  /** Says which files are about to be read, where reading them together is faster. */
  prefetch?(paths: readonly string[]): void;
}

export const toPosix = (native: string): string => (path.sep === '/' ? native : native.replaceAll(path.sep, '/'));

/** The project path of a path on this machine. */
export const projectPath = (root: string, absolute: string): string => toPosix(path.relative(root, absolute));

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new Error(`it is larger than ${LIMITS.fileBytes / 2 ** 20} MB`);
}

/** Reads until the buffer is full or the file ends, and gives the number of bytes. */
function fill(bytes: Buffer, descriptor: number): number {
  let filled = 0;
  while (filled < bytes.length) {
    const got = readSync(descriptor, bytes, filled, bytes.length - filled, null);
    if (got === 0) break;
    filled += got;
  }
  return filled;
}

export function readBytes(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const { size } = fstatSync(descriptor);
    checkSize(size);
    const bytes = Buffer.allocUnsafe(size);
    return bytes.subarray(0, fill(bytes, descriptor));
  } finally {
    closeSync(descriptor);
  }
}

const lent = once(() => Buffer.allocUnsafe(2 ** 20));

/** A file's bytes, good only until the next call. That spares asking for its size, and finding memory for it. */
export function borrowBytes(file: string): Buffer {
  const bytes = lent();
  const descriptor = openSync(file, 'r');
  try {
    const filled = fill(bytes, descriptor);
    if (filled < bytes.length) return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
  return readBytes(file);
}

export function kindOnDisk(file: string): EntryKind | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  } catch {
    return undefined;
  }
}

/** The same for every name of one regular file, hard links included; nothing for any other path. */
export function fileIdentity(file: string): string | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a path is a symbolic link that leads nowhere. */
export function isDeadLink(fs: FileSystem, file: string): boolean {
  if (fs.kindOf(file)) return false;
  try {
    return fs.list(folderOf(file)).some(({ name, kind }) => kind === 'link' && name === nameOf(file));
  } catch {
    return false;
  }
}

export function diskAt(root: string): FileSystem {
  // Joining by hand skips normalising, which shows in a profile of ten thousand files.
  const native = (file: string): string =>
    file.startsWith('..') || path.isAbsolute(file) ? path.resolve(root, file) : `${root}/${file}`;
  return {
    root,
    list(folder) {
      const entries: Entry[] = [];
      for (const entry of readdirSync(native(folder), { withFileTypes: true })) {
        // Sockets, pipes and devices are left out: opening one can block.
        const kind = entry.isFile()
          ? 'file'
          : entry.isDirectory()
            ? 'folder'
            : entry.isSymbolicLink()
              ? 'link'
              : undefined;
        if (kind) entries.push({ name: entry.name, kind });
      }
      return entries;
    },
    kindOf: (file) => kindOnDisk(native(file)),
    identityOf: (file) => toPosix(realpathSync.native(native(file))),
    read: (file) => readBytes(native(file)),
  };
}

/** Whether a file's last change is old enough that another would get a later time. Some systems keep whole seconds. */
export const isSettled = (changedAt: number, now: number): boolean =>
  changedAt < now - (changedAt % 1000 === 0 ? 2000 : 20);
