// The whole profile as a user reads it: each series, with what the team's habits make it need.
import type { Graph } from '../graph/graph.js';
import { groupBy, unique } from '../model/collections.js';
import { isCoverageAsked } from '../model/coverage.js';
import type { Need } from '../model/notations.js';
import { isExternal, type Item } from '../model/project.js';
import { isBinding, type Series } from '../model/series.js';
import { isCited } from './habits.js';

const SIDES: readonly Need[] = ['code', 'tests'];

const filesOf = (items: readonly Item[]): string[] => unique(items.map(({ file }) => file.path));

function habitText(needs: readonly Need[], requirements: readonly Item[], graph: Graph): string {
  const [code = 0, tests = 0] = SIDES.map((need) => requirements.filter((item) => isCited(graph, item, need)).length);
  const cited = `of ${requirements.length}, code cites ${code} and tests ${tests}`;
  return code + tests === 0 ? 'nothing cites it yet' : needs.length === 0 ? `${cited}, too few to ask for more` : cited;
}

/** A series once for each set of needs that its documents have, the most demanding first. */
function byHabit(graph: Graph, series: Series, items: readonly Item[], isUntagged: boolean): Series[] {
  const requirements = items.filter((item) => isCoverageAsked(graph, item));
  const byFile = groupBy(requirements, ({ file }) => file.path);
  const needsIn = (own: readonly Item[]): Need[] =>
    SIDES.filter((need) =>
      own.some((item) => graph.needsOf(item).includes(need) && (isUntagged || graph.habits.expects(item, need))),
    );
  const groups = [...groupBy(byFile.values(), (own) => needsIn(own).join()).values()].map((files) => files.flat());
  const split = groups.map((own) => {
    const needs = needsIn(own);
    return { ...series, in: filesOf(own), needs, reason: `${series.reason}; ${habitText(needs, own, graph)}` };
  });
  const [first, ...rest] = split.sort((a, b) => b.needs.length - a.needs.length || b.in.length - a.in.length);
  // Files that hold only copies or retired items still belong to it.
  const others = (series.in ?? filesOf(items)).filter((path) => !byFile.has(path));
  if (first) return [{ ...first, in: [...first.in, ...others] }, ...rest];
  return [{ ...series, in: others, needs: series.notation === undefined && isBinding(series) ? SIDES : [] }];
}

/** The guesses and the notations, then the config's own entries. */
export function listSeries(graph: Graph): Series[] {
  const { guessed, stated } = graph.catalog.profile;
  const isUntagged = !graph.items.some(
    (item) => item.isRequirement && SIDES.some((need) => isCited(graph, item, need)),
  );
  const open = graph.items.filter(({ series, file }) => series.source !== 'config' && !isExternal(file));
  const bySeries = groupBy(open, ({ series }) => series.notation ?? series);
  const notations = [...bySeries].flatMap(([notation, items]) =>
    typeof notation === 'string'
      ? byHabit(graph, { notation, source: 'notation', reason: 'its notation says what is an item' }, items, isUntagged)
      : [],
  );
  const isStated = ({ family }: Series): boolean => stated.some((entry) => entry.family === family);
  const families = guessed
    .filter((series) => series.notation === undefined && (bySeries.has(series) || !isStated(series)))
    .flatMap((series) => byHabit(graph, series, bySeries.get(series) ?? [], isUntagged));
  // The entries of one family stay together and in order, since the later wins.
  const size = (entries: readonly Series[]): number => Number(entries.some(({ needs }) => needs?.length));
  const ordered = [...groupBy(families, ({ family }) => family).values()].sort((a, b) => size(b) - size(a)).flat();
  const own = stated.map(({ folder, isAsked: _isAsked, ...entry }): Series => {
    const items = graph.items.filter(
      ({ series }) =>
        series.source === 'config' &&
        (entry.family ? series.family === entry.family : series.notation === entry.notation),
    );
    const needs = entry.ignore ? [] : (entry.needs ?? graph.catalog.layout.settingsAt(`${folder}/.`).needs);
    return { ...entry, in: entry.in ?? filesOf(items), needs };
  });
  return [...notations, ...ordered, ...own];
}
