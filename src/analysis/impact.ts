// What lies above and below some IDs.
import { targetsOf } from '../model/citations.js';
import { unique } from '../model/collections.js';
import { isInTest, type Item, type Link, type Project, qualifiedId, symbolOf } from '../model/project.js';
import { type Place, placeOfItem, placeOfLink, type ShowPath } from './coverage.js';
import type { ItemChanges } from './item-changes.js';
import type { CodeReach, Touched } from './touched.js';
import { type Dependent, dependentsOf, depthOf, isInherited, leftBehindBy, linksAbove } from './trace.js';

/** One line of a tree. For a tag in code, `id` is what the tag names. */
export interface Step extends Place {
  id: string;
  kind: 'item' | 'code' | 'test' | 'page';
  label: string;
  /** The index of the step above it, or -1. */
  parent: number;
  /** It is reached only through a tag on its document as a whole. */
  inherited?: true;
}

export interface ImpactTree {
  id: string;
  /** Nothing, for an ID that was removed. */
  root: Step | undefined;
  above: Step[];
  /** It has no upstream tag of its own, so what is above it is what its document cites. */
  inheritsAbove?: boolean;
  below: Step[];
}

const itemStep = (item: Item, parent: number, shown: ShowPath): Step => ({
  id: qualifiedId(item),
  kind: 'item',
  label: item.definition.title,
  parent,
  ...placeOfItem(item, shown),
});

function linkStep(link: Link, parent: number, shown: ShowPath): Step {
  const kind = link.file.role.kind === 'document' ? 'page' : isInTest(link) ? 'test' : 'code';
  return {
    id: link.target ? qualifiedId(link.target) : link.tag.id,
    kind,
    label: symbolOf(link)?.name ?? '',
    parent,
    ...placeOfLink(link, shown),
  };
}

/** Depth first and without recursion. Each node is listed once, under the first node that leads to it. */
function walkTree<T>(
  starts: readonly T[],
  identityOf: (node: T) => object,
  next: (node: T) => readonly T[],
  stepOf: (node: T, parent: number) => Step,
  seen: Set<object>,
): Step[] {
  const steps: Step[] = [];
  const pending = starts.map((node): [T, number] => [node, -1]).reverse();
  for (let entry; (entry = pending.pop());) {
    const [node, parent] = entry;
    if (seen.has(identityOf(node))) continue;
    seen.add(identityOf(node));
    const index = steps.push(stepOf(node, parent)) - 1;
    for (const child of next(node).toReversed()) pending.push([child, index]);
  }
  return steps;
}

/** Tags are cumulative, so taking the nearest layer first is what makes the tree follow the chain. */
function stepsBelow(project: Project, starts: readonly Dependent[], shown: ShowPath, seen: Set<object>): Step[] {
  const ordered = (dependents: readonly Dependent[]): Dependent[] =>
    dependents.toSorted(
      (a, b) =>
        depthOf(a.item) - depthOf(b.item) || Number(a.item?.kind === 'document') - Number(b.item?.kind === 'document'),
    );
  const stepOf = (dependent: Dependent, parent: number): Step => {
    const { item, link } = dependent;
    return item
      ? { ...itemStep(item, parent, shown), ...(isInherited(project, dependent) && { inherited: true }) }
      : linkStep(link, parent, shown);
  };
  return walkTree(
    ordered(starts),
    ({ item, link }) => item ?? link,
    ({ item }) => (item ? ordered(dependentsOf(project, item)) : []),
    stepOf,
    seen,
  );
}

function stepsAbove(project: Project, item: Item, shown: ShowPath): Step[] {
  const parentsOf = (each: Item): Item[] =>
    targetsOf(linksAbove(project, each)).sort((a, b) => depthOf(b) - depthOf(a));
  return walkTree(
    parentsOf(item),
    (each) => each,
    parentsOf,
    (each, parent) => itemStep(each, parent, shown),
    new Set([item]),
  );
}

function withDescendants(project: Project, item: Item): Item[] {
  return [item, ...project.childrenOf(item).flatMap((child) => withDescendants(project, child))];
}

export function impactOf(project: Project, item: Item, shown: ShowPath): ImpactTree {
  const family = withDescendants(project, item);
  const below = stepsBelow(
    project,
    unique(family.flatMap((each) => dependentsOf(project, each))),
    shown,
    new Set(family),
  );
  return {
    id: qualifiedId(item),
    root: itemStep(item, -1, shown),
    above: stepsAbove(project, item, shown),
    inheritsAbove: linksAbove(project, item).every((link) => isInherited(project, { link, item })),
    below,
  };
}

/** The impact of each changed item, and of each removed one on the tags that still name it. */
export function impactOfChanges(now: Project, { changed, removed: gone }: ItemChanges, shown: ShowPath): ImpactTree[] {
  const removed = gone.map((item): ImpactTree => {
    const below = stepsBelow(now, leftBehindBy(now, item), shown, new Set());
    return { id: qualifiedId(item), root: undefined, above: [], below };
  });
  return [...changed.map((item) => impactOf(now, item, shown)), ...removed];
}

export interface ImpactSummary {
  version: 1;
  changed: string[];
  affected: (Place & { id: string })[];
  touched: Touched[];
  untraced: string[];
  tests: string[];
}

const testFilesIn = (steps: readonly Step[]): string[] =>
  steps.filter(({ kind }) => kind === 'test').map(({ file }) => file);

/** `trees` start from texts, and `reaches` from code. */
export function summarise(
  project: Project,
  trees: readonly ImpactTree[],
  reaches: readonly CodeReach[],
  shown: ShowPath,
): ImpactSummary {
  const steps = trees.flatMap(({ below }) => below);
  const affected = new Map(steps.map(({ id, file, line }) => [`${file}:${line} ${id}`, { id, file, line }]));
  const touched = new Map(reaches.flatMap((reach) => [...reach.touched]));
  const belowTouched = [...touched.keys()].flatMap((item) => impactOf(project, item, shown).below);
  return {
    version: 1,
    changed: trees.map(({ id }) => id),
    affected: [...affected.values()],
    touched: [...touched.values()],
    untraced: unique(reaches.flatMap(({ untraced }) => untraced)),
    tests: unique([
      ...testFilesIn(steps),
      ...testFilesIn(belowTouched),
      ...reaches.flatMap(({ tests }) => tests),
    ]).sort(),
  };
}
