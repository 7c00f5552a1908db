// An item of an upper level is covered only when all that traces to it is, down to code and tests.
import { memoize, unique } from '../model/collections.js';
import { isDue, needsBelow } from '../model/levels.js';
import type { Item, Project } from '../model/project.js';
import { refinersOf } from '../model/refinement.js';
import { hasSuspectLinks, type RequirementCoverage } from './coverage.js';
import type { Selection } from './selection.js';
import type { Status } from './status.js';
import { dependentsOf, depthOf, isInherited } from './trace.js';

/** Where a chain ends too early. */
export interface Stop {
  item: Item;
  /** A requirement's status, or `untraced` for something that nothing cites. */
  reason: Exclude<Status, 'covered'> | 'suspect' | 'untraced' | 'not due';
}

/** The place of the layer whose elements need code. The layers below it are plans, and need none. */
function requirementDepth(project: Project, { document }: Item): number {
  const layer = document && project.layersInUse(document.chain).findLast(({ requirements }) => requirements);
  return document && layer ? document.chain.layers.indexOf(layer) : Infinity;
}

const standsAlone = ({ kind, document, retired }: Item): boolean =>
  !retired && (kind === 'element' || (kind === 'document' && document?.elements.length === 0));

/** An element of an upper layer, or an item such as a hazard, which needs no tags but has a series below it. */
export function isAboveRequirements(project: Project, item: Item): boolean {
  if (item.isRequirement) return false;
  if (!item.document) return needsBelow(project, item).length > 0;
  return standsAlone(item) && depthOf(item) < requirementDepth(project, item);
}

/** A design, a task or a plan in the layers below the requirements. */
export const isInLowerLayer = (project: Project, item: Item): boolean =>
  standsAlone(item) && depthOf(item) > requirementDepth(project, item);

function inLayersBelow(project: Project, item: Item): Item[] {
  const parts = item.kind === 'document' ? [item, ...(item.document?.elements ?? [])] : [item];
  const deepest = requirementDepth(project, item);
  const dependents = parts
    .flatMap((part) => dependentsOf(project, part))
    .filter((dependent) => {
      const { link, item: below } = dependent;
      if (!below?.document || below.retired || link.tag.kind !== 'layer' || depthOf(below) > deepest) return false;
      if (depthOf(below) === deepest || below.isRequirement) return below.isRequirement;
      // Between the two ends, a tag belongs to the element or document in whose text it stands.
      return below.kind === 'document'
        ? project.ownerAt(link.file, link.tag.start) === below
        : !isInherited(project, dependent);
    });
  return unique(dependents.flatMap(({ item: below }) => below ?? []));
}

function tracingTo(project: Project, item: Item): Item[] {
  if (item.document) return inLayersBelow(project, item);
  const isStep = (lower: Item): boolean =>
    lower.isRequirement || (lower.isBinding && lower.isPutOff) || isAboveRequirements(project, lower);
  return refinersOf(project, item).filter(
    (lower) => lower.series !== item.series && isStep(lower) && !project.levels.isTestCase(lower),
  );
}

export interface ChainWalker {
  /** The stops in the chains below an item. With none, it is covered. */
  stopsOf: (item: Item) => readonly Stop[];
  /** False where all that traces to it is left out, as the work of another release is. */
  isWanted: (item: Item) => boolean;
}

export function chainWalker(
  project: Project,
  coverage: (item: Item) => RequirementCoverage,
  selection: Selection,
): ChainWalker {
  const allBelow = memoize((item: Item) => tracingTo(project, item));
  const isWanted = memoize((item: Item): boolean => {
    if (item.isRequirement && !selection.accompanies(item)) return selection.includes(item);
    return selection.admits(item) && (allBelow(item).length === 0 || allBelow(item).some(isWanted));
  });
  const needsNoTags = (item: Item): boolean => !item.isRequirement || project.needsOf(item).length === 0;
  const suspicionOf = (item: Item): 'suspect' | undefined => (hasSuspectLinks(project, item) ? 'suspect' : undefined);

  function faultOf(item: Item): Stop['reason'] | undefined {
    const { status, suspect } = coverage(item);
    if (status === 'covered') return suspect ? 'suspect' : undefined;
    return status === 'uncovered' && needsNoTags(item) ? 'untraced' : status;
  }

  const stopsOf = memoize((item: Item): readonly Stop[] => {
    const passesOn = needsNoTags(item);
    const below = passesOn || item.document ? allBelow(item).filter(isWanted) : [];
    if (below.length > 0 && !below.some(isDue)) return below.map((each) => ({ item: each, reason: 'not due' }));
    const lower = below.filter(isDue).flatMap(stopsOf);
    const restsOnLower = below.length > 0 && passesOn && (!item.isRequirement || lower.length > 0);
    const reason = restsOnLower ? suspicionOf(item) : faultOf(item);
    return unique([...(reason ? [{ item, reason }] : []), ...lower]);
  });
  return { stopsOf, isWanted };
}
