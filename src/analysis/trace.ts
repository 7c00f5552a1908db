// The graph as steps up and down the chain.
import { upstreamLinks } from '../model/citations.js';
import { addTo, memoize } from '../model/collections.js';
import { coveringParent, type Item, type Link, type Project } from '../model/project.js';
import { refinementsOf } from '../model/refinement.js';

/** A tag, and the item that rests on it. In code, and in a page that defines nothing, there is none. */
export interface Dependent {
  link: Link;
  item: Item | undefined;
}

const isUpward = ({ tag }: Link): boolean => tag.kind !== 'related' && tag.kind !== 'layer';

const indexOf = memoize((project: Project) => {
  const [above, below] = [new Map<Item, Link[]>(), new Map<Item | string, Dependent[]>()];
  const enter = (link: Link, item: Item | undefined): void => {
    if (link.target === item && item) return;
    if (item) addTo(above, item, link);
    // A tag that no longer resolves is kept under its ID, so that the effect of a removal can be followed.
    addTo(below, link.target ?? link.revised ?? link.tag.id.toUpperCase(), { link, item });
  };
  for (const item of project.items) for (const link of upstreamLinks(project, item)) enter(link, item);
  const refinements = refinementsOf(project);
  for (const { upper, lower, link } of refinements) enter({ ...link, target: upper }, lower);
  for (const item of project.items)
    if (item.definition.declared) for (const link of project.attachedTo(item).links) enter(link, undefined);
  const entered = new Set(refinements.map(({ link }) => link));
  for (const file of project.files) {
    const isLayered = project.documentOf(file) !== undefined;
    for (const link of project.linksIn(file)) {
      const owner = file.role.kind === 'document' ? project.ownerAt(file, link.tag.start) : undefined;
      if (!entered.has(link) && (isUpward(link) || (link.tag.kind === 'layer' && !isLayered))) enter(link, owner);
    }
  }
  return { above, below };
});

/** The tags that an item rests on. */
export const linksAbove = (project: Project, item: Item): readonly Link[] => indexOf(project).above.get(item) ?? [];

/** What rests on an item: what cites it, and what cites its document or parent as a whole. */
export function dependentsOf(project: Project, item: Item): Dependent[] {
  const own = indexOf(project).below.get(item) ?? [];
  const parent = coveringParent(item);
  return parent ? [...own, ...dependentsOf(project, parent)] : own;
}

export const dependentsOfUnknown = (project: Project, id: string): readonly Dependent[] =>
  indexOf(project).below.get(id.toUpperCase()) ?? [];

/** The tags that still name an item of an earlier state. */
export const leftBehindBy = (project: Project, { id, scope }: Item): Dependent[] =>
  dependentsOfUnknown(project, id).filter(({ link }) => link.scope === undefined || link.scope === scope);

/** Whether an element rests on a tag only because its document does. */
export const isInherited = (project: Project, { link, item }: Dependent): boolean =>
  item !== undefined &&
  item.kind !== 'document' &&
  !link.tag.formal &&
  !link.tag.field &&
  project.ownerAt(link.file, link.tag.start) !== item;

/** An item's place in its chain; what is in none comes after all layers. */
export const depthOf = (item: Item | undefined): number =>
  item?.document ? item.document.chain.layers.indexOf(item.document.layer) : item ? 100 : 101;
