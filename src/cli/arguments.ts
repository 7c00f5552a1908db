// The flags that several commands share.
import { Command, InvalidArgumentError, Option } from 'commander';
import type { ProjectOptions } from '../engine/options.js';
import { COMMANDS } from './commands.js';
import type { Io } from './io.js';

/** `name` is '' for the check itself. */
export function newCommand(name: string, io: Io, ...examples: string[]): Command {
  return new Command(`trace-lint ${name}`.trim())
    .description(COMMANDS.get(name)?.summary ?? '')
    .exitOverride()
    .configureOutput({
      writeOut: io.out,
      writeErr: io.err,
      outputError: (text, write) => write(text.replace(/^error:/, 'trace-lint:')),
    })
    .addHelpText(
      'after',
      `\nExample${examples.length > 1 ? 's' : ''}:\n${examples.map((example) => `  trace-lint ${example}`).join('\n')}`,
    );
}

export type ProjectFlags = Pick<ProjectOptions, 'config' | 'parser'>;

export const PARSER_OPTION = new Option('--parser <set>', 'the parsers to use')
  .choices(['native', 'reference'])
  .default('native');

export function withProjectFlags(command: Command): Command {
  return command.option('--config <file>', 'the config file to use').addOption(PARSER_OPTION);
}

export const formatOption = (...formats: string[]): Option =>
  new Option('--format <format>', 'the form of the output').choices(formats).default(formats[0]);

export function parse<Flags>(command: Command, args: string[]): { flags: Flags; operands: string[] } {
  command.parse(args, { from: 'user' });
  return { flags: command.opts() as Flags, operands: command.args };
}

export function numberBetween(least: number, most: number): (value: string) => number {
  return (value) => {
    if (value.trim() !== '' && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(
      `It must be a number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}.`,
    );
  };
}
