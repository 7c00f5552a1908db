// Decides which items need code and tests.
import { typeCodeOf } from '../conventions/ids.js';
import type { Item } from '../model/project.js';

function hasRequirementType({ kind, id, document }: Item): boolean {
  const types = document?.layer.requirements;
  return kind === 'element' && types !== undefined && (types === true || types.includes(typeCodeOf(id)));
}

function needsCoverage(item: Item, children: ReadonlyMap<Item, readonly Item[]>): boolean {
  const { kind, document, parent } = item;
  if (kind === 'element') return hasRequirementType(item);
  if (document && !document.layer.requirements) return false;
  if (kind === 'document')
    return document !== undefined && !document.elements.some((each) => hasRequirementType(each) || each.kind === 'key');
  // Outside a requirement, `C-1` and `F-01` are as often the findings of a review.
  if (kind === 'rule') return !document && (parent !== undefined || /^BR-|\d{3}/.test(item.id));
  // Where a requirement has clauses or criteria, they are what is covered.
  return (kind === 'key' || kind === 'criterion') && (children.get(item) ?? []).every((child) => child.kind === 'rule');
}

/** Retires what lies in something retired, then marks the requirements. */
export function markRequirements(items: readonly Item[], children: ReadonlyMap<Item, readonly Item[]>): void {
  for (const item of items) {
    for (let above = item.parent; above && !item.retired; above = above.parent) item.retired = above.retired;
    item.isRequirement = !item.retired && needsCoverage(item, children);
  }
}
