import { rename } from '../editing/rename.js';
import { count } from '../model/words.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { listOfPlaces, openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'rename',
    io,
    'rename REQ.01.27.02 REQ.01.27.05',
    'rename REQ-01 REQ-07 --dry-run',
    'rename 002-export/FR-001 FR-010',
  )
    .argument('<old>', 'an element, a keyed ID or a document')
    .argument('<new>', 'its new ID')
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [from = '', to = ''],
  } = parse<ProjectFlags & DryRunFlag>(withProjectFlags(command), args);
  const { session } = openForEditing(io, flags);
  const { left, captured } = rename(session, from, to);
  conclude(io, session, flags, `Renamed ${from} to ${to} in ${count(session.draft.changes().length, 'file')}.`);
  const leftHeading = `Left ${count(left.length, 'mention')} in strings, paths, unchecked files or unclear scopes`;
  (flags.dryRun ? io.err : io.out)(listOfPlaces(session, leftHeading, left));
  const warning = `trace-lint: warning: ${count(captured.length, 'tag')} already named the new ID, and will count for it`;
  io.err(listOfPlaces(session, warning, captured));
  return 0;
}
