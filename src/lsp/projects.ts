// The sessions of an editor: one for each project that a workspace folder or an open file lies in.
// A `file` is a real path, since an editor may reach one file by several. Only addresses are as it spells them.
import path from 'node:path';
import { CONFIG_FILE } from '../config/load.js';
import { findUp, holds } from '../files/git-root.js';
import { realPathOf } from '../files/real-path.js';
import { findRoot } from '../files/root.js';
import { unique } from '../model/collections.js';
import { Session, type SessionOptions } from '../session/session.js';
import { fileIn, fileOf, uriOfFile } from './protocol.js';

export interface OpenFile {
  uri: string;
  file: string;
  text: string;
  version: number;
}

export interface FileInProject {
  session: Session;
  path: string;
}

interface Folder {
  spelled: string;
  real: string;
}

function realFileOf(uri: string): string | undefined {
  const spelled = fileOf(uri);
  return spelled === undefined ? undefined : realPathOf(spelled);
}

/** The innermost project that holds a file, or else one that reads it through a link. */
function ownerAmong(sessions: readonly Session[], file: string): Session | undefined {
  const [innermost] = sessions.filter(({ root }) => holds(root, file)).sort((a, b) => b.root.length - a.root.length);
  return innermost ?? sessions.find((session) => holds(session.root, fileIn(session, session.pathOfReal(file))));
}

export class Projects {
  readonly #options: SessionOptions;
  #folders: readonly Folder[] = [];
  /** By the paths that their addresses spell, since `C:` and `c%3A` are one. The one changed last comes last. */
  readonly #open = new Map<string, OpenFile>();
  /** By the folder that each was asked for. */
  #sessions = new Map<string, Session>();

  constructor(options: SessionOptions) {
    this.#options = options;
  }

  /** As the editor spells them. */
  get folders(): string[] {
    return this.#folders.map(({ spelled }) => spelled);
  }

  get sessions(): Session[] {
    return [...this.#sessions.values()];
  }

  /** The one changed last comes first. */
  get openFiles(): string[] {
    return unique([...this.#open.values()].reverse().map(({ file }) => file));
  }

  setFolders(folders: readonly string[]): void {
    this.#folders = folders.map((spelled) => ({ spelled, real: realPathOf(spelled) }));
    this.#settle();
  }

  /** With no `content`, the file was closed. */
  setOpen(uri: string, content?: Pick<OpenFile, 'text' | 'version'>): void {
    const spelled = fileOf(uri);
    if (spelled === undefined) return;
    // A file that was deleted, or renamed in case alone, is no longer stored as it was when it was opened.
    const key = [...this.#open].find(([, open]) => open.uri === uri)?.[0] ?? spelled;
    const file = this.#open.get(key)?.file ?? realPathOf(spelled);
    const wasOpen = this.#open.delete(key);
    if (content) this.#open.set(key, { uri, file, ...content });
    for (const session of this.sessions) session.setBufferOfReal(file, this.openFile(file)?.text);
    if (!wasOpen || !content) this.#settle();
  }

  /** Catches up with the disk, and says whether anything had changed. A new config, repository or link may move a root. */
  look(): boolean {
    const before = this.sessions;
    this.setFolders(this.folders);
    const changes = this.sessions.map((session) => !before.includes(session) || session.filesChanged());
    return changes.includes(true) || before.length !== changes.length;
  }

  ownerOf(file: string): FileInProject | undefined {
    const session = ownerAmong(this.sessions, file);
    return session && { session, path: session.pathOfReal(file) };
  }

  at(uri: string): FileInProject | undefined {
    const file = realFileOf(uri);
    return file === undefined ? undefined : this.ownerOf(file);
  }

  /** A project may reach beyond the folders that the user opened, and its findings there are not theirs. */
  isShown(session: Session, projectPath: string): boolean {
    return this.#folders.length === 0 || this.#folderOf(fileIn(session, projectPath)) !== undefined;
  }

  /** Of a file that is open under two addresses, the text that was changed last counts. */
  openFile(file: string): OpenFile | undefined {
    return this.#openAs(file).at(-1);
  }

  /** Each address under which a file is open with the text that counts. */
  openCopiesOf(file: string): OpenFile[] {
    const copies = this.#openAs(file);
    return copies.filter(({ text }) => text === copies.at(-1)?.text);
  }

  /** The address under which a file is open, or else the one that its workspace folder gives it. */
  uriIn(session: Session, projectPath: string): string {
    const open = this.openFile(session.realPathOf(projectPath));
    if (open) return open.uri;
    const inRoot = fileIn(session, projectPath);
    const folder = this.#folderOf(inRoot);
    return uriOfFile(folder ? path.join(folder.spelled, path.relative(folder.real, inRoot)) : inRoot);
  }

  #openAs(file: string): OpenFile[] {
    return [...this.#open.values()].filter((open) => open.file === file);
  }

  #folderOf(file: string): Folder | undefined {
    return this.#folders.find(({ real }) => holds(real, file));
  }

  #settle(): void {
    const before = this.#sessions;
    const now = new Map<string, Session>();
    const add = (root: string): void => void now.set(root, now.get(root) ?? before.get(root) ?? this.#start(root));
    for (const { real } of this.#folders) add(findRoot(real, []));
    // A file outside every folder brings its project, but only one that a config or git marks: never a home folder.
    for (const { file } of this.#open.values()) {
      if (ownerAmong([...now.values()], file)) continue;
      const marked = findUp(path.dirname(file), CONFIG_FILE, '.git');
      if (marked !== undefined) add(marked);
    }
    this.#sessions = now;
    for (const [root, session] of before) if (!now.has(root)) session.dispose();
  }

  #start(root: string): Session {
    const session = new Session({ ...this.#options, cwd: root });
    for (const { file, text } of this.#open.values()) session.setBufferOfReal(file, text);
    return session;
  }
}
