import { Option } from 'commander';
import { DIAGRAM_STARTERS, type DiagramType } from '../editing/layered/diagram-starters.js';
import { newDiagrams } from '../editing/layered/new-diagram.js';
import { newDocument } from '../editing/layered/new-document.js';
import { newItem } from '../editing/new-item.js';
import { carryStoredFiles } from '../editing/stored-files.js';
import { TraceLintError } from '../model/errors.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';

interface Flags extends ProjectFlags, DryRunFlag {
  in?: string;
  from?: string[];
  extract?: true;
  minimal?: true;
  type?: DiagramType;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'new',
    io,
    'new REQ "Reset a password" --in docs/requirements.md',
    'new REQ "Gift cards" --minimal',
    'new TASKS "Gift cards" --from REQ-01',
    'new diagram "Refund flow" --from REQ-01 --extract',
  )
    .argument('<layer>', 'a layer, such as REQ; "diagram"; or with --in, a family')
    .argument('<title>', 'its title')
    .addOption(
      new Option('--in <document>', 'add a requirement to this file, or to a layered document').conflicts([
        'from',
        'minimal',
        'type',
        'extract',
      ]),
    )
    .option('--from <id>', 'what it derives from; may be repeated', (id: string, ids: string[] = []) => [
      ...ids,
      ...id.split(/\s*,\s*/),
    ])
    .option('--minimal', "only a title, one element and the tags, without the layer's template")
    .addOption(
      new Option('--type <type>', 'for a diagram: its kind')
        .choices(Object.keys(DIAGRAM_STARTERS))
        .conflicts('extract'),
    )
    .option('--extract', "for a diagram: move the document's Mermaid blocks into diagram files")
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [layer = '', title = ''],
  } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, flags, true);
  if (flags.in !== undefined) {
    const { id, path, line, doubt } = newItem(session, snapshot, layer, title, flags.in);
    conclude(io, session, flags, `Added ${id} at ${session.workspace.shown(path)}:${line}.`);
    if (doubt !== undefined) io.err(`trace-lint: ${doubt}\n`);
    return 0;
  }
  const { from = [], extract = false, minimal = false, type = 'flowchart' } = flags;
  const isDiagram = layer.toLowerCase() === 'diagram';
  if ((extract || flags.type) && !isDiagram)
    throw new TraceLintError(`${extract ? '--extract' : '--type'} goes with "new diagram".`);
  const paths = isDiagram
    ? newDiagrams(session, snapshot, title, { from, extract, type })
    : [newDocument(session, snapshot, layer, title, { from, minimal })];
  carryStoredFiles(session, snapshot);
  conclude(io, session, flags, paths.map((path) => `Wrote ${session.workspace.shown(path)}`).join('\n'));
  return 0;
}
