import { memoize } from '../model/collections.js';
import { whyReadOnly } from '../model/data-formats.js';
import { isDiagram, isExternal, isWorkNote, type Project, type ProjectFile, takesPart } from '../model/project.js';
import { type Diagnostic, type Problem, type Rule, type RuleContext, subjectOf } from '../model/rule.js';
import { meetsTemplateRules } from '../model/templates.js';
import { compareText, spanOf } from '../model/text.js';
import type { ProjectLayout } from './folder-settings.js';
import { assertLibrariesLoaded } from './installation.js';
import type { ActiveRule } from './rule-settings.js';
import { Suppressions } from './suppressions.js';
import type { Snapshot } from './workspace.js';

export function canRun({ needs }: Rule, project: Project): boolean {
  if (needs === 'lock') return project.accepted !== undefined;
  return needs === undefined || (needs === 'sources' ? project.hasSources : project.hasTests);
}

function diagnosticOf(
  problem: Problem,
  { rule, severity }: ActiveRule,
  checked: ProjectFile,
  layout: ProjectLayout,
): Diagnostic {
  const { message, id, file = checked } = problem;
  const fix = problem.fix && whyReadOnly(file.path) === undefined ? problem.fix : undefined;
  const [from, to] = [file.lines.positionOf(problem.at.start), file.lines.positionOf(problem.at.end)];
  // A sample's faults are worth knowing, but its IDs are made up, so they fail no build.
  const isSample = checked.role.kind === 'document' && checked.role.place?.isSample;
  const isSoftened = severity === 'error' && (isSample === true || problem.isDoubtful === true);
  const settings = layout.settingsAt(checked.path);
  const isUnlisted = problem.isUnasked === true && !settings.asksAllOf(rule.name, checked.path);
  const isRaised = problem.isAsked === true && !settings.setsLevelOf(rule.name, checked.path);
  return {
    rule: rule.name,
    code: problem.code === undefined ? (rule.codes?.[0] ?? null) : problem.code,
    severity: isSoftened || isRaised ? 'warning' : severity,
    ...(isSoftened && { isSoftened }),
    ...(isUnlisted && { severity: 'info', isSoftened: true, isUnlisted }),
    message,
    id: id ?? null,
    ...from,
    endLine: to.line,
    endColumn: to.column,
    path: file.path,
    ...(file !== checked && { elsewhere: true }),
    at: spanOf(problem.at),
    subject: subjectOf(problem),
    faults: problem.faults,
    formerSubjects: problem.formerSubjects,
    fix,
  };
}

/** The lists are few, so each is worked out once: by the settings, then by whether templates apply and to a diagram. */
const listsOf = memoize((project: Project) =>
  memoize((active: readonly ActiveRule[]) =>
    [false, true].map((templated) =>
      [false, true].map((diagram) =>
        active.filter(
          ({ rule }) => canRun(rule, project) && (templated || !rule.template) && (!diagram || rule.diagrams),
        ),
      ),
    ),
  ),
);

function rulesFor(project: Project, file: ProjectFile, layout: ProjectLayout): readonly ActiveRule[] {
  const settings = layout.settingsAt(file.path);
  const templated = meetsTemplateRules(project, file, settings.book.preset === 'all');
  const rules = listsOf(project)(settings.rulesAt(file.path))[Number(templated)]?.[Number(isDiagram(file))] ?? [];
  if (isExternal(file)) return rules.filter(({ rule }) => rule.name === 'unreadable-file');
  // The links of a page that takes no part in tracing are some other tool's concern, unless the user named it.
  const checksLinks =
    !file.facts.hyperlinks || layout.isNamed(file.path) || (!isWorkNote(file) && takesPart(project, file));
  return checksLinks ? rules : rules.filter(({ rule }) => !rule.hyperlinks);
}

type Checked = Pick<Snapshot, 'project' | 'layout'>;

function runOn(
  { project, layout }: Checked,
  file: ProjectFile,
  running: readonly ActiveRule[],
  check?: Rule['check'],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const suppressions = file.facts.suppressions && new Suppressions(file, layout.settingsAt(file.path).book);

  let current: ActiveRule;
  const context: RuleContext = {
    project,
    file,
    document: project.documentOf(file),
    options: {},
    report(problem) {
      const hidden = suppressions?.hides(current.rule, problem.file ? { start: 0, end: 0 } : problem.at);
      if (!hidden) diagnostics.push(diagnosticOf(problem, current, file, layout));
    },
    unusedSuppressions: () =>
      suppressions?.unused(
        (rule) => running.some((each) => each.rule === rule),
        file.role.kind === 'source' || (project.hasSources && project.hasTests),
      ) ?? [],
  };
  for (current of running) {
    context.options = current.options;
    (check ?? current.rule.check)(context);
  }
  assertLibrariesLoaded();
  return diagnostics;
}

export const checkFile = (checked: Checked, file: ProjectFile): Diagnostic[] =>
  runOn(checked, file, rulesFor(checked.project, file, checked.layout));

/** Runs another check under a rule's name, with that rule's level and suppressions. */
export function checkFileWith(checked: Checked, file: ProjectFile, name: string, check: Rule['check']): Diagnostic[] {
  const own = rulesFor(checked.project, file, checked.layout).filter(({ rule }) => rule.name === name);
  return runOn(checked, file, own, check);
}

export function byLocation(a: Diagnostic, b: Diagnostic): number {
  return compareText(a.path, b.path) || a.at.start - b.at.start || compareText(a.rule, b.rule);
}
