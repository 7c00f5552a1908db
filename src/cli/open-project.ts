import { RULES } from '../../rules/index.js';
import { describeGaps } from '../engine/gaps.js';
import { locate } from '../engine/named-paths.js';
import type { ProjectOptions } from '../engine/options.js';
import { assertCheckable } from '../engine/readiness.js';
import { type Snapshot, Workspace } from '../engine/workspace.js';
import { type Gap, unreadPartOf } from '../model/gaps.js';
import { printable, printableLines } from '../reporters/terminal.js';
import { type DryRunFlag, recoverUnfinished } from './changes.js';
import type { Io } from './io.js';
import { withProgress } from './progress.js';

export interface Opened {
  workspace: Workspace;
  snapshot: Snapshot;
}

/** Comes before anything is read, since an unfinished change may have reached the config too. */
export function recoverProject(io: Io, options: ProjectOptions & DryRunFlag): void {
  // The index is not the working tree, and reading it must touch no file.
  if (!options.staged) recoverUnfinished(io, locate({ ...options, cwd: io.cwd }).root, options);
}

export function openProject(io: Io, options: ProjectOptions & DryRunFlag): Opened {
  recoverProject(io, options);
  const workspace = new Workspace({ ...options, cwd: io.cwd }, RULES);
  const snapshot = withProgress(io, (onProgress) => workspace.readOnce({ onProgress }));
  assertCheckable(workspace, snapshot);
  return { workspace, snapshot };
}

export function warnOfGaps(io: Io, workspace: Workspace, gaps: readonly Gap[], consequence: string): void {
  if (gaps.length > 0) io.err(`trace-lint: ${printableLines(describeGaps(workspace, gaps, consequence))}\n`);
}

/** For commands that print no findings: what could not be read must not pass in silence. */
export function warnOfUnread(io: Io, { workspace, snapshot }: Opened): void {
  for (const file of snapshot.project.files) {
    const problem = unreadPartOf(snapshot.project, file);
    if (problem) io.err(`trace-lint: ${printable(`${workspace.shown(file.path)}: ${problem.message}`)}\n`);
  }
}
