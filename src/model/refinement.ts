// The links between items that say one works the other out: `Covers:`, `links`, `RELATIONS`, `Traces to:`.
import { groupBy, memoize } from './collections.js';
import { stronglyConnected } from './cycles.js';
import type { Item, Link, Project } from './project.js';

export interface Refinement {
  upper: Item;
  lower: Item;
  link: Link;
}

const levelOf = ({ definition }: Item): number => definition.declared?.level ?? NaN;

function refinementBy(project: Project, link: Link): Refinement | undefined {
  const { formal, isParent, inProse, start } = link.tag;
  const relation = isParent && !inProse && link.target?.kind === 'key' ? 'parent' : formal?.relation;
  const owner = relation && project.ownerAt(link.file, start);
  if (!owner || !link.target) return undefined;
  const pointsDown = relation === 'child' || (relation === 'linked' && levelOf(link.target) > levelOf(owner));
  return pointsDown ? { upper: owner, lower: link.target, link } : { upper: link.target, lower: owner, link };
}

export const refinementsOf = memoize((project: Project): Refinement[] =>
  project.files
    .filter(({ facts }) => facts.definitions.length > 0 && (facts.has?.formal ?? facts.has?.parent))
    .flatMap((file) => project.linksIn(file).flatMap((link) => refinementBy(project, link) ?? [])),
);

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
function withParts(project: Project, item: Item): Item[] {
  const all = [item];
  for (const each of all) for (const part of project.childrenOf(each)) if (!part.retired) all.push(part);
  return all;
}

export const chainOf = memoize((project: Project): Chain => {
  const live = refinementsOf(project).filter(
    ({ upper, lower }) => !lower.retired && takesType(upper, lower.definition.declared?.type),
  );
  const below = groupBy(live, ({ upper }) => upper);
  const lowersOf = (item: Item): Item[] => below.get(item)?.flatMap(({ lower }) => withParts(project, lower)) ?? [];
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
