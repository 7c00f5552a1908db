// The links between items that say one works the other out: `Covers:`, `links`, `RELATIONS`, `Traces to:`.
import { addTo, groupBy, memoize } from './collections.js';
import { connectionsOf } from './connections.js';
import { stronglyConnected } from './cycles.js';
import { coveringParent, type Item, type Link, type Project } from './project.js';
import { type Connection, isOfSeries, seriesNeededBy } from './series.js';

export interface Refinement {
  upper: Item;
  lower: Item;
  link: Link;
}

const levelOf = ({ definition }: Item): number => definition.declared?.level ?? NaN;

/** Whether the config puts one item's series above the other's. */
const isStatedAbove = (upper: Item, lower: Item): boolean =>
  upper.series !== lower.series &&
  (seriesNeededBy(upper.series).some((names) => names.some((name) => isOfSeries(lower, name))) ||
    lower.series.parents?.some((name) => isOfSeries(upper, name)) === true);

/** The config settles it; then a notation's own relation; then what discovery makes of the link. */
function upperOf(project: Project, connection: Connection<Item, Link>): Item | undefined {
  const { from, to, link } = connection;
  if (isStatedAbove(to, from)) return to;
  if (isStatedAbove(from, to)) return from;
  const { formal, field, inProse, isParent } = link.tag;
  if (field)
    return (formal ?? to.kind === 'key') && (!inProse || isParent) ? project.levels.upperOf(connection) : undefined;
  const pointsDown = formal?.relation === 'child' || (formal?.relation === 'linked' && levelOf(to) > levelOf(from));
  return pointsDown ? from : to;
}

export const refinementsOf = memoize((project: Project): Refinement[] =>
  connectionsOf(project).flatMap((connection) => {
    const { from, to, link } = connection;
    const upper = upperOf(project, connection);
    const lower = upper === to ? from : to;
    const hasNoParents = lower.series.parents?.length === 0 && upper !== undefined && !isStatedAbove(upper, lower);
    return upper && !hasNoParents ? { upper, lower, link } : [];
  }),
);

const ownSteps = memoize(
  (project: Project) =>
    new Set(
      refinementsOf(project).flatMap(({ link, upper, lower }) =>
        link.file === (link.target === upper ? lower : upper).file ? link : [],
      ),
    ),
);

/** Whether an item rests on what a tag names. A pointer does not, unless it is the item's own step in the chain. */
export const restsOn = (project: Project, link: Link): boolean =>
  link.tag.kind !== 'related' || (link.tag.field !== undefined && ownSteps(project).has(link));

/** Whether an item takes coverage of a type. Most take any. */
export function takesType({ definition }: Item, type: string | undefined): boolean {
  const wants = definition.declared?.wants;
  return wants === undefined || type === undefined || wants.includes(type);
}

export interface Chain {
  /** The live items that cover each item. Items that refine one another in a ring do not cover one another. */
  refiners: ReadonlyMap<Item, readonly Item[]>;
  /** Each item comes after those that refine it. */
  bottomUp: readonly Item[];
}

/** Where an item has parts, they are what needs coverage. */
export function withParts(project: Project, item: Item): Item[] {
  const all = [item];
  for (const each of all) for (const part of project.childrenOf(each)) if (!part.retired) all.push(part);
  return all;
}

/** A link to a requirement holds for its criteria too, as a tag on it does. */
function coveredBy(project: Project, { upper, lower }: Refinement): Item[] {
  const parts = upper.definition.declared ? [upper] : withParts(project, upper);
  return parts.includes(lower) ? [upper] : parts.filter((part) => part === upper || coveringParent(part));
}

export const chainOf = memoize((project: Project): Chain => {
  const below = new Map<Item, Item[]>();
  for (const refinement of refinementsOf(project)) {
    const { upper, lower } = refinement;
    if (lower.retired || !takesType(upper, lower.definition.declared?.type)) continue;
    for (const each of coveredBy(project, refinement)) addTo(below, each, lower);
  }
  const lowersOf = (item: Item): Item[] => below.get(item)?.flatMap((lower) => withParts(project, lower)) ?? [];
  const knots = stronglyConnected([...below.keys()], lowersOf);
  const refiners = new Map<Item, Item[]>();
  for (const members of knots) {
    const knot = new Set(members);
    for (const item of members)
      refiners.set(
        item,
        [...new Set(lowersOf(item))].filter((lower) => !knot.has(lower)),
      );
  }
  return { refiners, bottomUp: knots.flat() };
});

export const refinersOf = (project: Project, item: Item): readonly Item[] => chainOf(project).refiners.get(item) ?? [];

const byLower = memoize((project: Project) => groupBy(refinementsOf(project), ({ lower }) => lower));

/** The items that one is linked below. */
export const uppersOf = (project: Project, item: Item): readonly Item[] =>
  byLower(project)
    .get(item)
    ?.map(({ upper }) => upper) ?? [];
