import { documentView, focusView } from '../analysis/graph-view.js';
import { findItem } from '../model/project.js';
import { dotGraph, mermaidGraph } from '../reporters/graph.js';
import { jsonReport } from '../reporters/json.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { openProject, warnOfUnread } from './open-project.js';
import { assertWritable, deliver, OUTPUT_FLAG } from './output.js';

const FORMATS = { mermaid: mermaidGraph, dot: dotGraph, json: jsonReport };

interface Flags extends ProjectFlags {
  format: keyof typeof FORMATS;
  focus?: string;
  output?: string;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('graph', io, 'graph --format dot', 'graph --focus REQ.01.27.02')
    .argument('[paths...]', 'folders to read')
    .addOption(formatOption(...Object.keys(FORMATS)))
    .option('--focus <id>', 'draw the elements round one ID, not the documents')
    .option(...OUTPUT_FLAG);
  const { flags, operands: paths } = parse<Flags>(withProjectFlags(command), args);
  const opened = openProject(io, { ...flags, paths });
  const { project } = opened.snapshot;
  assertWritable(io, opened, flags.output);
  warnOfUnread(io, opened);
  const shown = (file: string): string => opened.workspace.shown(file);
  const view =
    flags.focus === undefined
      ? documentView(project, shown)
      : focusView(project, findItem(project, flags.focus), shown);
  deliver(io, flags.output, () => FORMATS[flags.format](view));
  return 0;
}
