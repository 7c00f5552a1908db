import { dossierOf } from '../analysis/dossier.js';
import { inventoryOf } from '../analysis/inventory.js';
import { resultOf } from '../engine/check.js';
import { findItem } from '../model/project.js';
import { jsonReport } from '../reporters/json.js';
import { dossierText, inventoryText } from '../reporters/show.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { openProject, warnOfUnread } from './open-project.js';
import { assertWritable, deliver, OUTPUT_FLAG } from './output.js';

interface Flags extends ProjectFlags {
  format: 'text' | 'json';
  output?: string;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('show', io, 'show', 'show REQ-042', 'show --format json')
    .argument('[id]', 'the ID to show; without one, the profile, and what was read')
    .addOption(formatOption('text', 'json'))
    .option(...OUTPUT_FLAG);
  const {
    flags,
    operands: [id],
  } = parse<Flags>(withProjectFlags(command), args);
  const opened = openProject(io, flags);
  const { workspace, snapshot } = opened;
  assertWritable(io, opened, flags.output);
  warnOfUnread(io, opened);
  if (id === undefined) {
    const inventory = inventoryOf(snapshot.project, (path) => workspace.shown(path));
    const { summary } = resultOf(workspace, snapshot, []);
    const { learned, notes } = summary;
    deliver(io, flags.output, (paint) =>
      flags.format === 'json' ? jsonReport({ ...inventory, learned, notes }) : inventoryText(inventory, summary, paint),
    );
  } else {
    const dossier = dossierOf(workspace, snapshot, findItem(snapshot.project, id));
    deliver(io, flags.output, (paint) => (flags.format === 'json' ? jsonReport(dossier) : dossierText(dossier, paint)));
  }
  return 0;
}
