import path from 'node:path';
import { findingOf } from '../engine/check.js';
import { readBytes } from '../files/file-system.js';
import { checkCommitMessage } from '../integrations/commit-message.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { count } from '../model/words.js';
import { painter } from '../reporters/terminal.js';
import { findingBlocks } from '../reporters/text.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { openProject } from './open-project.js';

function readMessage(io: Io, file: string): Buffer {
  try {
    return readBytes(path.resolve(io.cwd, file));
  } catch (error) {
    throw new TraceLintError(`${file}: ${causeOf(error)}.`);
  }
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('commit-msg', io, 'commit-msg .git/COMMIT_EDITMSG --require')
    .argument('<file>', 'the file that holds the message')
    .option('--require', 'refuse a message that names no ID')
    .option('--staged', "look the IDs up in git's index, not the working tree");
  const {
    flags,
    operands: [file = ''],
  } = parse<ProjectFlags & { require?: true; staged?: true }>(withProjectFlags(command), args);
  const bytes = readMessage(io, file);
  const { workspace, snapshot } = openProject(io, flags);
  const { diagnostics, ids } = checkCommitMessage(
    workspace,
    snapshot,
    workspace.pathOf(file),
    bytes,
    flags.require === true,
  );
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  io.out(
    findingBlocks(
      diagnostics.map((each) => findingOf(workspace, each)),
      painter(io.colour),
    ),
  );
  io.out(`${errors > 0 ? count(errors, 'error') : 'No errors'} in the commit message (${count(ids, 'ID')}).\n`);
  return errors > 0 ? 1 : 0;
}
