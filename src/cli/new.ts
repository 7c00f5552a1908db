import { newDocument } from '../editing/new-document.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

interface Flags extends ProjectFlags, DryRunFlag {
  from?: string[];
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('new', io, 'new REQ "Gift cards" --from BRD.01.01.01')
    .argument('<layer>', 'a layer, such as REQ')
    .argument('<title>', 'its title')
    .option('--from <id>', 'what it derives from; may be repeated', (id: string, ids: string[] = []) => [
      ...ids,
      ...id.split(/\s*,\s*/),
    ])
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [layer = '', title = ''],
  } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags, true);
  const paths = [newDocument(session, snapshot, layer, title, flags.from ?? [])];
  conclude(io, session, flags, paths.map((path) => `Wrote ${session.workspace.shown(path)}`).join('\n'));
  return 0;
}
