import { rename } from '../editing/rename.js';
import { renameDuplicate } from '../editing/rename-duplicate.js';
import type { Workspace } from '../engine/workspace.js';
import { TraceLintError } from '../model/errors.js';
import { count } from '../model/words.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { listOfPlaces, openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';
import { placeNamed } from './places.js';

function lineNamed(workspace: Workspace, written: string): { path: string; line: number } {
  const { path, spot } = placeNamed(workspace, written);
  if (!spot || !('line' in spot)) throw new TraceLintError(`--at takes FILE:LINE, and not "${written}".`);
  return { path, line: spot.line };
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'rename',
    io,
    'rename REQ.01.27.02 REQ.01.27.05',
    'rename REQ-01 REQ-07 --dry-run',
    'rename 002-export/FR-001 FR-010',
    'rename REQ-004 REQ-005 --at docs/export.md:3',
  )
    .argument('<old>', 'an element, a keyed ID or a document')
    .argument('<new>', 'its new ID')
    .option(
      '--at <file:line>',
      'where an ID is defined twice: the one to rename, with the tags that git shows to be its own',
    )
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [from = '', to = ''],
  } = parse<ProjectFlags & DryRunFlag & { at?: string }>(withProjectFlags(command), args);
  const { session } = openForEditing(io, flags);
  const { left, captured, unsure, doubt } =
    flags.at === undefined
      ? { ...rename(session, from, to), unsure: [], doubt: undefined }
      : renameDuplicate(session, from, to, lineNamed(session.workspace, flags.at));
  conclude(io, session, flags, `Renamed ${from} to ${to} in ${count(session.draft.changes().length, 'file')}.`);
  const leftHeading = `Left ${count(left.length, 'mention')} in strings, paths, unchecked files or unclear scopes`;
  (flags.dryRun ? io.err : io.out)(listOfPlaces(session, leftHeading, left));
  const unsureHeading = `Left ${count(unsure.length, 'line')} that may mean either; check each`;
  (flags.dryRun ? io.err : io.out)(listOfPlaces(session, unsureHeading, unsure));
  if (doubt !== undefined) io.err(`trace-lint: ${doubt}\n`);
  const warning = `trace-lint: warning: ${count(captured.length, 'tag')} already named the new ID, and will count for it`;
  io.err(listOfPlaces(session, warning, captured));
  return 0;
}
