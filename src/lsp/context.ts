import type { Connection, Location as LspLocation } from 'vscode-languageserver';
import { TraceLintError } from '../model/errors.js';
import type { Session } from '../session/session.js';
import type { Location } from '../session/views.js';
import type { Client } from './capabilities.js';
import type { Messenger } from './messenger.js';
import type { FileInProject, Projects } from './projects.js';
import { toRange } from './protocol.js';

/** What the handlers of requests share. */
export interface Context {
  connection: Connection;
  projects: Projects;
  messenger: Messenger;
  client: Client;
  /** Looks at the disk now. */
  catchUp: () => void;
}

/** A project that cannot be opened has had its message, and answers nothing. */
export function ifOpen<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof TraceLintError) return undefined;
    throw error;
  }
}

/** Asks the project of a file, if it has one. */
export function askAbout<T>({ projects }: Context, uri: string, ask: (file: FileInProject) => T | undefined): T | null {
  const file = projects.at(uri);
  return (file && ifOpen(() => ask(file))) ?? null;
}

export const toLocation = ({ projects }: Context, session: Session, location: Location): LspLocation => ({
  uri: projects.uriIn(session, location.path),
  range: toRange(location),
});
