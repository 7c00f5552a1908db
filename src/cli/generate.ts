import { placeOfItem } from '../analysis/coverage.js';
import { piecesOf } from '../generate/pieces.js';
import { writeModule } from '../generate/write-module.js';
import { TraceLintError } from '../model/errors.js';
import { findItem, qualifiedId } from '../model/project.js';
import { printable } from '../reporters/terminal.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

interface Flags extends ProjectFlags, DryRunFlag {
  out: string;
  force?: true;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('generate', io, 'generate REQ-001 --out src/generated')
    .argument('<requirement>', 'the ID of a requirement with business rules (BR-) or formulas (F-) below it')
    .requiredOption('--out <folder>', 'where to write the code, its tests and index.ts')
    .option('--force', 'overwrite files that were edited, or that this command did not write')
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [id = ''],
  } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags);
  const { workspace } = session;
  const requirement = findItem(snapshot.project, id);
  const rules = snapshot.project.childrenOf(requirement).filter(({ definition }) => definition.perParent);
  if (requirement.definition.perParent && requirement.parent)
    throw new TraceLintError(`${requirement.id} is a rule. Name its requirement, ${qualifiedId(requirement.parent)}.`);
  if (rules.length === 0)
    throw new TraceLintError(`${requirement.id} has no business rules (BR-) or formulas (F-) below it.`);

  const { made, leftOut } = piecesOf(rules);
  if (made.length > 0) {
    const paths = writeModule(session, requirement, made, workspace.pathOf(flags.out), flags.force === true);
    const changed = new Set(session.draft.changes().map(({ to }) => to.path));
    conclude(
      io,
      session,
      flags,
      paths.map((path) => `${changed.has(path) ? 'Wrote' : 'Unchanged:'} ${workspace.shown(path)}`).join('\n'),
    );
  }
  for (const { rule, reason } of leftOut) {
    const { file, line } = placeOfItem(rule, (path) => workspace.shown(path));
    io.err(`${printable(`${file}:${line}: ${rule.id} was not generated: it ${reason}.`)}\n`);
  }
  return made.length === 0 || leftOut.some(({ isFault }) => isFault) ? 1 : 0;
}
