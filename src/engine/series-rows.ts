// The profile in brief, for the summary: a row for each series of requirements.
import { isCited, seriesName, tagsTestsAlone } from '../discover/habits.js';
import type { Graph } from '../graph/graph.js';
import { groupBy } from '../model/collections.js';
import { isCoverageAsked } from '../model/coverage.js';
import type { Learned, SeriesRow } from '../model/findings.js';
import { lacks } from '../model/needs.js';
import type { Need } from '../model/notations.js';
import { isExternal, type Item, qualifiedId } from '../model/project.js';

function sideOf(
  project: Graph,
  items: readonly Item[],
  need: Need,
): { cited: number | null; missed: string[]; unlisted: number } {
  const needing = items.filter((item) => project.needsOf(item).includes(need));
  const uncited = needing.filter((item) => !isCited(project, item, need));
  const wasRead = need === 'code' ? project.hasSources : project.hasTests;
  const gaps = wasRead ? uncited.filter((item) => lacks(project, item, need)) : [];
  const missed = gaps.filter((item) => project.habits.misses(item, need));
  return {
    cited: needing.length > 0 ? needing.length - uncited.length : null,
    missed: missed.map(qualifiedId),
    unlisted: gaps.length - missed.length,
  };
}

/** The most cited come first. */
export function seriesRows(project: Graph, shown: (path: string) => string): SeriesRow[] {
  const requirements = project.items.filter((item) => isCoverageAsked(project, item) && !isExternal(item.file));
  const rows = [...groupBy(requirements, (item) => seriesName(project, item))].map(([name, items]): SeriesRow => {
    const [code, tests] = [sideOf(project, items, 'code'), sideOf(project, items, 'tests')];
    const byFile = [...groupBy(items, ({ file }) => file.path)].sort(([, a], [, b]) => b.length - a.length);
    return {
      name,
      source: (items.find(({ series }) => series.source === 'guess') ?? (items[0] as Item)).series.source,
      files: byFile.map(([path]) => shown(path)),
      requirements: items.length,
      inCode: code.cited,
      inTests: tests.cited,
      withoutCode: code.missed,
      withoutTests: tests.missed,
      unlistedGaps: code.unlisted + tests.unlisted,
    };
  });
  const cited = ({ inCode, inTests }: SeriesRow): number => (inCode ?? 0) + (inTests ?? 0);
  return rows.sort((a, b) => cited(b) - cited(a) || b.requirements - a.requirements);
}

export function learnedOf(project: Graph, rows: readonly SeriesRow[]): Learned {
  const matters = (item: Item): boolean => item.isRequirement || project.linksTo(item).length > 0;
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
