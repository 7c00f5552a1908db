import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type CoverageReport, coverageReport } from '../analysis/coverage-report.js';
import { provenanceOf } from '../analysis/provenance.js';
import { TestResults } from '../analysis/results/test-results.js';
import { testedProject } from '../analysis/results/tested-project.js';
import { diagnose, resultOf } from '../engine/check.js';
import { expandPaths } from '../engine/named-paths.js';
import { decode } from '../files/encoding.js';
import { projectPath } from '../files/file-system.js';
import { type JunitReport, readJunit } from '../formats/junit.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { gapsIn, mayHideRequirements, mayHideSkips } from '../model/gaps.js';
import { coverageCsv, coverageMarkdown, coverageText } from '../reporters/coverage.js';
import { coverageHtml } from '../reporters/html/page.js';
import { jsonReport } from '../reporters/json.js';
import type { Paint } from '../reporters/terminal.js';
import { formatOption, newCommand, numberBetween, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { type Opened, openProject, warnOfGaps } from './open-project.js';
import { assertWritable, deliver, OUTPUT_FLAG } from './output.js';

const FORMATS = {
  text: coverageText,
  json: jsonReport,
  csv: coverageCsv,
  markdown: coverageMarkdown,
  html: (report, _, { workspace, snapshot }) =>
    coverageHtml(
      report,
      {
        project: snapshot.project,
        shown: (file) => workspace.shown(file),
        findings: resultOf(workspace, snapshot, diagnose(workspace, snapshot)).findings,
        provenance: provenanceOf(workspace, snapshot),
      },
      path.basename(workspace.root),
    ),
} satisfies Record<string, (report: CoverageReport, paint: Paint, opened: Opened) => string>;

interface Flags extends ProjectFlags {
  format: keyof typeof FORMATS;
  output?: string;
  min?: number;
  junit?: string[];
}

function reportIn(io: Io, file: string): JunitReport {
  const name = projectPath(io.cwd, file);
  try {
    return readJunit(decode(readFileSync(file)), name);
  } catch (error) {
    throw error instanceof TraceLintError ? error : new TraceLintError(`${name}: ${causeOf(error)}.`);
  }
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'coverage',
    io,
    'coverage docs src --min 90',
    'coverage --junit junit.xml --output coverage.html',
  )
    .argument('[paths...]', 'folders to read, or documents to report on')
    .addOption(formatOption(...Object.keys(FORMATS)))
    .option(...OUTPUT_FLAG)
    .option('--min <percent>', 'exit 1 when fewer requirements than this are covered', numberBetween(0, 100))
    .option('--junit <files...>', 'JUnit XML reports: a test that failed or did not run is no coverage');
  const { flags, operands: paths } = parse<Flags>(withProjectFlags(command), args);
  const junitFiles = expandPaths(io.cwd, flags.junit ?? []);
  const reports = junitFiles.map((file) => ({ file, ...reportIn(io, file) }));
  const opened = openProject(io, { ...flags, paths });
  const { workspace, snapshot } = opened;
  assertWritable(io, opened, flags.output, junitFiles);
  const placed = reports.map(({ file, ...report }) => ({ path: workspace.pathOf(file), ...report }));
  const results = flags.junit && new TestResults(testedProject(workspace, snapshot), placed);
  const report = coverageReport(
    snapshot.project,
    (file) => workspace.shown(file),
    ({ file }) => workspace.isReported(file.path),
    results,
  );
  const isPage = command.getOptionValueSource('format') === 'default' && /\.html?$/i.test(flags.output ?? '');
  deliver(io, flags.output, (paint) => FORMATS[isPage ? 'html' : flags.format](report, paint, opened));

  const { covered, requirements, percent, suspect } = report.summary;
  if (flags.output !== undefined) io.out(`Wrote ${flags.output}: ${covered} of ${requirements} covered.\n`);
  if (flags.min === undefined || flags.min === 0) return 0;
  const { project } = snapshot;
  const gaps = gapsIn(project).filter((gap) => mayHideRequirements(project, gap) || mayHideSkips(gap));
  warnOfGaps(io, workspace, gaps, '--min does not pass');
  if (requirements === 0) throw new TraceLintError('There is no requirement to hold to --min.');
  if (covered * 100 >= flags.min * requirements) return gaps.length > 0 ? 1 : 0;
  const doubt = suspect > 0 ? ` A suspect one does not count (${suspect}); see "trace-lint drift".` : '';
  io.err(`trace-lint: ${percent}% of the requirements are covered, and --min asks for ${flags.min}%.${doubt}\n`);
  return 1;
}
