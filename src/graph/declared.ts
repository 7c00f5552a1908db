// The items that a notation declares. Nothing about them is learned, and no other place is their home.
import { groupBy } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import type { Declaration } from '../model/notations.js';
import { type Item, newItem, type ProjectFile } from '../model/project.js';
import type { Scheme } from '../model/scheme.js';
import { depthOf } from './copies.js';
import type { Repeat } from './duplicates.js';
import type { DefiningPlace } from './homes.js';
import { yieldingOf } from './rank.js';

export function declaredPlace(
  file: ProjectFile,
  definition: Definition,
  { key, scope, needs }: Declaration,
  { ids }: Scheme,
): DefiningPlace {
  const shape = key === undefined ? ids.shapeOf(definition.id) : undefined;
  const item = newItem(file, definition, key ?? shape?.key ?? definition.id);
  item.scope = scope ?? null;
  item.obliges = needs?.length !== 0;
  return {
    item,
    family: shape?.family ?? '',
    rank: { tier: 'source', yields: 0, isFirm: true, form: Infinity, isNamed: true, isRecord: false, preferences: [] },
    standing: 'requirements',
    within: undefined,
    children: [],
  };
}

/** A tool takes `REQ_1` and `REQ-1` for two IDs, though they have one key. */
const slotOf = ({ namespace, scope, id, file, definition }: Item): string =>
  [namespace, scope, file.facts.label, definition.declared?.key ?? id].join(' ');

/** Of two places with one key, the home is the one that does not yield; then the one nearer the top. */
export function settleDeclared(all: readonly Item[]): { items: Item[]; repeats: Repeat[] } {
  const [items, repeats]: [Item[], Repeat[]] = [[], []];
  for (const same of groupBy(all, slotOf).values()) {
    const ranked = same.toSorted(
      (a, b) => yieldingOf(a.definition) - yieldingOf(b.definition) || depthOf(a.file) - depthOf(b.file),
    );
    const earlier = ranked[0] as Item;
    items.push(earlier);
    for (const item of ranked.slice(1)) if (!item.definition.yields) repeats.push({ item, earlier });
  }
  return { items, repeats };
}
