// Changes held in memory, on top of the files as they are. A draft can be read and linted like any file system.
import { fittedToRst } from '../formats/pages/rst-edits.js';
import { whyReadOnly } from '../model/data-formats.js';
import type { TextEdit } from '../model/edits.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { childOf, extensionOf, folderOf, nameOf } from '../model/paths.js';
import { compareText } from '../model/text.js';
import { decode, editBytes } from './encoding.js';
import type { Entry, EntryKind, FileSystem } from './file-system.js';

/** One file's change. A new file has no `from`; a moved one has a `from` that is not its `to`. */
export interface Change {
  from: { path: string; bytes: Buffer } | undefined;
  to: { path: string; bytes: Buffer };
}

export class Draft implements FileSystem {
  readonly root: string;
  readonly #base: FileSystem;
  /** By the path that each file has now. */
  #changes = new Map<string, Change>();
  #vacated = new Set<string>();
  /** The bytes as first read: edits are worked out from them, and the writer checks that they still stand. */
  readonly #firstRead = new Map<string, Buffer>();
  /** The names that the draft has added to each folder. */
  #added = new Map<string, Set<string>>();
  #leftFolders = new Set<string>();

  constructor(base: FileSystem) {
    this.#base = base;
    this.root = base.root;
  }

  list(folder: string): readonly Entry[] {
    const added = this.#added.get(folder);
    if (!added && !this.#leftFolders.has(folder)) return this.#base.list(folder);
    const listed = this.#base.kindOf(folder) === 'folder' ? this.#base.list(folder) : [];
    const kept = listed.filter(
      ({ name, kind }) => !added?.has(name) && (kind === 'link' || this.kindOf(childOf(folder, name))),
    );
    const fresh = [...(added ?? [])].flatMap((name): Entry[] => {
      const kind = this.kindOf(childOf(folder, name));
      return kind ? [{ name, kind }] : [];
    });
    return [...kept, ...fresh];
  }

  kindOf(path: string): EntryKind | undefined {
    if (this.#changes.has(path)) return 'file';
    if (this.#vacated.has(path)) return undefined;
    // A folder goes when the last file leaves it.
    if (path !== '' && (this.#added.has(path) || this.#leftFolders.has(path)))
      return this.list(path).length > 0 ? 'folder' : undefined;
    return this.#base.kindOf(path);
  }

  identityOf(path: string): string {
    return this.#base.kindOf(path)
      ? this.#base.identityOf(path)
      : childOf(this.identityOf(folderOf(path)), nameOf(path));
  }

  read(path: string): Buffer {
    const bytes = this.peek(path);
    if (!this.#changes.has(path)) this.#firstRead.set(path, bytes);
    return bytes;
  }

  /** Reads a file that will not be changed, and so need not be held. */
  peek(path: string): Buffer {
    return this.#changes.get(path)?.to.bytes ?? this.#firstRead.get(path) ?? this.#base.read(path);
  }

  /** Returns a function that brings the draft back to what it is now, as often as it is called. */
  checkpoint(): () => void {
    const [changes, vacated, leftFolders] = [[...this.#changes], [...this.#vacated], [...this.#leftFolders]];
    const added = [...this.#added].map(([folder, names]) => [folder, [...names]] as const);
    return () => {
      this.#changes = new Map(changes);
      this.#vacated = new Set(vacated);
      this.#leftFolders = new Set(leftFolders);
      this.#added = new Map(added.map(([folder, names]) => [folder, new Set(names)]));
    };
  }

  /** Edits a file. The offsets are into its text as the draft now has it. */
  edit(path: string, edits: readonly TextEdit[]): void {
    if (edits.length === 0) return;
    try {
      const refusal = whyReadOnly(path);
      if (refusal !== undefined) throw new Error(refusal);
      const bytes = this.read(path);
      const fitted = extensionOf(path) === 'rst' ? fittedToRst(decode(bytes), edits) : edits;
      this.#put(path, this.#originOf(path), editBytes(bytes, fitted));
    } catch (error) {
      throw new TraceLintError(`${path} cannot be changed: ${causeOf(error)}. Nothing was written.`);
    }
  }

  /** Adds a file, and never replaces one. */
  create(path: string, content: string | Buffer): void {
    this.#assertFree(path);
    this.#put(path, undefined, Buffer.from(content));
  }

  /** Adds a file, or replaces all its content. */
  write(path: string, content: string): void {
    if (this.kindOf(path) === 'file') this.#put(path, this.#originOf(path), Buffer.from(content));
    else this.create(path, content);
  }

  move(from: string, to: string): void {
    this.#assertFree(to);
    const [origin, bytes] = [this.#originOf(from), this.read(from)];
    this.#changes.delete(from);
    this.#vacated.add(from);
    for (let path = from; path !== '';) this.#leftFolders.add((path = folderOf(path)));
    this.#put(to, origin, bytes);
  }

  /** What differs from the files as they were, in path order. */
  changes(): Change[] {
    const changed = [...this.#changes.values()].filter(
      ({ from, to }) => from?.path !== to.path || !from.bytes.equals(to.bytes),
    );
    return changed.sort((a, b) => compareText(a.to.path, b.to.path));
  }

  #assertFree(path: string): void {
    if (this.kindOf(path)) throw new TraceLintError(`${path} already exists. Nothing was written.`);
  }

  #originOf(path: string): Change['from'] {
    const change = this.#changes.get(path);
    return change ? change.from : { path, bytes: this.read(path) };
  }

  #put(path: string, from: Change['from'], bytes: Buffer): void {
    const isNew = !this.kindOf(path);
    this.#changes.set(path, { from, to: { path, bytes } });
    this.#vacated.delete(path);
    for (let at = path; isNew && at !== ''; at = folderOf(at)) {
      this.#added.set(folderOf(at), (this.#added.get(folderOf(at)) ?? new Set<string>()).add(nameOf(at)));
      if (this.#base.kindOf(folderOf(at)) && !this.#leftFolders.has(folderOf(at))) break;
    }
  }
}
