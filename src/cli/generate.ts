import { generate } from '../generate/generate.js';
import { findItem } from '../model/project.js';
import { count } from '../model/words.js';
import { printable } from '../reporters/terminal.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

interface Flags extends ProjectFlags, DryRunFlag {
  out: string;
  force?: true;
  stubs?: true;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('generate', io, 'generate REQ-001 --out src/generated')
    .argument('<requirement>', 'the ID of what has business rules (BR-), formulas (F-) or contracts below it')
    .requiredOption('--out <folder>', 'where to write the code, its tests and index.ts')
    .option('--stubs', 'also write, once, a throwing function and a test.todo for each signature')
    .option('--force', 'overwrite files that were edited, or that this command did not write')
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [id = ''],
  } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags);
  const { workspace } = session;
  const { paths, leftOut, unstubbed } = generate(session, snapshot.project, findItem(snapshot.project, id), {
    folder: workspace.pathOf(flags.out),
    force: flags.force === true,
    stubs: flags.stubs === true,
  });
  if (paths.length > 0) {
    const changed = new Set(session.draft.changes().map(({ to }) => to.path));
    conclude(
      io,
      session,
      flags,
      paths.map((path) => `${changed.has(path) ? 'Wrote' : 'Unchanged:'} ${workspace.shown(path)}`).join('\n'),
    );
  }
  for (const { what, file, at, reason } of leftOut) {
    const place = `${workspace.shown(file.path)}:${file.lines.positionOf(at).line}`;
    io.err(`${printable(`${place}: ${what} was not generated: it ${reason}.`)}\n`);
  }
  if (unstubbed > 0) io.err(`--stubs would write ${count(unstubbed, 'signature')} out.\n`);
  return paths.length === 0 || leftOut.some(({ isFault }) => isFault) ? 1 : 0;
}
