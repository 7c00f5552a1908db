// What a team tags. A missing tag is worth a warning only where the team writes such tags.
import type { Graph } from '../graph/graph.js';
import { addTo, groupBy, memoize } from '../model/collections.js';
import { candidatesOf, type Link, isInTest, isMisplaced, type Item } from '../model/project.js';
import { isCited } from '../model/needs.js';
import type { Need } from '../model/notations.js';
import { folderOf } from '../model/paths.js';
import type { Habits } from '../model/series.js';
import { manualCheckOf } from '../model/verification.js';
import { once } from '../support/lazy.js';
import { mentionsAreTheCustom } from './mentions.js';

/** From this share of a series, citing it is a habit. */
export const HABIT = 0.2;
/** From this share of a series, a link to another series, such as its test cases, is how the team works. */
export const MOST = 0.5;
/** A project with no more requirements than this has had no time for habits, and is told of every gap. */
const SMALL_PROJECT = 20;

/** Whether the code cites so little of what the tests do that the team tags tests alone. */
export const tagsTestsAlone = (inCode: number, inTests: number): boolean => inCode < inTests * HABIT;

/** What the first screen calls the series of an item. */
export function seriesName(graph: Graph, { id, file, series, document }: Item): string {
  return (
    document?.layer.name ?? series.notation ?? series.family ?? graph.schemeAt(file.path).ids.shapeOf(id)?.family ?? id
  );
}

/** Whether its own status, or that of what it is part of, says that work on it has not begun. */
const isPlanned = (item: Item | undefined): boolean =>
  item !== undefined &&
  (item.definition.isPlanned === true ||
    item.definition.origin?.startsWith('proposed') === true ||
    isPlanned(item.parent));

/** Each spec or document counts by itself, and in it what is planned or unticked. Files of one requirement count as their folder. */
function peersOf(graph: Graph, requirements: readonly Item[]): Map<Item, readonly Item[]> {
  const inFiles = groupBy(requirements, (item) => `${seriesName(graph, item)}\n${item.file.path}`);
  const groups = new Map<string, Item[]>();
  for (const items of inFiles.values()) {
    const first = items[0] as Item;
    const { path, facts } = first.file;
    const isOwnFile =
      items.length === 1 || facts.definitions.some(({ namesFile, hasOwnPrefix }) => namesFile && !hasOwnPrefix);
    const place = graph.specOf(path) ?? (isOwnFile ? folderOf(path) : path);
    const series = seriesName(graph, first);
    for (const item of items)
      addTo(groups, [series, place, isPlanned(item), item.definition.isUnticked].join('\n'), item);
  }
  return new Map([...groups.values()].flatMap((group) => group.map((item) => [item, group] as const)));
}

/** On each side, the items that a faulty tag may mean: an ambiguous one, or a `Validates:` outside the tests. */
function maybeCited(graph: Graph): Record<Need, Set<Item | undefined>> {
  const links = graph.files.flatMap((file) => (file.role.kind === 'source' ? graph.linksIn(file) : []));
  const meantBy = (side: readonly Link[]): Set<Item | undefined> => {
    const items = candidatesOf(side);
    for (const link of side) if (link.target && isMisplaced(link)) items.add(link.target);
    return items;
  };
  return { code: meantBy(links.filter((link) => !isInTest(link))), tests: meantBy(links.filter(isInTest)) };
}

export function habitsOf(graph: Graph): Habits<Item> {
  const requirements = once(() => graph.items.filter(({ isRequirement }) => isRequirement));
  const peers = once(() => peersOf(graph, requirements()));
  const ambiguous = once(() => maybeCited(graph));
  const habitIn = memoize((items: readonly Item[]) => {
    const checks = items.flatMap((item) => manualCheckOf(graph, item) ?? []);
    const side = { code: 'implementations', tests: 'validations' } as const;
    const isHabit = (need: Need): boolean =>
      items.filter((item) => graph.evidenceFor(item)[side[need]].length > 0).length >= items.length * HABIT ||
      items.filter((item) => isCited(graph, item, need)).length >= items.length * MOST;
    const evidence = checks.filter((check) => check.evidence !== undefined).length >= checks.length * HABIT;
    return { code: isHabit('code'), tests: isHabit('tests'), evidence };
  });
  const tags = (item: Item, need: Need): boolean =>
    habitIn(peers().get(item) ?? [item])[manualCheckOf(graph, item) ? 'evidence' : need];

  /** Layers, some notations and the config say what is needed, and leave nothing to habit. */
  const isSaid = ({ document, file, definition: { declared } }: Item): boolean =>
    document !== undefined ||
    (declared?.wants ?? declared?.needs) !== undefined ||
    graph.catalog.layout.settingsAt(file.path).statesNeeds;
  // A design or a report does not speak for the project, however small that is.
  const isAsked = ({ series, file }: Item): boolean =>
    series.isAsked === true ||
    (requirements().length <= SMALL_PROJECT && !['design', 'record'].includes(graph.kindOf(file)));

  const expects = (item: Item, need: Need): boolean =>
    isSaid(item) || (isAsked(item) && !isPlanned(item)) || tags(item, need);
  const mayBeCited = (item: Item, need: Need): boolean =>
    !isSaid(item) && !isAsked(item) && [item, item.parent].some((each) => ambiguous()[need].has(each));

  return {
    mentionsCover: once(() => mentionsAreTheCustom(graph.referencesInCode())),
    expects,
    misses: (item, need) => expects(item, need) && !mayBeCited(item, need),
  };
}
