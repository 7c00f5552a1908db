import { once } from 'node:events';
import path from 'node:path';
import { kindOnDisk } from '../files/file-system.js';
import { realPathOf } from '../files/real-path.js';
import { mcpServer } from '../mcp/server.js';
import { LineTransport } from '../mcp/transport.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { printable } from '../reporters/terminal.js';
import { Session } from '../session/session.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';

/** A config that is itself a link belongs to the folder that it stands in. */
const inRealFolder = (file: string): string => path.join(realPathOf(path.dirname(file)), path.basename(file));

export async function run(args: string[], io: Io): Promise<ExitCode> {
  const command = newCommand('mcp', io, 'mcp', 'mcp path/to/project').argument(
    '[folder]',
    'a folder of the project; the default is the current one',
  );
  const {
    flags,
    operands: [folder = '.'],
  } = parse<ProjectFlags>(withProjectFlags(command), args);
  // The root is looked for above the real folder, as it is for a command that runs there.
  const cwd = realPathOf(path.resolve(io.cwd, folder));
  if (kindOnDisk(cwd) !== 'folder') throw new TraceLintError(`${folder}: no such folder.`);
  const config = flags.config === undefined ? undefined : inRealFolder(path.resolve(io.cwd, flags.config));
  const server = mcpServer(new Session({ cwd, config, parser: flags.parser }));
  server.server.onerror = (error) => io.err(`trace-lint: ${printable(causeOf(error))}\n`);
  await server.connect(new LineTransport(process.stdin, process.stdout));
  // Once the input has ended and the last answer is written, nothing is left to wait for.
  await once(process, 'beforeExit');
  return 0;
}
