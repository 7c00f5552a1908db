// Decides which items need code and tests.
import { conventionsWith, firstAnswer } from '../conventions/index.js';
import { meets } from '../model/fields.js';
import type { Item } from '../model/project.js';
import { isBinding, isSide } from '../model/series.js';
import { fieldsOf, type ItemsByFile } from './fields.js';
import type { Layout } from './settings.js';

const DECIDING = conventionsWith('needsCoverage');

const isDeferred = (item: Item | undefined): boolean =>
  item !== undefined && (item.definition.isDeferred ?? isDeferred(item.parent));

/** An item without the field is due, so that a slip of the pen exempts nothing. */
function isLeftOut(item: Item, itemsByFile: ItemsByFile): boolean {
  const conditions = Object.entries(item.series.where ?? {});
  return conditions.some(([name, values]) => meets(fieldsOf(itemsByFile, item), { name, values }) === false);
}

/** Retires what lies in something retired, then marks the requirements. */
export function markRequirements(
  items: readonly Item[],
  children: ReadonlyMap<Item, readonly Item[]>,
  itemsByFile: ItemsByFile,
  layout: Layout,
): void {
  for (const item of items) {
    for (let above = item.parent; above && !item.retired; above = above.parent) item.retired = above.retired;
    item.isPutOff = isDeferred(item) || (item.series.where !== undefined && isLeftOut(item, itemsByFile));
    const own = children.get(item) ?? [];
    const { scheme } = layout.settingsAt(item.file.path);
    const { series, kind, document } = item;
    const isStatedFamily = series.source === 'config' && series.family !== undefined && series.needs !== undefined;
    // The config can ask for a layer or a family that its convention would not.
    const isAsked =
      isStatedFamily &&
      (kind === 'key'
        ? item.isBinding && own.length === 0
        : kind === 'element' && !document?.layer.requirements && series.needs?.some(isSide));
    const needsCoverage =
      isAsked || firstAnswer((convention) => convention.needsCoverage?.(item, own, scheme), DECIDING);
    item.isRequirement = needsCoverage === true && isBinding(series) && !item.retired && !item.isPutOff;
  }
}
