import { once } from 'node:events';
import path from 'node:path';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { kindOnDisk } from '../files/file-system.js';
import { mcpServer } from '../mcp/server.js';
import { TraceLintError } from '../model/errors.js';
import { Session } from '../session/session.js';
import { newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';

export async function run(args: string[], io: Io): Promise<ExitCode> {
  const command = newCommand('mcp', io, 'mcp', 'mcp path/to/project').argument(
    '[folder]',
    'a folder of the project; the default is the current one',
  );
  const {
    flags,
    operands: [folder = '.'],
  } = parse<ProjectFlags>(withProjectFlags(command), args);
  const cwd = path.resolve(io.cwd, folder);
  if (kindOnDisk(cwd) !== 'folder') throw new TraceLintError(`${folder}: no such folder.`);
  const config = flags.config === undefined ? undefined : path.resolve(io.cwd, flags.config);
  await mcpServer(new Session({ cwd, config, parser: flags.parser })).connect(new StdioServerTransport());
  // Once the input has ended and the last answer is written, nothing is left to wait for.
  await once(process, 'beforeExit');
  return 0;
}
