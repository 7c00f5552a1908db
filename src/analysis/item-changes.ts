// Which items were added, removed or reworded between two states of a project.
import { wordingOf } from '../graph/wording.js';
import { groupBy } from '../model/collections.js';
import { ownExtentsOf } from '../model/extents.js';
import type { Item, Project } from '../model/project.js';
import type { Wording } from '../model/wording.js';

export interface ItemChanges {
  /** Every item of the later state, with what it was. */
  pairs: Map<Item, Item | undefined>;
  /** The innermost items that are new, or whose own text differs. */
  changed: Item[];
  /** Of the earlier state. */
  removed: Item[];
  /** Each new item that says just what a removed one said, with that one. */
  renames: Map<Item, Item>;
}

/** The same for an item in two states of its project. */
export const identityOf = ({ scope, key }: Item): string => `${scope}/${key}`;

export const ownWordingOf = (project: Project, item: Item): Wording =>
  wordingOf(project, item, ownExtentsOf(project, item));

function renamesIn(
  before: Project,
  now: Project,
  { pairs, changed, removed }: Omit<ItemChanges, 'renames'>,
): Map<Item, Item> {
  const saidBy = (project: Project, item: Item): string => ownWordingOf(project, item).said.replaceAll(item.id, '');
  const gone = groupBy(removed, (item) => saidBy(before, item));
  const renames = new Map<Item, Item>();
  for (const item of changed.filter((each) => !pairs.get(each) && each.definition.title !== '')) {
    const earlier = gone.get(saidBy(now, item))?.shift();
    if (earlier) renames.set(item, earlier);
  }
  return renames;
}

export function itemChanges(before: Project, now: Project): ItemChanges {
  const old = new Map(before.items.map((item) => [identityOf(item), item]));
  const pairs: ItemChanges['pairs'] = new Map();
  for (const item of now.items) {
    pairs.set(item, old.get(identityOf(item)));
    old.delete(identityOf(item));
  }
  const changed = now.items.filter((item) => {
    const earlier = pairs.get(item);
    if (!earlier) return true;
    const isUntouched = earlier.file.text === item.file.text && (item.document?.files.length ?? 1) === 1;
    return !isUntouched && ownWordingOf(before, earlier).said !== ownWordingOf(now, item).said;
  });
  const changes = { pairs, changed, removed: [...old.values()] };
  return { ...changes, renames: renamesIn(before, now, changes) };
}
