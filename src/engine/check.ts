import { memoize } from '../model/collections.js';
import type { Finding, LintResult } from '../model/findings.js';
import { mayHideRequirements } from '../model/gaps.js';
import { isWithin } from '../model/paths.js';
import { countsAsSource } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import type { PathTest } from '../support/globs.js';
import { applyBaseline, type BaselineEntry } from './baseline.js';
import { everyGapIn } from './gaps.js';
import { notesOn } from './notes.js';
import { withOneForEachCause } from './one-cause.js';
import { byLocation, canRun, checkFile } from './run-rules.js';
import { learnedOf, seriesRows } from './series-rows.js';
import type { Snapshot, Workspace } from './workspace.js';

/** Runs the rules on the files that are reported. */
export function diagnose(workspace: Workspace, snapshot: Snapshot, isReported = workspace.isReported): Diagnostic[] {
  // Tags into a document that could not be read go unjudged, so it is reported however the run is narrowed.
  const reported = snapshot.project.files.filter(
    (file) =>
      isReported(file.path) || ((file.facts.unread ?? file.facts.isPartlyRead) && file.role.kind === 'document'),
  );
  return reported.flatMap((file) => checkFile(snapshot, file)).sort(byLocation);
}

export function findingOf(workspace: Workspace, diagnostic: Diagnostic): Finding {
  const { rule, code, severity, message, id, path, line, column, endLine, endColumn, fix, isUnlisted } = diagnostic;
  return {
    rule,
    code,
    severity,
    message,
    id,
    file: workspace.shown(path),
    line,
    column,
    endLine,
    endColumn,
    fixable: fix !== undefined && !fix.unsafe,
    ...(isUnlisted && { unlisted: true }),
  };
}

/** Which files may have findings that a gap hides: its own file, or any if it may hide a requirement. */
const isInDoubt = memoize((snapshot: Snapshot): PathTest => {
  const gaps = everyGapIn(snapshot);
  if (gaps.some((gap) => mayHideRequirements(snapshot.project, gap))) return () => true;
  const paths = new Set(gaps.map(({ file }) => file.path));
  return (path) => paths.has(path);
});

/** Whether this run would have made the finding that a baseline entry stands for, if it were still there. */
export function isJudged(workspace: Workspace, snapshot: Snapshot, { file, rule }: BaselineEntry): boolean {
  const { project, fs } = snapshot;
  if (isInDoubt(snapshot)(file)) return false;
  const wasRead =
    project.fileAt(file) ?? (!fs.kindOf(file) || workspace.selection.roots.some((root) => isWithin(root, file)));
  return (
    Boolean(wasRead) && workspace.isReported(file) && workspace.book.named(rule).every((each) => canRun(each, project))
  );
}

const entriesIn = memoize((workspace: Workspace) =>
  memoize((layout: Snapshot['layout']) => {
    const nested = workspace.nestedBaselines(layout);
    return nested.length > 0 ? [...(workspace.baseline() ?? []), ...nested] : workspace.baseline();
  }),
);

/** The entries of every baseline in the project; nothing, if it has none. */
export const baselineOf = (workspace: Workspace, { layout }: Snapshot): BaselineEntry[] | undefined =>
  entriesIn(workspace)(layout);

/** With `since`, only the findings that it names as brought are shown. */
export function resultOf(
  workspace: Workspace,
  snapshot: Snapshot,
  all: readonly Diagnostic[],
  since?: { revision: string; brought: ReadonlyMap<Diagnostic, Diagnostic>; collisions: readonly Diagnostic[] },
): LintResult {
  const { project } = snapshot;
  const entries = baselineOf(workspace, snapshot);
  const { shown, unused } = entries ? applyBaseline(all, entries) : { shown: all, unused: [] };
  const brought = since ? shown.flatMap((each) => since.brought.get(each) ?? []) : shown;
  const reported = withOneForEachCause(snapshot, entries, brought, 'report');
  const diagnostics = since?.collisions.length ? [...reported, ...since.collisions].sort(byLocation) : reported;
  const stale = unused.filter((entry) => isJudged(workspace, snapshot, entry)).length;
  let [documents, sourceFiles, tags] = [project.documents.length, 0, 0];
  for (const file of project.files) {
    const links = project.linksIn(file).length;
    tags += links;
    if (file.role.kind === 'source') sourceFiles += Number(countsAsSource(project, file));
    else if (!project.documentOf(file) && links + project.itemsIn(file).length > 0) documents++;
  }
  const series = seriesRows(project, (path) => workspace.shown(path));
  const tally = (severity: string): number => diagnostics.filter((each) => each.severity === severity).length;
  return {
    version: 1,
    findings: diagnostics.map((each) => findingOf(workspace, each)),
    summary: {
      documents,
      sourceFiles,
      definitions: project.items.length,
      tags,
      errors: tally('error'),
      warnings: tally('warning'),
      notes: notesOn(workspace, snapshot),
      learned: learnedOf(project, series),
      series,
      ...(entries && { baseline: { hidden: all.length - shown.length, stale } }),
      ...(since && { since: { revision: since.revision, hidden: shown.length - reported.length } }),
    },
  };
}
