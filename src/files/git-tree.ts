// The files as git holds them, in the index or in a commit. The working tree is not touched.
import { addTo, unique } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import { childOf, folderOf, isOutside, joinPath, nameOf } from '../model/paths.js';
import { checkSize, diskAt, type Entry, type EntryKind, type FileSystem, projectPath } from './file-system.js';
import { gitRootOf } from './git-root.js';
import { askGit, git, readObjects } from './git.js';

const [LINK, SUBMODULE] = ['120000', '160000'];
const MOST_HOPS = 40;

interface Blob {
  mode: string;
  id: string;
}

class GitTree implements FileSystem {
  readonly root: string;
  readonly isFromGit = true;
  readonly #top: string;
  readonly #prefix: string;
  /** What lies outside the repository, or in a submodule, is on disk only. */
  readonly #disk: FileSystem;
  readonly #blobs: ReadonlyMap<string, Blob>;
  readonly #folders = new Map<string, Entry[]>([['', []]]);
  readonly #contents = new Map<string, Buffer>();

  constructor(root: string, top: string, blobs: ReadonlyMap<string, Blob>) {
    [this.root, this.#top, this.#prefix, this.#disk, this.#blobs] = [
      root,
      top,
      projectPath(top, root),
      diskAt(top),
      blobs,
    ];
    for (const [path, { mode }] of blobs)
      this.#enter(path, mode === LINK ? 'link' : mode === SUBMODULE ? 'folder' : 'file');
  }

  list(folder: string): readonly Entry[] {
    const { path, onDisk } = this.#resolve(folder);
    return onDisk ? this.#disk.list(path) : (this.#folders.get(path) ?? []);
  }

  kindOf(file: string): EntryKind | undefined {
    const { path, onDisk } = this.#resolve(file);
    if (onDisk) return this.#disk.kindOf(path);
    return this.#folders.has(path)
      ? 'folder'
      : this.#blobs.has(path) && this.#blobs.get(path)?.mode !== LINK
        ? 'file'
        : undefined;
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

  prefetch(files: readonly string[]): void {
    const blobs = files
      .map((file) => this.#resolve(file))
      .flatMap(({ path, onDisk }) => (onDisk ? [] : (this.#blobs.get(path) ?? [])));
    this.#fetch(blobs);
  }

  #fetch(blobs: readonly Blob[]): void {
    const wanted = unique(blobs.map(({ id }) => id)).filter((id) => !this.#contents.has(id));
    if (wanted.length > 0) for (const [id, bytes] of readObjects(this.#top, wanted)) this.#contents.set(id, bytes);
  }

  #contentOf(path: string): Buffer {
    const blob = this.#blobs.get(path);
    if (blob) this.#fetch([blob]);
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
      path = childOf(path, name);
      const mode = this.#blobs.get(path)?.mode;
      if (isOutside(path) || mode === SUBMODULE) return { path: joinPath(path, ...rest), onDisk: true };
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

function topOf(root: string, purpose: string): string {
  const top = gitRootOf(root);
  if (top === undefined) throw new TraceLintError(`${purpose} needs a git repository, and ${root} is not in one.`);
  return top;
}

/** Records of the form `field field field<tab>path`. */
function records(output: Buffer): { fields: string[]; path: string }[] {
  return output
    .toString()
    .split('\0')
    .filter(Boolean)
    .map((record) => {
      const tab = record.indexOf('\t');
      return { fields: record.slice(0, tab).split(' '), path: record.slice(tab + 1) };
    });
}

/** What would be committed. */
export function stagedTree(root: string): FileSystem {
  const top = topOf(root, '--staged');
  const entries = records(git(top, ['ls-files', '--stage', '-z']));
  const conflict = entries.find(({ fields }) => fields[2] !== '0');
  if (conflict) throw new TraceLintError(`${conflict.path} has a merge conflict. Resolve it first.`);
  return new GitTree(root, top, new Map(entries.map(({ fields: [mode = '', id = ''], path }) => [path, { mode, id }])));
}

export function committedTree(root: string, revision: string): FileSystem {
  const top = topOf(root, `Reading ${revision}`);
  const tree = askGit(top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{tree}`);
  if (tree === undefined) throw new TraceLintError(`git knows no commit "${revision}".`);
  const entries = records(git(top, ['ls-tree', '-r', '-z', tree]));
  return new GitTree(
    root,
    top,
    new Map(entries.map(({ fields: [mode = '', , id = ''], path }) => [path, { mode, id }])),
  );
}
