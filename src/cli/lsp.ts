import { Option } from 'commander';
import { connect } from '../lsp/connection.js';
import { serve } from '../lsp/server.js';
import { printable } from '../reporters/terminal.js';
import { newCommand, parse, PARSER_OPTION, type ProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';

export function run(args: string[], io: Io): Promise<ExitCode> {
  const command = newCommand('lsp', io, 'lsp --stdio')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    // VS Code passes this, and the library reads it.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addOption(PARSER_OPTION);
  const { parser } = parse<ProjectFlags>(command, args).flags;
  const log = (text: string): void => io.err(`trace-lint: ${printable(text)}\n`);
  const { connection, ended } = connect(process.stdin, process.stdout, log);
  serve(connection, { parser });
  return ended;
}
