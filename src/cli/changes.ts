// How the commands that edit finish: they write their draft, or show it.
import type { Workspace } from '../engine/workspace.js';
import type { Draft } from '../files/draft.js';
import { Journal, JOURNAL_FOLDER, type Recovery } from '../files/journal.js';
import { writeChanges } from '../files/writer.js';
import { TraceLintError } from '../model/errors.js';
import { count } from '../model/words.js';
import { diffReport } from '../reporters/diff.js';
import { painter, printableLines } from '../reporters/terminal.js';
import type { Io } from './io.js';

export interface DryRunFlag {
  dryRun?: true;
}

export const DRY_RUN_FLAG = ['--dry-run', 'print the changes as a diff, and write nothing'] as const;

/** Writes a draft and prints `done`; or, for a dry run, prints the diff. */
export function conclude(
  io: Io,
  { workspace, draft }: { workspace: Workspace; draft: Draft },
  { dryRun }: DryRunFlag,
  done?: string,
): void {
  const changes = draft.changes();
  if (dryRun) {
    io.out(diffReport(changes, (path) => workspace.shown(path), painter(io.colour)));
    io.err(`Dry run: ${count(changes.length, 'file')} would change.\n`);
  } else {
    writeChanges(workspace.root, changes);
    if (done !== undefined) io.out(`${printableLines(done)}\n`);
  }
}

function accountOf({ stage, restored }: Recovery): string {
  if (stage === 'completed') return 'stopped after it had completed its change, which stands';
  if (stage === 'unknown') return 'stopped just before or just after a change, so nothing needed restoring';
  if (restored > 0)
    return `stopped half-way through a change, which is now undone (${count(restored, 'file')} restored)`;
  return 'stopped without making its change, and every file is as it was';
}

/** Undoes a change that an earlier run did not finish. */
export function recoverUnfinished(io: Io, root: string, { dryRun }: DryRunFlag): void {
  const journal = new Journal(root);
  if (!journal.exists) return;
  if (dryRun)
    throw new TraceLintError(
      `${JOURNAL_FOLDER} shows an unfinished change. Run trace-lint without --dry-run to settle it.`,
    );
  io.err(`trace-lint: an earlier run ${accountOf(journal.recover())}.\n`);
}
