import { CommanderError } from 'commander';
import { explanationOf } from '../model/errors.js';
import { printableLines } from '../reporters/terminal.js';
import { run as check } from './check.js';
import { COMMANDS } from './commands.js';
import type { ExitCode, Io } from './io.js';

// Implements: REQ.83.27.01
export async function main(args: string[], io: Io): Promise<ExitCode> {
  try {
    const command = COMMANDS.get(args[0] ?? '');
    return await (command ? (await command.load()).run(args.slice(1), io) : check(args, io));
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    io.err(`trace-lint: ${printableLines(explanationOf(error))}\n`);
    return 2;
  }
}
