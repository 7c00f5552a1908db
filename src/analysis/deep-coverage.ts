// An element of an upper layer is covered only when all that traces to it is, down to code and tests.
import { memoize, unique } from '../model/collections.js';
import type { Item, Project } from '../model/project.js';
import type { Status } from './coverage.js';
import { dependentsOf, depthOf, isInherited } from './trace.js';

/** Where a chain ends too early. */
export interface Stop {
  item: Item;
  /** A requirement's status, or `untraced` for something that nothing cites. */
  reason: Exclude<Status, 'covered'> | 'untraced';
}

/** The place of the layer whose elements need code. The layers below it are plans, and need none. */
function requirementDepth(project: Project, { document }: Item): number {
  const layer = document && project.layersInUse(document.profile).findLast(({ requirements }) => requirements);
  return document && layer ? document.profile.layers.indexOf(layer) : Infinity;
}

export function isAboveRequirements(project: Project, item: Item): boolean {
  const standsAlone = item.kind === 'element' || (item.kind === 'document' && item.document?.elements.length === 0);
  return standsAlone && !item.retired && !item.isRequirement && depthOf(item) < requirementDepth(project, item);
}

/** Returns, for any item, the stops in the chains below it. With none, it is covered. */
export function stopFinder(project: Project, statusOf: (item: Item) => Status): (item: Item) => readonly Stop[] {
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

  const stopsOf = memoize((item: Item): readonly Stop[] => {
    const below = tracingTo(item);
    if (below.length > 0 && !item.isRequirement) return unique(below.flatMap(stopsOf));
    const status = statusOf(item);
    const own: Stop[] =
      status === 'covered'
        ? []
        : [{ item, reason: status === 'uncovered' && !item.isRequirement ? 'untraced' : status }];
    return unique([...own, ...below.flatMap(stopsOf)]);
  });
  return stopsOf;
}
