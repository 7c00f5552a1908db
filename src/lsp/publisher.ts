// Pushes diagnostics: for the open files at once, and for the others in slices between the editor's requests.
import type { Connection, Diagnostic } from 'vscode-languageserver';
import { explanationOf } from '../model/errors.js';
import type { Session } from '../session/session.js';
import type { Messenger } from './messenger.js';
import type { Projects } from './projects.js';
import { fileIn, toDiagnostic } from './protocol.js';

/** The files that are not open wait for this long a pause in the typing. */
const PAUSE_MS = 100;
const SLICE_MS = 5;

interface Published {
  uri: string;
  json: string;
}

function notesOf(session: Session): string[] {
  try {
    return session.notes().map((note) => `${note}.`);
  } catch (error) {
    // Many a folder has neither requirements nor tags, and that is no news.
    return [explanationOf(error)];
  }
}

export class Publisher {
  readonly #connection: Connection;
  readonly #projects: Projects;
  readonly #messenger: Messenger;
  readonly #onDone: () => void;
  /** The files that have any, by their paths on this machine. */
  readonly #published = new Map<string, Published>();
  /** A round ends where it stands when another begins. */
  #round = 0;

  constructor(connection: Connection, projects: Projects, messenger: Messenger, onDone: () => void) {
    this.#connection = connection;
    this.#projects = projects;
    this.#messenger = messenger;
    this.#onDone = onDone;
  }

  /** Begins a round over all files, since any change may show in any of them. */
  refresh(): void {
    const round = ++this.#round;
    const steps = this.#steps();
    const goOn = (): void => {
      const until = performance.now() + SLICE_MS;
      while (round === this.#round) {
        const { done, value } = steps.next();
        if (done) return;
        if (value === 'pause') return void setTimeout(goOn, PAUSE_MS);
        if (value === 'send' || performance.now() > until) return void setImmediate(goOn);
      }
    };
    setImmediate(goOn);
  }

  *#steps(): Generator<'send' | 'pause' | undefined, void> {
    const projects = this.#projects;
    const failed = new Set<Session>();
    const checked = new Set<string>();
    const attempt = <T>(session: Session, ask: () => T): T | undefined => {
      try {
        return failed.has(session) ? undefined : ask();
      } catch (error) {
        failed.add(session);
        this.#messenger.failed(session, error);
        return undefined;
      }
    };
    const check = (file: string, isEdited = false): void => {
      const owner = projects.ownerOf(file);
      const found = owner && attempt(owner.session, () => owner.session.diagnostics(owner.path));
      checked.add(file);
      this.#publish(file, found?.map(toDiagnostic) ?? [], isEdited && found !== undefined);
    };

    for (const [index, file] of projects.openFiles.entries()) {
      check(file, index === 0);
      yield 'send';
    }
    yield 'pause';
    for (const session of projects.sessions) {
      for (const path of attempt(session, () => session.files()) ?? []) {
        const file = fileIn(session, path);
        if (!checked.has(file) && projects.isShown(file)) check(file);
        yield;
      }
      if (!failed.has(session)) this.#messenger.checked(session, notesOf(session));
    }
    for (const file of [...this.#published.keys()]) if (!checked.has(file)) this.#publish(file, [], false);
    this.#onDone();
  }

  /** An editor moves the marks of a file as it is edited, so there they are sent again even if they are the same. */
  #publish(file: string, diagnostics: Diagnostic[], always: boolean): void {
    const before = this.#published.get(file);
    if (!before && diagnostics.length === 0 && !always) return;
    const now = { uri: this.#projects.uriOf(file), json: JSON.stringify(diagnostics) };
    if (!always && before?.json === now.json && before.uri === now.uri) return;
    if (diagnostics.length > 0) this.#published.set(file, now);
    else this.#published.delete(file);
    // An editor may spell a file's address otherwise than we did before it was opened.
    if (before && before.uri !== now.uri) void this.#connection.sendDiagnostics({ uri: before.uri, diagnostics: [] });
    const version = this.#projects.openFile(file)?.version;
    void this.#connection.sendDiagnostics({ uri: now.uri, version, diagnostics });
  }
}
