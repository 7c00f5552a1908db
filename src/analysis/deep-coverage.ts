// An element of an upper layer is covered only when all that traces to it is, down to code and tests.
import { memoize, unique } from '../model/collections.js';
import type { Item, Project } from '../model/project.js';
import { hasSuspectLinks, type RequirementCoverage, type Status } from './coverage.js';
import { dependentsOf, depthOf, isInherited } from './trace.js';

/** Where a chain ends too early. */
export interface Stop {
  item: Item;
  /** A requirement's status, or `untraced` for something that nothing cites. */
  reason: Exclude<Status, 'covered'> | 'suspect' | 'untraced';
}

/** The place of the layer whose elements need code. The layers below it are plans, and need none. */
function requirementDepth(project: Project, { document }: Item): number {
  const layer = document && project.layersInUse(document.chain).findLast(({ requirements }) => requirements);
  return document && layer ? document.chain.layers.indexOf(layer) : Infinity;
}

export function isAboveRequirements(project: Project, item: Item): boolean {
  const standsAlone = item.kind === 'element' || (item.kind === 'document' && item.document?.elements.length === 0);
  return standsAlone && !item.retired && !item.isRequirement && depthOf(item) < requirementDepth(project, item);
}

/** Returns, for any item, the stops in the chains below it. With none, it is covered. */
export function stopFinder(
  project: Project,
  coverage: (item: Item) => RequirementCoverage,
): (item: Item) => readonly Stop[] {
  function tracingTo(item: Item): Item[] {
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

  const suspicionOf = (item: Item): 'suspect' | undefined => (hasSuspectLinks(project, item) ? 'suspect' : undefined);

  function faultOf(item: Item): Stop['reason'] | undefined {
    const { status, suspect } = coverage(item);
    if (status === 'covered') return suspect ? 'suspect' : undefined;
    return status === 'uncovered' && !item.isRequirement ? 'untraced' : status;
  }

  const stopsOf = memoize((item: Item): readonly Stop[] => {
    const below = tracingTo(item);
    const reason = below.length > 0 && !item.isRequirement ? suspicionOf(item) : faultOf(item);
    return unique([...(reason ? [{ item, reason }] : []), ...below.flatMap(stopsOf)]);
  });
  return stopsOf;
}
