// Pushes diagnostics: for the open files at once, and for the others in slices between the editor's requests.
import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic } from 'vscode-languageserver';
import { explanationOf } from '../model/errors.js';
import type { Session } from '../session/session.js';
import type { Context } from './context.js';
import type { FileInProject } from './projects.js';
import { toDiagnostic } from './protocol.js';

/** The files that are not open wait for this long a pause in the typing. */
const PAUSE_MS = 100;
const SLICE_MS = 5;

interface Published {
  uris: string[];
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

// Implements: REQ.83.27.05
export class Publisher {
  readonly #context: Context;
  readonly #onDone: () => void;
  /** The files that have any, by their real paths. */
  readonly #published = new Map<string, Published>();
  /** A round ends where it stands when another begins. */
  #round = 0;

  constructor(context: Context, onDone: () => void) {
    this.#context = context;
    this.#onDone = onDone;
  }

  stop(): void {
    this.#round++;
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
    const { projects, messenger } = this.#context;
    for (const session of projects.sessions) messenger.unfinished(session);
    const failed = new Set<Session>();
    const checked = new Set<string>();
    const attempt = <T>(session: Session, ask: () => T): T | undefined => {
      try {
        return failed.has(session) ? undefined : ask();
      } catch (error) {
        failed.add(session);
        messenger.failed(session, error);
        return undefined;
      }
    };
    const check = (file: string, isEdited = false): void => {
      const owner = projects.ownerOf(file);
      const found = owner && attempt(owner.session, () => owner.session.diagnostics(owner.path));
      checked.add(file);
      this.#publish(file, owner, found?.map(toDiagnostic) ?? [], isEdited && found !== undefined);
    };

    for (const [index, file] of projects.openFiles.entries()) {
      check(file, index === 0);
      yield 'send';
    }
    yield 'pause';
    for (const session of projects.sessions) {
      for (const path of attempt(session, () => session.files()) ?? []) {
        const file = session.realPathOf(path);
        if (!checked.has(file) && projects.isShown(session, path)) check(file);
        yield;
      }
      if (!failed.has(session)) messenger.checked(session, notesOf(session));
    }
    for (const file of [...this.#published.keys()]) if (!checked.has(file)) this.#publish(file, undefined, [], false);
    this.#onDone();
  }

  /** An editor moves the marks of a file as it is edited, so there they are sent again even if they are the same. */
  #publish(file: string, owner: FileInProject | undefined, diagnostics: Diagnostic[], always: boolean): void {
    const { connection, client } = this.#context;
    const before = this.#published.get(file);
    if (!before && diagnostics.length === 0 && !always) return;
    const addresses = this.#addressesOf(file, owner);
    const now = { uris: addresses.map(({ uri }) => uri), json: JSON.stringify(diagnostics) };
    if (!always && isDeepStrictEqual(before, now)) return;
    if (diagnostics.length > 0) this.#published.set(file, now);
    else this.#published.delete(file);
    // An editor may spell a file's address otherwise than we did before it was opened.
    const dropped = before?.uris.filter((uri) => !now.uris.includes(uri)) ?? [];
    for (const uri of dropped) void connection.sendDiagnostics({ uri, diagnostics: [] });
    for (const { uri, version } of addresses)
      void connection.sendDiagnostics({
        uri,
        version: client.takesDiagnosticVersions ? version : undefined,
        diagnostics,
      });
  }

  #addressesOf(file: string, owner: FileInProject | undefined): { uri: string; version?: number }[] {
    const { projects } = this.#context;
    const open = projects.openCopiesOf(file);
    return open.length > 0 || !owner ? open : [{ uri: projects.uriIn(owner.session, owner.path) }];
  }
}
