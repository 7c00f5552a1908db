import { RULES } from '../../rules/index.js';
import type { Leftover } from '../editing/leftovers.js';
import { EditSession } from '../editing/session.js';
import type { ProjectOptions } from '../engine/options.js';
import { assertCheckable } from '../engine/readiness.js';
import { type Snapshot, Workspace } from '../engine/workspace.js';
import { printable } from '../reporters/terminal.js';
import type { DryRunFlag } from './changes.js';
import type { Io } from './io.js';
import { recoverProject } from './open-project.js';

export function openForEditing(
  io: Io,
  options: ProjectOptions & DryRunFlag,
  mayBeEmpty = false,
): { session: EditSession; snapshot: Snapshot } {
  recoverProject(io, options);
  const session = new EditSession(new Workspace({ ...options, cwd: io.cwd }, RULES));
  // A damaged baseline must stop the run before anything is written, not after.
  session.workspace.baseline();
  const snapshot = session.read();
  if (!mayBeEmpty) assertCheckable(session.workspace, snapshot);
  return { session, snapshot };
}

/** A heading, and a line for each place; or nothing, if there are none. */
export function listOfPlaces({ workspace }: EditSession, heading: string, places: readonly Leftover[]): string {
  const lines = places.map(({ path, line, text }) => {
    const place = line === undefined ? workspace.shown(path) : `${workspace.shown(path)}:${line}`;
    return `  ${printable(`${place}  ${text}`)}\n`;
  });
  return lines.length > 0 ? `${heading}:\n${lines.join('')}` : '';
}
