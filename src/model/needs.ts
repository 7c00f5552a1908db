// Whether an item has the code and the tests that it needs, itself or through the items that refine it.
import { type Need, needOfType } from './notations.js';
import type { Item, Link, Project } from './project.js';
import { chainOf, refinersOf } from './refinement.js';

/** Says whether a tag counts, as one on a test that did not run does not. */
export type LinkTest = (link: Link) => boolean;

const ANY: LinkTest = () => true;

function ownLinks(project: Project, item: Item, need: Need): Link[] {
  return project.evidenceFor(item)[need === 'code' ? 'implementations' : 'validations'];
}

/** The types that an item wants for a need, and that nothing supplies. A tag with no type supplies any. */
export function missingTypes(project: Project, item: Item, need: Need, counts = ANY): string[] {
  const wants = item.definition.declared?.wants;
  if (!wants) return [];
  const links = ownLinks(project, item, need).filter(counts);
  const isSupplied = (type: string): boolean =>
    links.some(({ tag }) => (tag.formal?.type ?? type) === type) ||
    refinersOf(project, item).some(({ definition }) => definition.declared?.type === type);
  return wants.filter((type) => needOfType(type) === need && !isSupplied(type));
}

const hasNeed = (project: Project, item: Item, need: Need): boolean =>
  item.isRequirement && project.needsOf(item).includes(need);

const refinersWith = (project: Project, item: Item, need: Need): Item[] =>
  refinersOf(project, item).filter((lower) => hasNeed(project, lower, need));

/** Whether the gap is at this item. Where others refine it, the gap is theirs. */
export function lacks(project: Project, item: Item, need: Need): boolean {
  if (!project.needsOf(item).includes(need)) return false;
  if (item.definition.declared?.wants) return missingTypes(project, item, need).length > 0;
  const isByHand =
    need === 'tests' && refinersOf(project, item).some(({ definition }) => definition.declared?.isManualCheck);
  return !isByHand && ownLinks(project, item, need).length === 0 && refinersWith(project, item, need).length === 0;
}

/** Returns a test for whether a need is met all the way down from an item. */
export function needTest(project: Project, need: Need, counts = ANY): (item: Item) => boolean {
  const settled = new Map<Item, boolean>();
  const decide = (item: Item): boolean => {
    const lowers = refinersWith(project, item, need);
    const isMetBelow = lowers.every((lower) => settled.get(lower));
    if (item.definition.declared?.wants) return isMetBelow && missingTypes(project, item, need, counts).length === 0;
    return ownLinks(project, item, need).some(counts) || (lowers.length > 0 && isMetBelow);
  };
  for (const item of chainOf(project).bottomUp) settled.set(item, decide(item));
  return (item) => settled.get(item) ?? decide(item);
}

/** An item, and all that refine it, however far down. */
export function withRefiners(project: Project, item: Item): Item[] {
  const all = new Set([item]);
  for (const each of all) for (const lower of refinersOf(project, each)) all.add(lower);
  return [...all];
}
