// The series that an item needs below it and above it, and whether it has them.
import { targetsOf, upstreamLinks } from './citations.js';
import { groupBy, memoize, unique } from './collections.js';
import { stronglyConnected } from './cycles.js';
import { coveringParent, type Item, type LayerDocument, type Link, type Project } from './project.js';
import { refinementsOf, refinersOf, uppersOf, withParts } from './refinement.js';
import { isOfSeries, type Series, seriesNeededBy } from './series.js';
import { manualCheckOf } from './verification.js';

/** Any one of these series must have an item that is linked to it. */
export interface SeriesNeed {
  names: readonly string[];
  /** The config says so. Otherwise it is the layers' custom, or what the project's links suggest. */
  isStated: boolean;
}

export const isDue = ({ retired, isPutOff }: Item): boolean => !retired && !isPutOff;

/** Whether the needs of its series are this item's, and not those of its parts or of other kinds of element. */
function bearsNeeds(project: Project, item: Item): boolean {
  const { document, kind, isRequirement, id, definition } = item;
  if (isRequirement || !isDue(item)) return isRequirement;
  if (!document) return kind === 'key' && !item.isBinding && !definition.headsGroup && !item.parent;
  const types = document.layer.refined?.types;
  const isSample = item.file.role.kind === 'document' && item.file.role.place?.isSample === true;
  const isOfType = types?.includes(id.split('.')[2] ?? '') ?? true;
  if (kind !== 'element' || document.layer.requirements || !isOfType || isSample) return false;
  // A criterion inside a requirement is worked out with it.
  const before = project.ownerAt(item.file, definition.from - 1);
  return before?.kind !== 'element' || before.definition.to < definition.to;
}

/** The layer that works out a document's elements, if the project has it. */
const layerBelow = memoize((project: Project) =>
  memoize(({ layer, chain }: LayerDocument): string[] => {
    if (!layer.refined) return [];
    const { by } = layer.refined;
    const inUse = project.layersInUse(chain);
    const lower = inUse.slice(inUse.indexOf(layer) + 1);
    const next = lower.find(({ name, optional }) => (by === undefined ? !optional : name === by));
    return next ? [next.name] : [];
  }),
);

export function needsBelow(project: Project, item: Item): readonly SeriesNeed[] {
  const { series } = item;
  const isStated = series.source === 'config' && (series.family !== undefined || !item.document) && !!series.needs;
  if (isStated) return bearsNeeds(project, item) ? seriesNeededBy(series).map((names) => ({ names, isStated })) : [];
  const names = item.document ? layerBelow(project)(item.document) : project.levels.proposedFor(series).needs;
  return names.length > 0 && bearsNeeds(project, item) ? [{ names, isStated }] : [];
}

/** A requirement has its parents as a whole, so its parts need none of their own. */
export function needAbove(project: Project, item: Item): SeriesNeed | undefined {
  const { series, parent, kind } = item;
  const names = series.parents ?? project.levels.proposedFor(series).parents;
  const isPart = parent !== undefined && parent.kind !== 'document' && parent.series === series;
  if (names.length === 0 || isPart || !isDue(item) || item.definition.headsGroup) return undefined;
  const bears = item.document ? bearsNeeds(project, item) : kind !== 'document' || item.isRequirement;
  return bears ? { names, isStated: series.parents !== undefined } : undefined;
}

const isOfAny = (item: Item, names: readonly string[]): boolean => names.some((name) => isOfSeries(item, name));

/** The live item of another document in whose text a layer's tag names an item. */
function citerAt(project: Project, { file, tag }: Link, item: Item): Item | undefined {
  const owner = tag.kind === 'layer' ? project.ownerAt(file, tag.start) : undefined;
  return owner && !owner.retired && owner.document !== item.document ? owner : undefined;
}

const citersOf = memoize((project: Project) =>
  memoize((item: Item): Item[] => unique(project.linksTo(item).flatMap((link) => citerAt(project, link, item) ?? []))),
);

/** Whether an item of these series, or else of any, cites one itself. */
const hasCiter = (project: Project, item: Item, names?: readonly string[]): boolean =>
  project.linksTo(item).some((link) => {
    const citer = citerAt(project, link, item);
    return citer !== undefined && (!names || isOfAny(citer, names));
  });

/** The live items of some series that are linked below an item. */
export function lowersOf(project: Project, item: Item, names: readonly string[]): Item[] {
  if (!item.document) return refinersOf(project, item).filter((lower) => isOfAny(lower, names));
  const named = item.kind === 'document' ? [item, ...item.document.elements] : [item];
  for (let above = coveringParent(item); above; above = coveringParent(above)) named.push(above);
  const citers = unique(named.flatMap(citersOf(project)));
  return [...refinersOf(project, item), ...citers].filter((lower) => isOfAny(lower, names));
}

/** Whether lower layers cite an element only by citing the whole of its document. */
export function isCitedAsWhole(project: Project, item: Item): boolean {
  const whole = item.kind === 'element' ? item.document?.item : undefined;
  return whole !== undefined && !hasCiter(project, item) && citersOf(project)(whole).length > 0;
}

/** Most elements are cited themselves, which spares gathering the rest. */
const hasLower = (project: Project, item: Item, names: readonly string[]): boolean =>
  (item.document !== undefined && hasCiter(project, item, names)) || lowersOf(project, item, names).length > 0;

/** Those of its needs that nothing is linked for. */
export const unmetBelow = (project: Project, item: Item): SeriesNeed[] =>
  needsBelow(project, item).filter(
    // Unless the config asks, what a person verifies where it stands needs no working out.
    ({ names, isStated }) => !hasLower(project, item, names) && (isStated || !manualCheckOf(project, item)),
  );

function hasParentIn(project: Project, item: Item, names: readonly string[]): boolean {
  const uppers = [
    ...withParts(project, item).flatMap((each) => uppersOf(project, each)),
    ...targetsOf(upstreamLinks(project, item)),
  ];
  return uppers.some((upper) => !upper.retired && isOfAny(upper, names));
}

/** The parent that it needs and lacks. */
export function unmetAbove(project: Project, item: Item): SeriesNeed | undefined {
  const need = needAbove(project, item);
  if (!need || hasParentIn(project, item, need.names)) return undefined;
  // Where nobody has asked for a link, a parent that a sentence names will do.
  const { from, to } = item.definition;
  const isNamed = (name: string): boolean => item.file.text.slice(from, to).includes(`${name}-`);
  return !need.isStated && need.names.some(isNamed) ? undefined : need;
}

const heightsOf = memoize((project: Project) => {
  const steps = groupBy(refinementsOf(project), ({ upper }) => upper.series);
  const lowersOf = (series: Series): Series[] => unique(steps.get(series)?.map(({ lower }) => lower.series) ?? []);
  const heights = new Map<Series, number>();
  // Lower series come first. Those in a ring share a level.
  for (const ring of stronglyConnected([...steps.keys()], lowersOf)) {
    const height = Math.max(0, ...ring.flatMap(lowersOf).map((lower) => (heights.get(lower) ?? -1) + 1));
    for (const series of ring) heights.set(series, height);
  }
  return heights;
});

/** How many levels lie below an item's own. It sorts the rows of a report, top first. */
export function heightOf(project: Project, { document, series }: Item): number {
  if (document) return document.chain.layers.length - document.chain.layers.indexOf(document.layer);
  return heightsOf(project).get(series) ?? Number(seriesNeededBy(series).length > 0);
}
