import { impactOf, impactOfChanges, summarise } from '../analysis/impact.js';
import { submoduleNotes } from '../engine/unread.js';
import type { Workspace } from '../engine/workspace.js';
import { committedTree } from '../files/git-tree.js';
import { TraceLintError } from '../model/errors.js';
import { findItem, type Project } from '../model/project.js';
import { impactText } from '../reporters/impact.js';
import { jsonReport } from '../reporters/json.js';
import { printable } from '../reporters/terminal.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { openProject, warnOfUnread } from './open-project.js';
import { deliver, OUTPUT_FLAG } from './output.js';

interface Flags extends ProjectFlags {
  since?: string;
  format: 'text' | 'json' | 'tests';
  output?: string;
}

/** The project at a commit. What could not be read there may hide a change, so it is said. */
function projectAt(io: Io, workspace: Workspace, revision: string): Project {
  const snapshot = workspace.read(committedTree(workspace.root, revision));
  const failures = snapshot.discovery.failed.map(
    ({ path, reason }) => `${workspace.shown(path)} was not read: ${reason}`,
  );
  for (const gap of [...failures, ...submoduleNotes(workspace, snapshot)])
    io.err(`trace-lint: ${printable(`at ${revision}, ${gap}`)}.\n`);
  return snapshot.project;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'impact',
    io,
    'impact REQ.01.27.02',
    'impact --since main --format tests | xargs -r npx vitest run',
  )
    .argument('[ids...]', 'the IDs to follow')
    .option('--since <git-ref>', 'follow every ID whose text has changed since a commit')
    .addOption(formatOption('text', 'json', 'tests'))
    .option(...OUTPUT_FLAG);
  const { flags, operands: ids } = parse<Flags>(withProjectFlags(command), args);
  if (ids.length === 0 && flags.since === undefined) throw new TraceLintError('Name an ID, or give --since GIT-REF.');
  const opened = openProject(io, flags);
  const {
    workspace,
    snapshot: { project },
  } = opened;
  warnOfUnread(io, opened);
  const shown = (file: string): string => workspace.shown(file);
  const before = flags.since === undefined ? undefined : projectAt(io, workspace, flags.since);
  const trees = [
    ...ids.map((id) => impactOf(project, findItem(project, id), shown)),
    ...(before ? impactOfChanges(before, project, shown) : []),
  ];
  const summary = summarise(trees);
  deliver(io, flags.output, (paint) => {
    if (flags.format === 'tests')
      return summary.tests.map((file) => `${printable(file.replace(/^-/, './-'))}\n`).join('');
    return flags.format === 'json' ? jsonReport(summary) : impactText(trees, summary, paint);
  });
  return 0;
}
