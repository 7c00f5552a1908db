import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { lintProject } from '../api/lint-project.js';
import type { ProjectOptions, RuleLevel } from '../engine/options.js';
import { kindOnDisk } from '../files/file-system.js';
import { TraceLintError } from '../model/errors.js';
import type { LintResult } from '../model/findings.js';
import { count } from '../model/words.js';
import { painter, printable } from '../reporters/terminal.js';
import { summaryLines } from '../reporters/text.js';
import { packageVersion } from '../support/package.js';
import { formatOption, newCommand, numberBetween, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { DRY_RUN_FLAG } from './changes.js';
import { COMMANDS } from './commands.js';
import type { FixFlags } from './fix.js';
import { descriptionOfRule, FORMATS } from './formats.js';
import type { ExitCode, Io } from './io.js';
import { recoverProject } from './open-project.js';
import { assertWritable, deliver, OUTPUT_FLAG } from './output.js';
import { withProgress } from './progress.js';

interface Flags
  extends
    ProjectFlags,
    FixFlags,
    Pick<ProjectOptions, 'preset' | 'staged' | 'tracked' | 'cache' | 'cacheLocation' | 'maxWarnings'> {
  rule?: Record<string, RuleLevel>;
  format: keyof typeof FORMATS;
  output?: string;
  since?: string;
  updateBaseline?: true;
  fix?: true;
  all?: true;
  quiet?: true;
  verbose?: true;
}

function addRuleLevel(value: string, levels: Flags['rule']): Flags['rule'] {
  const [, name, level] = /^([^=]+)=(off|info|warn|error)$/.exec(value) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=off, NAME=warn or NAME=error.');
  return { ...levels, [name]: level as RuleLevel };
}

function define(io: Io): Command {
  const summaries = [['check', { summary: 'The same as no command' }] as const, ...COMMANDS];
  const commands = summaries.map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`);
  const command = newCommand('', io, 'docs src', '--since main...', '--format json --max-warnings 0')
    .description('Check the links between requirement documents, code and tests.')
    .argument('[paths...]', 'folders to read, or files to report on; the default is the whole project')
    .addOption(new Option('--preset <name>', 'the rules to start from').choices(['recommended', 'all']))
    .option('--rule <name=level>', 'set one rule to off, warn or error; may be repeated', addRuleLevel)
    .addOption(formatOption(...Object.keys(FORMATS)))
    .option(...OUTPUT_FLAG)
    .option('--staged', "check what is in git's index, not the working tree")
    .addOption(
      new Option('--tracked', 'check the files that git tracks, as they are in the working tree').conflicts([
        'staged',
        'fix',
        'updateBaseline',
      ]),
    )
    .option(
      '--since <git-ref>',
      'report only the findings that are new since a commit; "main..." is where you branched',
    )
    .addOption(
      new Option('--update-baseline', 'accept the present findings, so that only new ones fail').conflicts([
        'staged',
        'since',
      ]),
    )
    .addOption(
      new Option('--fix', 'mend what can be mended safely, then report what is left').conflicts([
        'staged',
        'updateBaseline',
      ]),
    )
    .option('--unsafe-fixes', 'with --fix: also apply guesses')
    .option('--fix-report', 'with --fix: write a report beside each changed document')
    .option(...DRY_RUN_FLAG)
    .option('--max-warnings <count>', 'exit 1 when there are more warnings than this', numberBetween(-1, Infinity))
    .option('--cache', 'keep what was read of each file for the next run')
    .option('--no-cache', 'keep nothing, not even with --staged or --tracked')
    .addOption(new Option('--cache-location <file>', 'where to keep it').implies({ cache: true }))
    .option('--all', 'list every finding: all warnings, and the gaps that are only info')
    .option('--quiet', 'show errors only')
    .option('--verbose', 'list what was skipped, and why');
  return withProjectFlags(command)
    .version(packageVersion(), '-v, --version')
    .addHelpText(
      'after',
      `\nCommands (each has --help):\n${commands.join('\n')}\n\nExit codes: 0 no errors, 1 errors or too many warnings, 2 could not run.`,
    );
}

// Implements: REQ.83.27.01
function exitCodeOf({ summary }: LintResult, { maxWarnings = -1 }: Flags, io: Io): ExitCode {
  const tooMany = maxWarnings >= 0 && summary.warnings > maxWarnings;
  if (tooMany) io.err(`trace-lint: ${count(summary.warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.\n`);
  return summary.errors > 0 || tooMany ? 1 : 0;
}

/** Where a folder is called `check`, the word still names that folder. */
const withoutCommandName = (args: string[], { cwd }: Io): string[] =>
  args[0] === 'check' && !kindOnDisk(path.join(cwd, 'check')) ? args.slice(1) : args;

export async function run(args: string[], io: Io): Promise<ExitCode> {
  const { flags, operands: paths } = parse<Flags>(define(io), withoutCommandName(args, io));
  const options = { ...flags, paths, cwd: io.cwd, rules: flags.rule };
  if (!flags.fix && (flags.unsafeFixes || flags.fixReport || (flags.dryRun && !flags.updateBaseline))) {
    throw new TraceLintError('--unsafe-fixes, --fix-report and --dry-run go with --fix.');
  }
  if (flags.updateBaseline) {
    (await import('./update-baseline.js')).updateBaseline(io, options);
    return 0;
  }
  if (flags.fix) options.paths = (await import('./fix.js')).applyFixes(io, options);
  else recoverProject(io, options);
  const onSkip = flags.verbose && ((file: string, reason: string) => io.err(`Skipped ${printable(file)}: ${reason}\n`));
  const { result, workspace, snapshot } = withProgress(io, (onProgress) =>
    lintProject({ ...options, onSkip, onProgress }, { aids: io.aids, since: flags.since }),
  );
  // A dry run's output is the diff alone. Nothing was mended, so the exit code is that of the files as they are.
  if (flags.dryRun) return exitCodeOf(result, flags, io);
  const shown = flags.quiet
    ? { ...result, findings: result.findings.filter(({ severity }) => severity === 'error') }
    : result;
  const listsAll = (rule: string): boolean => flags.all ?? snapshot.layout.all.some(({ book }) => book.sets(rule));
  const formatOptions = {
    listsAll,
    all: flags.all,
    quiet: flags.quiet,
    describe: descriptionOfRule,
    cwd: io.cwd,
    root: snapshot.fs.root,
  };
  assertWritable(io, { workspace, snapshot }, flags.output);
  deliver(io, flags.output, (paint) => FORMATS[flags.format](shown, paint, formatOptions));
  if (flags.output !== undefined) io.out(summaryLines(result, painter(io.colour)));
  return exitCodeOf(result, flags, io);
}
