import { addTag } from '../editing/tag.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'tag',
    io,
    'tag REQ.01.27.02 src/pay.ts#refund',
    'tag REQ-002 "src/pay.test.ts#refunds in full"',
  )
    .argument('<id>', 'a defined ID')
    .argument('<file[#symbol]>', 'a file, and the function, class, method or test in it')
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [id = '', place = ''],
  } = parse<ProjectFlags & DryRunFlag>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags);
  const { workspace } = session;
  // A folder may have a `#` in its name, and so may a private method.
  const cuts = [...place.matchAll(/#|$/g)].map(({ index }) => index);
  const cut = cuts.find((at) => workspace.fs.kindOf(workspace.pathOf(place.slice(0, at))) === 'file') ?? cuts[0];
  const added = addTag(
    session,
    snapshot,
    id,
    workspace.pathOf(place.slice(0, cut)),
    place.slice((cut ?? 0) + 1) || undefined,
  );
  conclude(io, session, flags, added ? `Added "${added.tag}" to ${place}.` : `${place} already has ${id}.`);
  if (added?.warning !== undefined) io.err(`trace-lint: ${added.warning}\n`);
  return 0;
}
