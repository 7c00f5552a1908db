// One item whole: its text, its chain, its parts, its code and tests, and its findings.
import { wholeTag } from '../conventions/index.js';
import { applyBaseline } from '../engine/baseline.js';
import { baselineOf, diagnose, findingOf } from '../engine/check.js';
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { wordingOf } from '../graph/wording.js';
import type { Finding } from '../model/findings.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import { writtenTextOf } from '../model/extents.js';
import { contains } from '../model/text.js';
import {
  coverageOf,
  hasSuspectLinks,
  type Place,
  placeOfItem,
  placeOfLink,
  type RequirementCoverage,
} from './coverage.js';
import { impactOf, type Step } from './impact.js';
import { acceptedTexts } from './old-texts.js';

export interface Related extends Place {
  id: string;
  title: string;
}

export interface Dossier extends RequirementCoverage {
  version: 1;
  isRequirement: boolean;
  retired: boolean;
  /** It is deferred, or its series' `where` leaves it out. */
  isPutOff: boolean;
  text: string;
  /** Where it is suspect: the accepted text, if git has that, and the present one. */
  change?: { before: string | null; after: string };
  above: Related[];
  below: Related[];
  /** Its clauses, criteria and elements; and its business rules. */
  parts: Related[];
  rules: Related[];
  /** Places that name it and cover nothing: restatements, and mentions that only link. */
  namedAt: Place[];
  findings: Finding[];
  /** What to write in code, and in a test. */
  tags: { code: string; test: string };
}

const fromStep = ({ id, label, file, line }: Step): Related => ({ id, title: label, file, line });

/** The findings in an item's own text, and on the tags that name it. */
function findingsOn(project: Project, item: Item, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const { from, to } = item.definition;
  const tags = new Set(project.linksTo(item).map(({ file, tag }) => `${file.path} ${tag.start}`));
  const named = (diagnostic: Diagnostic): boolean =>
    diagnostic.id !== null &&
    project.lookUp(diagnostic.id, diagnostic.path).includes(item) &&
    /^(?:duplicate|ambiguous)-id$/.test(diagnostic.rule);
  return diagnostics.filter(
    (each) =>
      (each.path === item.file.path && contains({ start: from, end: to }, each.at.start)) ||
      tags.has(`${each.path} ${each.at.start}`) ||
      named(each),
  );
}

function changeOf(workspace: Workspace, project: Project, item: Item): NonNullable<Dossier['change']> {
  const id = qualifiedId(item);
  const before = acceptedTexts(workspace, [id], project.accepted ?? new Map()).get(id) ?? null;
  return { before, after: wordingOf(project, item).shown };
}

export function dossierOf(workspace: Workspace, snapshot: Snapshot, item: Item): Dossier {
  const { project } = snapshot;
  const shown = (path: string): string => workspace.shown(path);
  const related = (each: Item): Related => ({
    id: qualifiedId(each),
    title: each.definition.title,
    ...placeOfItem(each, shown),
  });
  const { above, below } = impactOf(project, item, shown);
  const children = project.childrenOf(item);
  const aside = project.files.flatMap((file) => [...project.restatementsIn(file), ...project.mentionsIn(file)]);
  const { shown: diagnostics } = applyBaseline(diagnose(workspace, snapshot), baselineOf(workspace, snapshot) ?? []);
  return {
    version: 1,
    ...coverageOf(project, item, shown, undefined),
    isRequirement: item.isRequirement,
    retired: item.retired,
    isPutOff: item.isPutOff,
    text: writtenTextOf(item, [
      { file: item.file, spans: [{ start: item.definition.from, end: item.definition.to }] },
    ]).trim(),
    ...(hasSuspectLinks(project, item) && { change: changeOf(workspace, project, item) }),
    above: [...(item.parent ? [related(item.parent)] : []), ...above.map(fromStep)],
    below: below.filter(({ kind }) => kind === 'item').map(fromStep),
    parts: children.filter(({ definition }) => !definition.perParent).map(related),
    rules: children.filter(({ definition }) => definition.perParent).map(related),
    namedAt: [
      ...below.filter(({ kind }) => kind === 'page').map(({ file, line }) => ({ file, line })),
      ...aside.filter(({ target }) => target === item).map((link) => placeOfLink(link, shown)),
    ],
    findings: findingsOn(project, item, diagnostics).map((each) => findingOf(workspace, each)),
    tags: { code: wholeTag(item, { isTest: false }), test: wholeTag(item, { isTest: true }) },
  };
}
