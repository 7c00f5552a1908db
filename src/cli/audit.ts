import { auditPlan } from '../analysis/audit.js';
import { REPORT_MARK } from '../conventions/roles.js';
import { StoredFile } from '../engine/file-store.js';
import { assertNoGap } from '../engine/gaps.js';
import { expandPaths } from '../engine/named-paths.js';
import { TraceLintError } from '../model/errors.js';
import { gapsIn, mayHideRequirements } from '../model/gaps.js';
import { isWithin } from '../model/paths.js';
import { namedIdFacts } from '../readers/named-ids.js';
import { readOutline } from '../readers/read-file.js';
import { printable } from '../reporters/terminal.js';
import { auditJson, auditReport, auditSummary } from '../reporters/audit.js';
import { formatOption, newCommand, parse, type ProjectFlags, withProjectFlags } from './arguments.js';
import { conclude, DRY_RUN_FLAG, type DryRunFlag } from './changes.js';
import { openForEditing } from './editing.js';
import type { ExitCode, Io } from './io.js';
import { assertWritable, deliver } from './output.js';

interface Flags extends ProjectFlags, DryRunFlag {
  against: string[];
  format: 'markdown' | 'json';
  output?: string;
}

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('audit', io, 'audit plan.md --against docs/requirements.md')
    .argument('<plan>', 'a Markdown file')
    .requiredOption('--against <files...>', 'the files or folders that define the requirements, or a ticket')
    .addOption(formatOption('markdown', 'json'))
    .option('--output <file>', 'where to write the report, in place of PLAN.audit.md')
    .option(...DRY_RUN_FLAG);
  const {
    flags,
    operands: [written = ''],
  } = parse<Flags>(withProjectFlags(command), args);
  const { session, snapshot } = openForEditing(io, { ...flags, paths: [written, ...flags.against] }, true);
  const { workspace, draft } = session;
  const path = workspace.pathOf(written);
  const outline = /\.(?:mdx?|markdown)$/i.test(path) ? snapshot.project.surroundings.outlineOf(path) : undefined;
  if (!outline) throw new TraceLintError(`${written} cannot be read as Markdown.`);

  // The plan is left out of the graph, so that its restating a requirement does not define it.
  const against = expandPaths(io.cwd, flags.against).map((each) => workspace.pathOf(each));
  const stored = snapshot.stored.filter(
    (file) => file.path !== path && against.some((each) => isWithin(each, file.path)),
  );
  const { project } = workspace.assemble({ ...snapshot, stored });
  const gaps = gapsIn(project).filter((gap) => gap.file.facts.unread ?? mayHideRequirements(project, gap));
  assertNoGap(workspace, gaps, 'Nothing was audited');
  const facts = namedIdFacts(project.surroundings.open(path).text, workspace.scheme);
  const plan = new StoredFile(
    { path, role: { kind: 'document', format: 'markdown' }, isTest: false },
    draft.read(path),
    facts,
  );
  const isTicket = (each: string): boolean =>
    each !== path &&
    /\.(?:mdx?|markdown|txt)$/i.test(each) &&
    draft.kindOf(each) === 'file' &&
    !project.items.some(({ file, isRequirement, kind }) => file.path === each && (isRequirement || kind === 'element'));
  const tickets = against.filter(isTicket).map((each) => {
    const file = project.surroundings.open(each);
    return {
      file,
      outline: readOutline(
        { ...snapshot.layout.settingsAt(each).readOptions, path: 'ticket.md', text: file.text, isTest: false },
        undefined,
      ),
    };
  });
  const audit = auditPlan(project, { file: plan, outline }, project.linksIn(plan), tickets);
  if (audit.requirements + audit.guesses.length === 0)
    throw new TraceLintError(`Nothing to audit against: ${flags.against.join(', ')} defines no requirement.`);

  const report = (flags.format === 'json' ? auditJson : auditReport)(audit, path, against);
  if (flags.output === undefined && flags.format === 'markdown') {
    const target = path.replace(/\.[^./]+$/, '.audit.md');
    if (workspace.readStored(target)?.startsWith(REPORT_MARK) === false)
      throw new TraceLintError(`${workspace.shown(target)} was not written by trace-lint, so it was left as it is.`);
    draft.write(target, report);
    conclude(io, session, flags, `Wrote ${workspace.shown(target)}: ${auditSummary(audit)}`);
  } else {
    const output = flags.dryRun ? undefined : flags.output;
    assertWritable(io, { workspace, snapshot }, output, expandPaths(io.cwd, [written, ...flags.against]));
    deliver(io, output, () => report);
    if (output !== undefined) io.err(`${printable(`Wrote ${output}: ${auditSummary(audit)}`)}\n`);
  }
  return audit.uncited.length > 0 ? 1 : 0;
}
