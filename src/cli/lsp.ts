import { Option } from 'commander';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../lsp/server.js';
import { newCommand, parse, PARSER_OPTION, type ProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';

export function run(args: string[], io: Io): Promise<ExitCode> {
  const command = newCommand('lsp', io, 'lsp --stdio')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    // VS Code passes this, and the library reads it.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addOption(PARSER_OPTION);
  const { parser } = parse<ProjectFlags>(command, args).flags;
  serve(createConnection(process.stdin, process.stdout), { parser });
  // The protocol ends the process, with an exit code of its own.
  return new Promise(() => undefined);
}
