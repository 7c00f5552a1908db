import { targetsOf } from '../model/citations.js';
import { groupBy, memoize, unique } from '../model/collections.js';
import type { Need } from '../model/notations.js';
import { count, listOf, percentOf } from '../model/words.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import {
  coverageOf,
  isCovered,
  type Place,
  placeOfItem,
  placeOfLink,
  type RequirementCoverage,
  type ShowPath,
  type Status,
  STATUSES,
} from './coverage.js';
import { isAboveRequirements, type Stop, stopFinder } from './deep-coverage.js';
import type { TestResults } from './results/test-results.js';
import { dependentsOf, depthOf, isInherited, linksAbove } from './trace.js';

export interface Reference extends Place {
  id: string;
}

export interface RequirementRow extends RequirementCoverage {
  /** Its layer, spec or family. */
  group: string;
  /** What it comes from, and the documents that come from it. */
  upstream: Reference[];
  downstream: Reference[];
}

export interface ChainRow extends Reference {
  layer: string;
  title: string;
  covered: boolean;
  /** The worst that is below it. */
  status: 'covered' | 'suspect' | 'uncovered' | 'failing';
  stops: (Reference & Pick<Stop, 'reason'>)[];
}

export interface GroupTotals {
  name: string;
  total: number;
  covered: number;
  /** For requirements. An upper layer has only the two counts. */
  statuses?: Record<Status, number>;
}

export interface CoverageReport {
  version: 1;
  requirements: RequirementRow[];
  chains: ChainRow[];
  layers: GroupTotals[];
  summary: { requirements: number; covered: number; suspect: number; percent: number; notes: string[] };
}

const groupOf = (project: Project, item: Item): string =>
  item.document?.layer.name ??
  project.specOf(item.file.path) ??
  item.definition.declared?.scope ??
  /^[A-Za-z]*/.exec(item.id)?.[0] ??
  '';

function neighbours(project: Project, item: Item, shown: ShowPath): Pick<RequirementRow, 'upstream' | 'downstream'> {
  const upstream = targetsOf(linksAbove(project, item)).sort((a, b) => depthOf(a) - depthOf(b));
  const inDocuments = dependentsOf(project, item).filter(
    (each) => each.link.file.role.kind === 'document' && !isInherited(project, each),
  );
  const owners = groupBy(inDocuments, ({ link }) => project.ownerAt(link.file, link.tag.start) ?? link.file);
  return {
    upstream: upstream.map((each) => ({ id: qualifiedId(each), ...placeOfItem(each, shown) })),
    downstream: [...owners].flatMap(([owner, [first]]) =>
      first ? [{ id: 'id' in owner ? qualifiedId(owner) : '', ...placeOfLink(first.link, shown) }] : [],
    ),
  };
}

function statusAbove(stops: readonly Stop[]): ChainRow['status'] {
  if (stops.length === 0) return 'covered';
  if (stops.some(({ reason }) => reason === 'failing')) return 'failing';
  return stops.every(({ reason }) => reason === 'suspect') ? 'suspect' : 'uncovered';
}

function totalsOf(requirements: readonly RequirementRow[], chains: readonly ChainRow[]): GroupTotals[] {
  const upper = [...groupBy(chains, ({ layer }) => layer)].map(([name, rows]) => ({
    name,
    total: rows.length,
    covered: rows.filter(({ covered }) => covered).length,
  }));
  const lower = [...groupBy(requirements, ({ group }) => group)].map(([name, rows]) => {
    const statuses = Object.fromEntries(
      STATUSES.map((status) => [status, rows.filter((row) => row.status === status).length]),
    ) as Record<Status, number>;
    return { name, total: rows.length, covered: rows.filter(isCovered).length, statuses };
  });
  return [...upper, ...lower];
}

/** What the reports could not settle. */
function resultNotes(
  requirements: readonly RequirementRow[],
  { counts, reports }: TestResults,
  shown: ShowPath,
): string[] {
  const ambiguous = requirements.flatMap(({ validatedBy }) => validatedBy.filter(({ ambiguousWith }) => ambiguousWith));
  const places = unique(ambiguous.map(({ file, line }) => `${file}:${line}`));
  const notes = [];
  if (places.length > 0)
    notes.push(
      `the result is ambiguous for ${count(places.length, 'test')}, as a case fits another test equally well (${listOf(places, 3)})`,
    );
  for (const { path } of reports.filter(({ hidesFailure }) => hidesFailure))
    notes.push(`${shown(path)} counts a failure that none of its cases shows`);
  if (counts.cases === 0) notes.push('the reports hold no case');
  if (counts.stray > 0) {
    const failed = counts.strayFailures > 0 ? ` (${counts.strayFailures} failed)` : '';
    notes.push(`no test was found for ${counts.stray} of the reports' ${count(counts.cases, 'case')}${failed}`);
  }
  return notes;
}

/** `isReported` narrows the rows. */
export function coverageReport(
  project: Project,
  shown: ShowPath,
  isReported: (item: Item) => boolean,
  results?: TestResults,
): CoverageReport {
  const coverage = memoize((item: Item) => coverageOf(project, item, shown, results));
  const stopsOf = stopFinder(project, coverage);
  const items = project.items.filter(isReported).sort((a, b) => depthOf(a) - depthOf(b));
  const requirements = items
    .filter(({ isRequirement }) => isRequirement)
    .map((item) => ({ ...coverage(item), group: groupOf(project, item), ...neighbours(project, item, shown) }));
  const describe = memoize(({ item, reason }: Stop) => ({
    id: qualifiedId(item),
    reason,
    ...placeOfItem(item, shown),
  }));
  const chains = items
    .filter((item) => isAboveRequirements(project, item))
    .map((item) => ({
      id: item.id,
      layer: groupOf(project, item),
      title: item.definition.title,
      ...placeOfItem(item, shown),
      covered: stopsOf(item).length === 0,
      status: statusAbove(stopsOf(item)),
      stops: stopsOf(item)
        .toSorted((a, b) => Number(b.reason === 'failing') - Number(a.reason === 'failing'))
        .map(describe),
    }));

  const covered = requirements.filter(isCovered).length;
  const unreadable = unique(
    project.files
      .filter(({ facts }) => facts.problems?.some(({ kind, hides }) => kind === 'unreadable' || hides))
      .map(({ path }) => shown(path)),
  );
  const isNeeded = (need: Need): boolean =>
    items.length === 0 || items.some((item) => project.needsOf(item).includes(need));
  const notes = [
    ...(project.hasSources || !isNeeded('code') ? [] : ['no source file was read']),
    ...(project.hasTests || !isNeeded('tests') ? [] : ['no test file was read']),
    ...unreadable.map((path) => `${path} could not be read in full`),
    ...(results ? resultNotes(requirements, results, shown) : []),
  ];
  const summary = {
    requirements: requirements.length,
    covered,
    suspect: requirements.filter(({ suspect }) => suspect).length,
    percent: percentOf(covered, requirements.length),
    notes,
  };
  return { version: 1, requirements, chains, layers: totalsOf(requirements, chains), summary };
}
