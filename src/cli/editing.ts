import { RULES } from '../../rules/index.js';
import { EditSession } from '../editing/session.js';
import type { ProjectOptions } from '../engine/options.js';
import { assertCheckable } from '../engine/readiness.js';
import { type Snapshot, Workspace } from '../engine/workspace.js';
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
