// A file system with an editor's buffers in place of their files. A buffer needs no file, and no folder.
import { childOf, folderOf, isWithin, nameOf, pathBelow } from '../model/paths.js';
import { checkSize, type Entry, type EntryKind, type FileSystem } from './file-system.js';

export class Overlay implements FileSystem {
  readonly root: string;
  readonly #base: FileSystem;
  readonly #buffers: ReadonlyMap<string, Buffer>;

  /** Later changes to `buffers` show through. */
  constructor(base: FileSystem, buffers: ReadonlyMap<string, Buffer>) {
    this.root = base.root;
    this.#base = base;
    this.#buffers = buffers;
  }

  list(folder: string): readonly Entry[] {
    const below = this.#buffersBelow(folder);
    if (below.length === 0) return this.#base.list(folder);
    const entries = this.#base.kindOf(folder) ? [...this.#base.list(folder)] : [];
    for (const path of below) {
      const [name = '', deeper] = pathBelow(folder, path).split('/');
      if (!entries.some((entry) => entry.name === name)) entries.push({ name, kind: deeper ? 'folder' : 'file' });
    }
    return entries;
  }

  kindOf(path: string): EntryKind | undefined {
    if (this.#buffers.has(path)) return 'file';
    return this.#base.kindOf(path) ?? (this.#buffersBelow(path).length > 0 ? 'folder' : undefined);
  }

  identityOf(path: string): string {
    const isOnlyHere = path !== '' && !this.#base.kindOf(path);
    return isOnlyHere ? childOf(this.identityOf(folderOf(path)), nameOf(path)) : this.#base.identityOf(path);
  }

  read(path: string): Buffer {
    const buffer = this.#buffers.get(path);
    if (!buffer) return this.#base.read(path);
    checkSize(buffer.length);
    return buffer;
  }

  #buffersBelow(folder: string): string[] {
    return [...this.#buffers.keys()].filter((path) => path !== folder && isWithin(folder, path));
  }
}
