import { addTag, type Spot } from '../editing/tag.js';
import type { Workspace } from '../engine/workspace.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

function placeNamed(workspace: Workspace, place: string): { path: string; spot: Spot | undefined } {
  const isFile = (written: string): boolean => workspace.fs.kindOf(workspace.pathOf(written)) === 'file';
  // A folder may have a `#` in its name, and so may a private method.
  const cuts = [...place.matchAll(/#|$/g)].map(({ index }) => index);
  const fileEnd = cuts.find((at) => isFile(place.slice(0, at)));
  const [, file, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(place) ?? [];
  if (fileEnd === undefined && file !== undefined)
    return { path: workspace.pathOf(file), spot: { line: Number(line) } };
  const cut = fileEnd ?? cuts[0] ?? 0;
  const name = place.slice(cut + 1);
  return { path: workspace.pathOf(place.slice(0, cut)), spot: name === '' ? undefined : { name } };
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'tag',
    io,
    'tag REQ-002 src/pay.ts#refund',
    'tag REQ-002 src/pay.ts:14',
    'tag REQ-002 "src/pay.test.ts#refunds in full"',
  )
    .argument('<id>', 'a defined ID')
    .argument('<place>', 'FILE; FILE#NAME for a function, class, method or test in it; or FILE:LINE')
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [id = '', place = ''],
  } = parse<ProjectFlags & DryRunFlag>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags);
  const { path, spot } = placeNamed(session.workspace, place);
  const added = addTag(session, snapshot, id, path, spot);
  conclude(io, session, flags, added ? `Added "${added.tag}" to ${place}.` : `${place} already has ${id}.`);
  if (added?.warning !== undefined) io.err(`trace-lint: ${added.warning}\n`);
  return 0;
}
