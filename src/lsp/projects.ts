// The sessions of an editor: one for each project that a workspace folder or an open file lies in.
import path from 'node:path';
import { CONFIG_FILE } from '../config/load.js';
import { findUp, holds } from '../files/git-root.js';
import { findRoot } from '../files/root.js';
import { Session, type SessionOptions } from '../session/session.js';
import { fileIn, fileOf, uriOfFile } from './protocol.js';

export interface OpenFile {
  /** As the editor spells it. */
  uri: string;
  text: string;
  version: number;
}

export interface FileInProject {
  session: Session;
  path: string;
}

export class Projects {
  readonly #options: SessionOptions;
  #folders: readonly string[] = [];
  /** By their paths on this machine. The one changed last comes last. */
  readonly #open = new Map<string, OpenFile>();
  /** By the folder that each was asked for. */
  #sessions = new Map<string, Session>();

  constructor(options: SessionOptions) {
    this.#options = options;
  }

  get folders(): readonly string[] {
    return this.#folders;
  }

  get sessions(): Session[] {
    return [...this.#sessions.values()];
  }

  /** The one changed last comes first. */
  get openFiles(): string[] {
    return [...this.#open.keys()].reverse();
  }

  setFolders(folders: readonly string[]): void {
    this.#folders = folders;
    this.#settle();
  }

  /** With no `content`, the file was closed. */
  setOpen(uri: string, content?: Omit<OpenFile, 'uri'>): void {
    const file = fileOf(uri);
    if (file === undefined) return;
    const wasOpen = this.#open.delete(file);
    if (content) this.#open.set(file, { uri, ...content });
    if (!wasOpen || !content) this.#settle();
    for (const session of this.sessions) session.setBuffer(session.pathOf(file), content?.text);
  }

  /** Catches up with the disk, and says whether anything had changed. A new config or repository may move a root. */
  look(): boolean {
    const before = this.sessions;
    this.#settle();
    const changes = this.sessions.map((session) => !before.includes(session) || session.filesChanged());
    return changes.includes(true) || before.length !== changes.length;
  }

  /** The innermost project that holds a file. */
  ownerOf(file: string): FileInProject | undefined {
    const [session] = this.sessions
      .filter(({ root }) => holds(root, file))
      .sort((a, b) => b.root.length - a.root.length);
    return session && { session, path: session.pathOf(file) };
  }

  at(uri: string): FileInProject | undefined {
    const file = fileOf(uri);
    return file === undefined ? undefined : this.ownerOf(file);
  }

  /** A project may reach beyond the folders that the user opened, and its findings there are not theirs. */
  isShown(file: string): boolean {
    return this.#folders.length === 0 || this.#open.has(file) || this.#folders.some((folder) => holds(folder, file));
  }

  openFile(file: string): OpenFile | undefined {
    return this.#open.get(file);
  }

  uriOf(file: string): string {
    return this.#open.get(file)?.uri ?? uriOfFile(file);
  }

  uriIn(session: Session, projectPath: string): string {
    return this.uriOf(fileIn(session, projectPath));
  }

  /** A file outside every folder brings its project, but only one that a config or git marks: never a home folder. */
  #roots(): Set<string> {
    const roots = new Set(this.#folders.map((folder) => findRoot(folder, [])));
    for (const file of this.#open.keys()) {
      const isHeld = [...roots].some((root) => holds(root, file));
      const marked = isHeld ? undefined : findUp(path.dirname(file), CONFIG_FILE, '.git');
      if (marked !== undefined) roots.add(marked);
    }
    return roots;
  }

  #settle(): void {
    const before = this.#sessions;
    this.#sessions = new Map([...this.#roots()].map((root) => [root, before.get(root) ?? this.#start(root)]));
    for (const [root, session] of before) if (!this.#sessions.has(root)) session.dispose();
  }

  #start(root: string): Session {
    const session = new Session({ ...this.#options, cwd: root });
    for (const [file, { text }] of this.#open) session.setBuffer(session.pathOf(file), text);
    return session;
  }
}
