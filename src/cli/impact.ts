import { summariseChange } from '../analysis/change-summary.js';
import { impactFor } from '../analysis/impact-query.js';
import { submoduleNotes } from '../engine/unread.js';
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { endsOf } from '../files/git-history.js';
import { TraceLintError } from '../model/errors.js';
import { requirementGapsIn } from '../model/gaps.js';
import { changeMarkdown, changeText } from '../reporters/change-summary.js';
import { impactText, untracedNote } from '../reporters/impact.js';
import { jsonReport } from '../reporters/json.js';
import { printable } from '../reporters/terminal.js';
import { once } from '../support/lazy.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { openProject, warnOfUnread } from './open-project.js';
import { assertWritable, deliver, OUTPUT_FLAG } from './output.js';

interface Flags extends ProjectFlags {
  since?: string;
  format: 'text' | 'json' | 'tests' | 'markdown';
  output?: string;
}

/** The project at a commit. What could not be read there may hide a change, so it is said. */
function projectAt(io: Io, workspace: Workspace, revision: string): Snapshot {
  const snapshot = workspace.readAt(revision);
  const failures = snapshot.discovery.failed.map(
    ({ path, reason }) => `${workspace.shown(path)} was not read: ${reason}`,
  );
  const unread = requirementGapsIn(snapshot.project).map(
    ({ file, message }) => `${workspace.shown(file.path)}: ${message.replace(/\.$/, '')}`,
  );
  for (const gap of [...failures, ...unread, ...submoduleNotes(workspace, snapshot)])
    io.err(`trace-lint: ${printable(`at ${revision}, ${gap}`)}.\n`);
  return snapshot;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'impact',
    io,
    'impact REQ-042',
    'impact src/pay.ts',
    'impact --since main... --format markdown',
    'impact --since v1.0..v1.1 --format markdown',
    'impact --since main... --format tests | xargs -r npx vitest run',
  )
    .argument('[ids-or-files...]', 'the IDs, files or folders to follow')
    .option(
      '--since <git-ref>',
      'follow all that has changed since a commit; "main..." is where you branched, and "v1..v2" compares two',
    )
    .addOption(formatOption('text', 'json', 'tests', 'markdown'))
    .option(...OUTPUT_FLAG);
  const { flags, operands: names } = parse<Flags>(withProjectFlags(command), args);
  const { since, format } = flags;
  if (names.length === 0 && since === undefined)
    throw new TraceLintError('Name an ID or a file, or give --since GIT-REF.');
  if (format === 'markdown' && (since === undefined || names.length > 0))
    throw new TraceLintError('--format markdown sums up a change: give --since GIT-REF, and no ID or file.');
  const opened = openProject(io, flags);
  const { workspace, snapshot } = opened;
  assertWritable(io, opened, flags.output);
  const { from, to } = since === undefined ? { from: undefined, to: undefined } : endsOf(since);
  const before = from === undefined ? undefined : projectAt(io, workspace, from);
  const after = to === undefined ? snapshot : projectAt(io, workspace, to);
  if (to === undefined) warnOfUnread(io, opened);
  const { trees, summary, changes } = impactFor(workspace, after, names, before);
  if (format === 'tests' && summary.untraced.length > 0) io.err(`trace-lint: ${untracedNote(summary.untraced)}\n`);
  const isRelease = to !== undefined;
  const change = once(
    () =>
      before &&
      changes &&
      summariseChange(
        before.project,
        after.project,
        { changes, touched: summary.touched },
        (path) => workspace.shown(path),
        isRelease,
      ),
  );
  deliver(io, flags.output, (paint) => {
    if (format === 'tests') return summary.tests.map((file) => `${printable(file.replace(/^-/, './-'))}\n`).join('');
    const words = change();
    if (format === 'json') return jsonReport({ ...summary, ...(words && { change: words }) });
    if (format === 'markdown' && words) return changeMarkdown(words, summary, from ?? '', to);
    return (words ? changeText(words, paint) : '') + impactText(trees, summary, paint);
  });
  return 0;
}
