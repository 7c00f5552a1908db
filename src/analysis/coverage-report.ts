import { targetsOf } from '../model/citations.js';
import { groupBy, memoize, unique } from '../model/collections.js';
import type { Fields } from '../model/fields.js';
import { heightOf, isCitedAsWhole, needsBelow } from '../model/levels.js';
import type { Need } from '../model/notations.js';
import { count, listOf, percentOf } from '../model/words.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import { refinersOf, uppersOf } from '../model/refinement.js';
import {
  coverageOf,
  isCovered,
  type Place,
  placeOfItem,
  placeOfLink,
  type RequirementCoverage,
  type ShowPath,
} from './coverage.js';
import { chainWalker, isAboveRequirements, isInLowerLayer, type Stop } from './deep-coverage.js';
import type { TestResults } from './results/test-results.js';
import { EVERY_ITEM } from './selection.js';
import { type Status, STATUSES } from './status.js';
import { dependentsOf, depthOf, isInherited, linksAbove } from './trace.js';
import { unreadPartOf } from '../model/gaps.js';

export interface Reference extends Place {
  id: string;
}

interface Neighbours {
  /** What it comes from, and the items and documents that come from it. */
  upstream: Reference[];
  downstream: Reference[];
}

export interface RequirementRow extends RequirementCoverage, Neighbours {
  /** Its layer, spec or family. */
  group: string;
}

/** An item below the requirements, which counts towards no figure: a test case, a story, a task or a plan. */
export interface LowerRow extends Reference, Neighbours, Pick<RequirementCoverage, 'implementedBy' | 'validatedBy'> {
  layer: string;
  title: string;
  fields: Fields;
  /** Only a test case has one. */
  status: Status | null;
}

/** An item above the requirements. */
export interface ChainRow extends Reference, Neighbours {
  layer: string;
  fields: Fields;
  title: string;
  covered: boolean;
  /** The worst that is below it. */
  status: 'covered' | 'suspect' | 'uncovered' | 'failing';
  stops: (Reference & Pick<Stop, 'reason'>)[];
  /** The layers below cite it only with a tag for its whole document. */
  byWholeDocument?: true;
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
  below: LowerRow[];
  layers: GroupTotals[];
  summary: { requirements: number; covered: number; suspect: number; percent: number; notes: string[] };
}

const groupOf = (project: Project, item: Item): string =>
  item.document?.layer.name ??
  project.specOf(item.file.path) ??
  item.definition.declared?.scope ??
  (item.series.source === 'config' ? item.series.family : undefined) ??
  /^[A-Za-z]*/.exec(item.id)?.[0] ??
  '';

function neighbours(project: Project, item: Item, shown: ShowPath): Neighbours {
  const upstream = targetsOf(linksAbove(project, item)).sort((a, b) => depthOf(a) - depthOf(b));
  const inDocuments = dependentsOf(project, item).filter(
    (each) => each.link.file.role.kind === 'document' && !isInherited(project, each),
  );
  const owners = groupBy(
    inDocuments,
    ({ link, item: lower }) => (link.tag.field ? lower : project.ownerAt(link.file, link.tag.start)) ?? link.file,
  );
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

/** A keyed item that is linked below a requirement, and needs nothing of its own. */
const supports = (project: Project, item: Item): boolean =>
  !item.document && !item.retired && !item.isBinding && uppersOf(project, item).length > 0;

function notesOnReading(project: Project, items: readonly Item[], shown: ShowPath): string[] {
  const unreadable = unique(project.files.filter((file) => unreadPartOf(project, file)).map(({ path }) => shown(path)));
  const isNeeded = (need: Need): boolean =>
    items.length === 0 || items.some((item) => project.needsOf(item).includes(need));
  return [
    ...(project.hasSources || !isNeeded('code') ? [] : ['no source file was read']),
    ...(project.hasTests || !isNeeded('tests') ? [] : ['no test file was read']),
    ...unreadable.map((path) => `${path} could not be read in full`),
  ];
}

/** `isReported` and `selection` narrow the rows. */
export function coverageReport(
  project: Project,
  shown: ShowPath,
  isReported: (item: Item) => boolean,
  results?: TestResults,
  selection = EVERY_ITEM,
): CoverageReport {
  const coverage = memoize((item: Item) => coverageOf(project, item, shown, results, selection));
  const { stopsOf, isWanted } = chainWalker(project, coverage, selection);
  const items = project.items
    .filter(isReported)
    .sort((a, b) => depthOf(a) - depthOf(b) || (a.document ? 0 : heightOf(project, b) - heightOf(project, a)));
  const rowOf = (item: Item): Omit<ChainRow, 'covered' | 'status' | 'stops'> => ({
    id: item.id,
    layer: groupOf(project, item),
    title: item.definition.title,
    ...placeOfItem(item, shown),
    fields: project.fieldsOf(item),
    ...neighbours(project, item, shown),
  });

  const requirements = items
    .filter((item) => item.isRequirement && selection.includes(item))
    .map((item) => ({ ...coverage(item), group: groupOf(project, item), ...neighbours(project, item, shown) }));

  const describe = memoize(({ item, reason }: Stop) => ({
    id: qualifiedId(item),
    reason,
    ...placeOfItem(item, shown),
  }));
  const isUpperLevel = (item: Item): boolean =>
    needsBelow(project, item).length > 0 || refinersOf(project, item).length > 0;
  const isAbove = (item: Item): boolean =>
    isAboveRequirements(project, item) || (item.isRequirement && selection.accompanies(item) && isUpperLevel(item));
  const chains = items
    .filter((item) => isAbove(item) && isWanted(item))
    .map((item) => ({
      ...rowOf(item),
      covered: stopsOf(item).length === 0,
      status: statusAbove(stopsOf(item)),
      stops: stopsOf(item)
        .toSorted((a, b) => Number(b.reason === 'failing') - Number(a.reason === 'failing'))
        .map(describe),
      ...(isCitedAsWhole(project, item) && { byWholeDocument: true as const }),
    }));

  const isBelow = (item: Item): boolean =>
    item.isRequirement ? selection.accompanies(item) : isInLowerLayer(project, item) || supports(project, item);
  const servesSelected = (item: Item): boolean =>
    selection === EVERY_ITEM ||
    (selection.admits(item) &&
      targetsOf(linksAbove(project, item)).some((upper) => upper.isRequirement && selection.includes(upper)));
  const below = items
    .filter((item) => !isAbove(item) && isBelow(item) && servesSelected(item))
    .map((item): LowerRow => {
      const { implementedBy, validatedBy, status, met } = coverage(item);
      const ofCase = status === 'failing' ? status : met.includes('tests') ? 'covered' : 'untested';
      return { ...rowOf(item), implementedBy, validatedBy, status: project.levels.isTestCase(item) ? ofCase : null };
    });

  const covered = requirements.filter(isCovered).length;
  const byDocument = requirements.filter((row) => row.byWholeDocument && isCovered(row)).length;
  const notes = [
    ...(byDocument > 0 ? [`${byDocument} of them only by a tag for a whole document`] : []),
    ...selection.notes,
    ...notesOnReading(project, items, shown),
    ...(results ? resultNotes(requirements, results, shown) : []),
  ];
  const summary = {
    requirements: requirements.length,
    covered,
    suspect: requirements.filter(({ suspect }) => suspect).length,
    percent: percentOf(covered, requirements.length),
    notes,
  };
  return { version: 1, requirements, chains, below, layers: totalsOf(requirements, chains), summary };
}
