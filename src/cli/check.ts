import { type Command, InvalidArgumentError, Option } from 'commander';
import { lint } from '../api/lint.js';
import type { ProjectOptions, RuleLevel } from '../engine/options.js';
import type { LintResult } from '../model/findings.js';
import { count } from '../model/words.js';
import { jsonReport } from '../reporters/json.js';
import { painter, printable } from '../reporters/terminal.js';
import { textReport } from '../reporters/text.js';
import { packageVersion } from '../support/package.js';
import { formatOption, newCommand, numberBetween, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { COMMANDS } from './commands.js';
import type { ExitCode, Io } from './io.js';
import { withProgress } from './progress.js';

interface Flags extends ProjectFlags, Pick<ProjectOptions, 'preset'> {
  rule?: Record<string, RuleLevel>;
  format: 'text' | 'json';
  maxWarnings?: number;
  quiet?: true;
  verbose?: true;
}

function addRuleLevel(value: string, levels: Flags['rule']): Flags['rule'] {
  const [, name, level] = /^([^=]+)=(off|info|warn|error)$/.exec(value) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=off, NAME=warn or NAME=error.');
  return { ...levels, [name]: level as RuleLevel };
}

function define(io: Io): Command {
  const commands = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`);
  const command = newCommand('', io, 'docs src', '--format json --max-warnings 0')
    .description('Check the links between requirement documents, code and tests.')
    .argument('[paths...]', 'folders to read, or files to report on; the default is the whole project')
    .addOption(new Option('--preset <name>', 'the rules to start from').choices(['recommended', 'all']))
    .option('--rule <name=level>', 'set one rule to off, warn or error; may be repeated', addRuleLevel)
    .addOption(formatOption('text', 'json'))
    .option('--max-warnings <count>', 'exit 1 when there are more warnings than this', numberBetween(-1, Infinity))
    .option('--quiet', 'show errors only')
    .option('--verbose', 'list what was skipped, and why');
  return withProjectFlags(command)
    .version(packageVersion(), '-v, --version')
    .addHelpText(
      'after',
      `\nCommands (each has --help):\n${commands.join('\n')}\n\nExit codes: 0 no errors, 1 errors or too many warnings, 2 could not run.`,
    );
}

function exitCodeOf({ summary }: LintResult, { maxWarnings = -1 }: Flags, io: Io): ExitCode {
  const tooMany = maxWarnings >= 0 && summary.warnings > maxWarnings;
  if (tooMany) io.err(`trace-lint: ${count(summary.warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.\n`);
  return summary.errors > 0 || tooMany ? 1 : 0;
}

export function run(args: string[], io: Io): ExitCode {
  const { flags, operands: paths } = parse<Flags>(define(io), args);
  const { config, preset, parser, rule: rules } = flags;
  const onSkip = flags.verbose && ((path: string, reason: string) => io.err(`Skipped ${printable(path)}: ${reason}\n`));
  const result = withProgress(io, (onProgress) =>
    lint({ paths, cwd: io.cwd, config, preset, parser, rules, onSkip, onProgress }),
  );
  const shown = flags.quiet
    ? { ...result, findings: result.findings.filter(({ severity }) => severity === 'error') }
    : result;
  io.out(flags.format === 'json' ? jsonReport(shown) : textReport(shown, painter(io.colour)));
  return exitCodeOf(result, flags, io);
}
