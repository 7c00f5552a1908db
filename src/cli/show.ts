import { placeOfItem } from '../analysis/coverage.js';
import { dossierOf } from '../analysis/dossier.js';
import { inventoryOf } from '../analysis/inventory.js';
import { searchItems } from '../analysis/search.js';
import { resultOf } from '../engine/check.js';
import { TraceLintError } from '../model/errors.js';
import { findItem } from '../model/project.js';
import { jsonReport } from '../reporters/json.js';
import { dossierText, inventoryText, searchText } from '../reporters/show.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { openProject, warnOfUnread } from './open-project.js';
import { assertWritable, deliver, OUTPUT_FLAG } from './output.js';

const MOST_FOUND = 20;

interface Flags extends ProjectFlags {
  format: 'text' | 'json';
  output?: string;
  search?: true;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'show',
    io,
    'show',
    'show REQ-042',
    'show --search "lock the account"',
    'show --format json',
  )
    .argument('[id...]', 'the ID to show; without one, the profile, and what was read')
    .option('--search', 'take the arguments for words, and list the requirements that fit them best')
    .addOption(formatOption('text', 'json'))
    .option(...OUTPUT_FLAG);
  const { flags, operands } = parse<Flags>(withProjectFlags(command), args);
  const [id] = operands;
  if (flags.search ? !id?.trim() : operands.length > 1)
    throw new TraceLintError(flags.search ? '--search needs some words.' : 'Name one ID, or give --search with words.');
  const opened = openProject(io, flags);
  const { workspace, snapshot } = opened;
  assertWritable(io, opened, flags.output);
  warnOfUnread(io, opened);
  if (flags.search) {
    const found = searchItems(snapshot.project, operands.join(' '), { inText: true });
    const results = found.slice(0, MOST_FOUND).map((item) => ({
      id: item.id,
      scope: item.scope,
      title: item.definition.title,
      ...placeOfItem(item, (path) => workspace.shown(path)),
      retired: item.retired,
    }));
    const answer = { version: 1, results, total: found.length };
    deliver(io, flags.output, (paint) => (flags.format === 'json' ? jsonReport(answer) : searchText(answer, paint)));
  } else if (id === undefined) {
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
