import path from 'node:path';
import { type CoverageReport, coverageReport } from '../analysis/coverage-report.js';
import { provenanceOf } from '../analysis/provenance.js';
import { readReport, resultsOf } from '../analysis/results/report-files.js';
import { assertFields, parseCondition, selectionOf } from '../analysis/selection.js';
import { diagnose, resultOf } from '../engine/check.js';
import { expandPaths } from '../engine/named-paths.js';
import { TraceLintError } from '../model/errors.js';
import { gapsIn, mayHideRequirements, mayHideSkips } from '../model/gaps.js';
import { coverageCsv, coverageMarkdown, coverageText } from '../reporters/coverage.js';
import { coverageHtml } from '../reporters/html/page.js';
import { jsonReport } from '../reporters/json.js';
import type { Paint } from '../reporters/terminal.js';
import { formatOption, newCommand, numberBetween, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { type Opened, openProject, warnOfGaps } from './open-project.js';
import { assertWritable, deliver, OUTPUT_FLAG } from './output.js';

interface Context extends Opened {
  paint: Paint;
  fields: readonly string[];
  where: readonly string[];
}

const FORMATS = {
  text: (report, { paint, fields }) => coverageText(report, paint, fields),
  json: (report) => jsonReport(report),
  csv: (report, { fields }) => coverageCsv(report, fields),
  markdown: (report, { fields }) => coverageMarkdown(report, fields),
  html: (report, { workspace, snapshot, fields, where }) =>
    coverageHtml(
      report,
      {
        project: snapshot.project,
        shown: (file) => workspace.shown(file),
        findings: resultOf(workspace, snapshot, diagnose(workspace, snapshot)).findings,
        provenance: provenanceOf(workspace, snapshot),
        fields,
        where,
      },
      path.basename(workspace.root),
    ),
} satisfies Record<string, (report: CoverageReport, context: Context) => string>;

interface Flags extends ProjectFlags {
  format: keyof typeof FORMATS;
  output?: string;
  min?: number;
  junit?: string[];
  where?: string[];
  fields?: string[];
}

const added = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

// Implements: REQ.82.27.02
export function run(args: string[], io: Io): ExitCode {
  const command = newCommand(
    'coverage',
    io,
    'coverage docs src --min 90',
    'coverage --junit junit.xml --output coverage.html',
    'coverage --where Release=1.0 --fields Safety --format csv',
  )
    .argument('[paths...]', 'folders to read, or documents to report on')
    .addOption(formatOption(...Object.keys(FORMATS)))
    .option(...OUTPUT_FLAG)
    .option('--min <percent>', 'exit 1 when fewer requirements than this are covered', numberBetween(0, 100))
    .option('--where <field=value>', 'only the items with this value; also "A=1,2" and "A!=1"; repeatable', added)
    .option('--fields <names>', 'fields to show as columns, with commas between them', (names, earlier?: string[]) =>
      added(names, earlier)
        .flatMap((each) => each.split(',').map((name) => name.trim()))
        .filter(Boolean),
    )
    .option('--junit <files...>', 'JUnit XML reports: a test that failed or did not run is no coverage');
  const { flags, operands: paths } = parse<Flags>(withProjectFlags(command), args);
  const { where = [], fields = [] } = flags;
  const conditions = where.map(parseCondition);
  const junitFiles = expandPaths(io.cwd, flags.junit ?? []);
  const reports = junitFiles.map((file) => readReport(io.cwd, file));
  const opened = openProject(io, { ...flags, paths });
  const { workspace, snapshot } = opened;
  assertWritable(io, opened, flags.output, junitFiles);
  assertFields(snapshot.project, '--fields', fields);
  const results = flags.junit && resultsOf(workspace, snapshot, reports);
  const report = coverageReport(
    snapshot.project,
    (file) => workspace.shown(file),
    ({ file }) => workspace.isReported(file.path),
    results,
    selectionOf(snapshot.project, conditions),
  );
  const isPage = command.getOptionValueSource('format') === 'default' && /\.html?$/i.test(flags.output ?? '');
  deliver(io, flags.output, (paint) =>
    FORMATS[isPage ? 'html' : flags.format](report, { ...opened, paint, fields, where }),
  );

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
