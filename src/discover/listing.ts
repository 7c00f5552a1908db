// The whole profile as a user reads it: each series, with what the team's habits make it need.
import type { Graph } from '../graph/graph.js';
import { groupBy, unique } from '../model/collections.js';
import { isCoverageAsked } from '../model/coverage.js';
import { needsBelow } from '../model/levels.js';
import { isCited } from '../model/needs.js';
import type { Need } from '../model/notations.js';
import { isExternal, type Item } from '../model/project.js';
import { isBinding, isSide, type Series } from '../model/series.js';
import { listOf } from '../model/words.js';
import { HABIT } from './habits.js';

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

/** With the levels that its links show. A series that another works out needs tags only where it has them itself. */
function withLevels(graph: Graph, listed: Series, series: Series, items: readonly Item[]): Series {
  const { needs, parents } = graph.levels.proposedFor(series);
  const links = [
    ...(needs.length > 0 ? [`down to ${listOf(needs, 5, 'or')}`] : []),
    ...(parents.length > 0 ? [`up to ${listOf(parents, 5, 'or')}`] : []),
  ];
  if (links.length === 0) return listed;
  const isTagged = (need: string): boolean =>
    items.filter((item) => isSide(need) && isCited(graph, item, need)).length >= items.length * HABIT;
  return {
    ...listed,
    ...(needs.length > 0 && { needs: [...(listed.needs ?? []).filter(isTagged), needs.join('|')] }),
    ...(parents.length > 0 && { parents }),
    reason: `${listed.reason.replace(/; nothing cites it yet$/, '')}; most of it is linked ${links.join(', and ')}`,
  };
}

/** An entry for each layer that a lower one works out. A keyed family of the same name would fall under it too. */
function layerSeries(graph: Graph, sides: readonly string[]): Series[] {
  const elements = graph.items.filter(({ document, series }) => document && series.source !== 'config');
  return [...groupBy(elements, ({ document }) => document?.layer.name ?? '')].flatMap(([family, items]) => {
    const names = unique(items.flatMap((item) => needsBelow(graph, item).flatMap((need) => need.names)));
    if (names.length === 0 || graph.families.some(({ name }) => name === family)) return [];
    const needs = [...(items.some(({ isRequirement }) => isRequirement) ? sides : []), names.join('|')];
    const reason = `${listOf(names, 5, 'or')} is the layer that works it out`;
    return { family, notation: 'layered', in: filesOf(items), needs, source: 'notation', reason };
  });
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
    .flatMap((series) => {
      const items = bySeries.get(series) ?? [];
      return byHabit(graph, series, items, isUntagged).map((listed) => withLevels(graph, listed, series, items));
    });
  const layers = layerSeries(graph, notations.find(({ notation }) => notation === 'layered')?.needs ?? SIDES);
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
  return [...notations, ...layers, ...ordered, ...own];
}
