import type { EditSession } from '../editing/session.js';
import { assertCheckable } from '../engine/readiness.js';
import { generate } from '../generate/generate.js';
import { generateMaps } from '../generate/maps/generate-maps.js';
import { findItem, type Project } from '../model/project.js';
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

function finish(io: Io, session: EditSession, flags: Flags, paths: readonly string[]): void {
  const changed = new Set(session.draft.changes().map(({ to }) => to.path));
  const lines = paths.map((path) => `${changed.has(path) ? 'Wrote' : 'Unchanged:'} ${session.workspace.shown(path)}`);
  if (paths.length > 0) conclude(io, session, flags, lines.join('\n'));
}

function fromMaps(io: Io, session: EditSession, project: Project, named: string, flags: Flags): ExitCode {
  const { workspace } = session;
  const target = { folder: workspace.pathOf(flags.out), force: flags.force === true };
  const { paths, faults } = generateMaps(session, project, named, target);
  finish(io, session, flags, paths);
  for (const { map, line, message } of faults) io.err(`${printable(`${workspace.shown(map)}:${line}: ${message}`)}\n`);
  if (faults.length > 0) io.err('Nothing was written.\n');
  return faults.length > 0 ? 1 : 0;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'generate',
    io,
    'generate REQ-001 --out src/generated',
    'generate maps --out src/generated',
  )
    .argument(
      '<source>',
      'the ID of what has rules (BR-), formulas (F-) or contracts; or a .map.yaml, or a folder of them',
    )
    .requiredOption('--out <folder>', 'where to write the code')
    .option('--stubs', 'also write, once, a throwing function and a test.todo for each signature')
    .option('--force', 'overwrite files that were edited, or that this command did not write')
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [id = ''],
  } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags, true);
  const { workspace } = session;
  const named = workspace.pathOf(id);
  const isPath = /\.ya?ml$/i.test(id) || workspace.fs.kindOf(named) === 'folder';
  if (isPath && snapshot.project.lookUp(id).length === 0) return fromMaps(io, session, snapshot.project, named, flags);

  assertCheckable(workspace, snapshot);
  const { paths, leftOut, unstubbed } = generate(session, snapshot.project, findItem(snapshot.project, id), {
    folder: workspace.pathOf(flags.out),
    force: flags.force === true,
    stubs: flags.stubs === true,
  });
  finish(io, session, flags, paths);
  for (const { what, file, at, reason } of leftOut) {
    const place = `${workspace.shown(file.path)}:${file.lines.positionOf(at).line}`;
    io.err(`${printable(`${place}: ${what} was not generated: it ${reason}.`)}\n`);
  }
  if (unstubbed > 0) io.err(`--stubs would write ${count(unstubbed, 'signature')} out.\n`);
  return paths.length === 0 || leftOut.some(({ isFault }) => isFault) ? 1 : 0;
}
