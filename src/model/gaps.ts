// Files that were not read whole. What they hide is unknown, so no gate may take its absence for good news.
import { memoize } from './collections.js';
import type { ReadProblem } from './facts.js';
import type { Flaw } from './notations.js';
import { isWorkNote, type Project, type ProjectFile, takesPart } from './project.js';
import { type Span, spanAt } from './text.js';

/** Where the reading of a file fell short, and why. */
export interface Gap extends Span {
  file: ProjectFile;
  message: string;
}

/** Whether a document's name or place promises requirements, whatever could be read of it. */
function promisesRequirements(project: Project, file: ProjectFile): boolean {
  const { role } = file;
  if (role.kind !== 'document') return false;
  const isClaimed = role.mustDefine === true || role.notation !== undefined;
  return isClaimed || ['requirements', 'among-requirements'].includes(project.kindOf(file));
}

/** Whether a problem keeps something of the tracing from being checked. */
export function concernsTracing(project: Project, file: ProjectFile, problem: ReadProblem): boolean {
  const { role, facts } = file;
  if (problem.kind === 'syntax') return project.linksIn(file).length > 0;
  if (problem.kind === 'unreadable') {
    // In a generated script, something may merely look like an ID.
    const hasOnlyLookAlikes = facts.tags.every(({ bare }) => bare) && project.linksIn(file).length === 0;
    return role.kind === 'document' || facts.unread === true || !hasOnlyLookAlikes;
  }
  // A page that takes no part in tracing is some other tool's concern.
  const hidesTracing = problem.hides !== undefined && project.kindOf(file) !== 'guide';
  return !isWorkNote(file) && (hidesTracing || promisesRequirements(project, file) || takesPart(project, file));
}

/** A plan, design or record outside the layers. */
export const isNote = (project: Project, file: ProjectFile): boolean =>
  !project.documentOf(file) &&
  !promisesRequirements(project, file) &&
  ['design', 'record'].includes(project.kindOf(file));

/** The places at which a file breaks the grammar of a notation that the project uses. */
export function flawsIn(project: Project, file: ProjectFile): Flaw[] {
  const { role, facts } = file;
  if (!facts.flaws || (file.isTest && project.surroundings.isSampleData(file.path))) return [];
  const ownNotation = role.kind === 'document' ? role.notation : undefined;
  const examples = project.kindOf(file) === 'guide' ? (facts.codeBlocks ?? []) : [];
  return facts.flaws.filter(
    ({ notation, start }) => (notation === ownNotation || project.uses(notation)) && !spanAt(examples, start),
  );
}

export function gapIn(project: Project, file: ProjectFile): Gap | undefined {
  const problem = file.facts.problems?.find(
    (each) => each.kind !== 'recovered' && concernsTracing(project, file, each),
  );
  const cause = problem ?? flawsIn(project, file)[0];
  return cause && { file, start: cause.start, end: cause.end, message: cause.message };
}

/** What kept a part of a file from being read, where a check would report that too. */
export const unreadPartOf = (project: Project, file: ProjectFile): ReadProblem | undefined =>
  file.facts.problems?.find(
    (each) => (each.kind === 'unreadable' || each.hides) && concernsTracing(project, file, each),
  );

export const gapsIn = (project: Project): Gap[] => project.files.flatMap((file) => gapIn(project, file) ?? []);

/** It may be a document, since only its text would tell. */
export const isUnreadYaml = ({ facts, path }: ProjectFile): boolean => facts.unread === true && /\.ya?ml$/i.test(path);

// Implements: REQ.82.27.02
/** Whether a gap may hide a requirement, and not only tags. */
export function mayHideRequirements(project: Project, { file }: Gap): boolean {
  const { role, facts } = file;
  if (role.kind === 'source') return isUnreadYaml(file);
  if (isWorkNote(file) || role.diagram) return false;
  const { problems = [] } = facts;
  if (problems.some(({ kind }) => kind === 'unreadable')) return true;
  if (isNote(project, file)) return false;
  const defines = project.itemsIn(file).length > 0 || problems.some(({ hides }) => hides === 'definitions');
  return defines || promisesRequirements(project, file) || facts.flaws !== undefined;
}

/** Whether a gap may hide that a test does not run. */
export const mayHideSkips = ({ file: { isTest, facts } }: Gap): boolean =>
  isTest && !facts.unread && facts.problems?.[0]?.kind === 'unreadable';

export const requirementGapsIn = memoize((project: Project): Gap[] =>
  gapsIn(project).filter((gap) => mayHideRequirements(project, gap)),
);
