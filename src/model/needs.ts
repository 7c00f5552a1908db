// Whether an item has the code and the tests that it needs, itself or through the items that refine it.
import { memoize } from './collections.js';
import { type Need, needOfType } from './notations.js';
import type { Item, Link, Project } from './project.js';
import { chainOf, refinersOf } from './refinement.js';
import { seriesNeededBy } from './series.js';
import { isProven, manualCheckOf } from './verification.js';

/** What counts towards coverage. A tag on a test that did not run does not, nor an item of another release. */
export interface Counting {
  link: (link: Link) => boolean;
  item: (item: Item) => boolean;
}

export const EVERYTHING: Counting = { link: () => true, item: () => true };

function ownLinks(project: Project, item: Item, need: Need): Link[] {
  return project.evidenceFor(item)[need === 'code' ? 'implementations' : 'validations'];
}

/** The types that an item wants for a need, and that nothing supplies. A tag with no type supplies any. */
export function missingTypes(project: Project, item: Item, need: Need, counts = EVERYTHING): string[] {
  const wants = item.definition.declared?.wants;
  if (!wants) return [];
  const links = ownLinks(project, item, need).filter(counts.link);
  const isSupplied = (type: string): boolean =>
    links.some(({ tag }) => (tag.formal?.type ?? type) === type) ||
    refinersOf(project, item).some(({ definition }) => definition.declared?.type === type);
  return wants.filter((type) => needOfType(type) === need && !isSupplied(type));
}

/** Itself, or through the series that it needs. */
const hasNeed = (project: Project, item: Item, need: Need): boolean =>
  item.isRequirement && (project.needsOf(item).includes(need) || seriesNeededBy(item.series).length > 0);

/** Whether a tag on a lower item is as good as one on the upper: a test case carries its tests, and a story all. */
export const carries = (project: Project, lower: Item, need: Need): boolean =>
  project.levels.isTestCase(lower) ? need === 'tests' : project.levels.isStory(lower);

const refinersWith = (project: Project, item: Item, need: Need): Item[] =>
  refinersOf(project, item).filter(
    (lower) => hasNeed(project, lower, need) && (need === 'tests' || !project.levels.isTestCase(lower)),
  );

/** What a person verifies needs no code, and its evidence stands for all tags. */
function isMetByHand(project: Project, item: Item, need: Need): boolean {
  const check = manualCheckOf(project, item);
  return check !== undefined && (isProven(check) || (need === 'code' && project.needsOf(item).includes('tests')));
}

/** Returns a test for whether a need is met all the way down from an item. */
export function needTest(project: Project, need: Need, counts = EVERYTHING): (item: Item) => boolean {
  const settled = new Map<Item, boolean>();
  const decide = (item: Item): boolean => {
    const lowers = refinersWith(project, item, need).filter(counts.item);
    const isMetBelow = lowers.every((lower) => settled.get(lower));
    if (item.definition.declared?.wants) return isMetBelow && missingTypes(project, item, need, counts).length === 0;
    return (
      ownLinks(project, item, need).some(counts.link) ||
      (lowers.length > 0 && isMetBelow) ||
      refinersOf(project, item).some(
        (lower) => carries(project, lower, need) && counts.item(lower) && settled.get(lower),
      ) ||
      isMetByHand(project, item, need)
    );
  };
  for (const item of chainOf(project).bottomUp) settled.set(item, decide(item));
  return (item) => settled.get(item) ?? decide(item);
}

const testsOf = memoize((project: Project) => ({ code: needTest(project, 'code'), tests: needTest(project, 'tests') }));

export const isMet = (project: Project, item: Item, need: Need): boolean => testsOf(project)[need](item);

/** Whether a tag names it, or a test case or story that stands for it. */
export const isCited = (project: Project, item: Item, need: Need): boolean =>
  ownLinks(project, item, need).length > 0 ||
  refinersOf(project, item).some((lower) => carries(project, lower, need) && isMet(project, lower, need));

/** Whether the gap is at this item. Where others refine it, the gap is theirs. */
export function lacks(project: Project, item: Item, need: Need): boolean {
  if (!project.needsOf(item).includes(need)) return false;
  if (item.definition.declared?.wants) return missingTypes(project, item, need).length > 0;
  if (isCited(project, item, need) || refinersWith(project, item, need).length > 0) return false;
  const hasManualCheck =
    need === 'tests' && refinersOf(project, item).some(({ definition }) => definition.declared?.isManualCheck);
  return !hasManualCheck && !isMetByHand(project, item, need);
}

/** An item, and all that refine it, however far down. */
export function withRefiners(project: Project, item: Item, counts = EVERYTHING): Item[] {
  const all = new Set([item]);
  for (const each of all) for (const lower of refinersOf(project, each)) if (counts.item(lower)) all.add(lower);
  return [...all];
}
