// Decides which items need code and tests.
import { conventionsWith, firstAnswer } from '../conventions/index.js';
import type { Item } from '../model/project.js';
import type { Layout } from './settings.js';

const DECIDING = conventionsWith('needsCoverage');

const isDeferred = (item: Item | undefined): boolean =>
  item !== undefined && (item.definition.isDeferred ?? isDeferred(item.parent));

/** Retires what lies in something retired, then marks the requirements. */
export function markRequirements(
  items: readonly Item[],
  children: ReadonlyMap<Item, readonly Item[]>,
  layout: Layout,
): void {
  for (const item of items) {
    for (let above = item.parent; above && !item.retired; above = above.parent) item.retired = above.retired;
    const own = children.get(item) ?? [];
    const { scheme } = layout.settingsAt(item.file.path);
    item.isRequirement =
      !item.retired &&
      !isDeferred(item) &&
      firstAnswer((convention) => convention.needsCoverage?.(item, own, scheme), DECIDING) === true;
  }
}
