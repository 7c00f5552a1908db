// The profile in brief, for the summary: a row for each series of requirements, and for each other level of the chain.
import { seriesName, tagsTestsAlone } from '../discover/habits.js';
import type { Graph } from '../graph/graph.js';
import { addTo, groupBy, unique } from '../model/collections.js';
import { isCoverageAsked } from '../model/coverage.js';
import type { Learned, SeriesRow } from '../model/findings.js';
import { requirementGapsIn } from '../model/gaps.js';
import { heightOf, isCitedAsWhole, needsBelow, unmetAbove, unmetBelow } from '../model/levels.js';
import { isCited, isMet, lacks } from '../model/needs.js';
import type { Need } from '../model/notations.js';
import { isCitedAnywhere, isExternal, type Item, qualifiedId } from '../model/project.js';
import { uppersOf } from '../model/refinement.js';
import { manualCheckOf } from '../model/verification.js';

function sideOf(
  project: Graph,
  items: readonly Item[],
  need: Need,
): { cited: number | null; missed: string[]; unlisted: number } {
  const needing = items.filter((item) => item.isRequirement && project.needsOf(item).includes(need));
  const uncited = needing.filter((item) => !isCited(project, item, need));
  const wasRead = need === 'code' ? project.hasSources : project.hasTests;
  const gaps = wasRead ? uncited.filter((item) => lacks(project, item, need)) : [];
  const missed = gaps.filter((item) => project.habits.misses(item, need));
  const isCase = need === 'tests' && items.every(project.levels.isTestCase);
  const counted = isCase ? items : needing;
  const isReached = (item: Item): boolean =>
    isCited(project, item, need) ||
    (!item.definition.declared && isMet(project, item, need) && (need === 'tests' || !manualCheckOf(project, item)));
  return {
    cited: counted.length > 0 ? counted.filter(isReached).length : null,
    missed: missed.map(qualifiedId),
    unlisted: gaps.length - missed.length,
  };
}

function chainOfRow(
  project: Graph,
  items: readonly Item[],
): Pick<SeriesRow, 'below' | 'above' | 'withoutParent' | 'citedAsWhole'> {
  const judged = requirementGapsIn(project).length > 0 ? [] : items;
  const nameOf = ({ names }: { names: readonly string[] }): string => names.join(' or ');
  const without = new Map<string, string[]>();
  const uppers: Item[] = [];
  for (const item of items) {
    for (const need of needsBelow(project, item)) if (!without.has(nameOf(need))) without.set(nameOf(need), []);
    for (const upper of uppersOf(project, item)) if (upper.series !== item.series) uppers.push(upper);
  }
  for (const item of judged)
    for (const need of unmetBelow(project, item)) addTo(without, nameOf(need), qualifiedId(item));
  const own = seriesName(project, items[0] as Item);
  return {
    below: Array.from(without, ([name, ids]) => ({ name, without: ids })),
    above: unique(uppers.map((upper) => seriesName(project, upper))).filter(
      (name) => name !== own || !items[0]?.isBinding,
    ),
    citedAsWhole: without.size > 0 ? items.filter((item) => isCitedAsWhole(project, item)).length : 0,
    withoutParent: judged.filter((item) => unmetAbove(project, item)).map(qualifiedId),
  };
}

/** A whole with parts needs no tags, but may need a parent. */
function itemsByRow(project: Graph): Map<string, Item[]> {
  const own = project.items.filter((item) => !isExternal(item.file) && !item.retired);
  const isCase = (item: Item): boolean => !item.isRequirement && project.levels.isTestCase(item);
  const linkedCases = new Set(
    own.filter((item) => isCase(item) && uppersOf(project, item).length > 0).map(({ series }) => series),
  );
  const hasRow = (item: Item): boolean =>
    isCoverageAsked(project, item) ||
    needsBelow(project, item).length > 0 ||
    (isCase(item) && linkedCases.has(item.series)) ||
    unmetAbove(project, item) !== undefined;
  const keyOf = (item: Item): string => `${seriesName(project, item)}\n${isCase(item)}`;
  const rows = groupBy(own.filter(hasRow), keyOf);
  // The other layers ask for nothing, but are levels all the same.
  const inLayers = own.filter(({ kind, document }) => kind === 'element' || document?.elements.length === 0);
  return new Map([...groupBy(inLayers, keyOf), ...rows]);
}

/** The levels of a chain come top first, and else the most cited. */
export function seriesRows(project: Graph, shown: (path: string) => string): SeriesRow[] {
  const rows = [...itemsByRow(project).values()].map((items) => {
    const first = items[0] as Item;
    const [code, tests] = [sideOf(project, items, 'code'), sideOf(project, items, 'tests')];
    const byFile = [...groupBy(items, ({ file }) => file.path)].sort(([, a], [, b]) => b.length - a.length);
    const row: SeriesRow = {
      name: seriesName(project, first),
      source: (items.find(({ series }) => series.source === 'guess') ?? first).series.source,
      files: byFile.map(([path]) => shown(path)),
      requirements: items.filter(({ isRequirement }) => isRequirement).length || items.length,
      inCode: code.cited,
      inTests: tests.cited,
      withoutCode: code.missed,
      withoutTests: tests.missed,
      unlistedGaps: code.unlisted + tests.unlisted,
      ...chainOfRow(project, items),
      ...(items.every(project.levels.isTestCase) && { areTestCases: true }),
    };
    return {
      row,
      height: row.areTestCases ? 0 : heightOf(project, first),
      cited: (code.cited ?? 0) + (tests.cited ?? 0),
    };
  });
  rows.sort((a, b) => b.height - a.height || b.cited - a.cited || b.row.requirements - a.row.requirements);
  return rows.map(({ row }) => row);
}

export function learnedOf(project: Graph, rows: readonly SeriesRow[]): Learned {
  const matters = (item: Item): boolean => item.isRequirement || isCitedAnywhere(project, item);
  const families = project.families.filter(({ learned, items }) => learned && items.some(matters));
  const mentioning = project.files.find(
    (file) =>
      file.facts.has?.mention &&
      [...project.linksIn(file), ...project.mentionsIn(file)].some(({ tag }) => tag.kind === 'mention'),
  );
  const needingCode = rows.filter(({ inCode }) => inCode !== null);
  const total = (side: 'inCode' | 'inTests'): number => needingCode.reduce((sum, row) => sum + (row[side] ?? 0), 0);
  return {
    families: families.toSorted((a, b) => b.items.length - a.items.length).map(({ name }) => name),
    mentions: mentioning ? (project.mentionsCoverAt(mentioning.path) ? 'cover' : 'link') : null,
    testsAlone: project.hasSources && tagsTestsAlone(total('inCode'), total('inTests')),
    ...(project.catalog.guesses.implementingFiles.size > 0 && { validatesImplements: true }),
  };
}
