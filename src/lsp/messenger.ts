// Tells the user what stops a project from being checked, and logs what was left unchecked; each once.
import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { explanationOf } from '../model/errors.js';
import type { Session } from '../session/session.js';

/** Some editors make a link, even to a command, of `[text](target)` in a message. A file's name must stay text. */
const inert = (text: string): string => text.replaceAll('](', '] (');

export class Messenger {
  readonly #connection: Connection;
  readonly #failures = new WeakMap<Session, string>();
  readonly #notes = new WeakMap<Session, readonly string[]>();
  readonly #unfinished = new WeakMap<Session, string | undefined>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  show(type: MessageType, text: string): void {
    void this.#connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: `trace-lint: ${inert(text)}`,
    });
  }

  failed(session: Session, error: unknown): void {
    const cause = explanationOf(error);
    if (this.#failures.get(session) === cause) return;
    this.#failures.set(session, cause);
    this.show(MessageType.Error, `${session.root} is not checked. ${cause}`);
  }

  unfinished(session: Session): void {
    const change = session.unfinishedChange();
    const isKnown = this.#unfinished.get(session) === change?.message;
    this.#unfinished.set(session, change?.message);
    if (!change || isKnown) return;
    // A rename in the terminal beside the editor is no cause for alarm.
    if (change.isUnderWay) this.#connection.console.warn(change.message);
    else this.show(MessageType.Warning, change.message);
  }

  checked(session: Session, notes: readonly string[]): void {
    this.#failures.delete(session);
    const before = this.#notes.get(session) ?? [];
    this.#notes.set(session, notes);
    for (const note of notes) if (!before.includes(note)) this.#connection.console.warn(`${session.root}: ${note}`);
  }
}
