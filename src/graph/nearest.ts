// Suggests the defined ID that an unknown one is a slip for, in logarithmic time.
import { partitionPoint, groupBy, memoize } from '../model/collections.js';
import type { Item, Link } from '../model/project.js';
import { compareText } from '../model/text.js';
import { closest } from '../support/spelling.js';
import type { Catalog } from './catalog.js';

const NEIGHBOURS = 6;

interface Spelling {
  text: string;
  item: Item;
}

const backwards = (text: string): string => [...text].reverse().join('');

/** A slip late in an ID leaves it near its target in sorted order, and an early one does so when both are reversed. */
const ordersOf = memoize((items: readonly Item[]) =>
  [String, backwards].map((spell) => ({
    spell,
    sorted: items
      .map((item): Spelling => ({ text: spell(item.key), item }))
      .sort((a, b) => compareText(a.text, b.text)),
  })),
);

const poolName = (item: Item): string =>
  item.kind === 'document'
    ? 'documents'
    : item.kind === 'element' && item.document?.number
      ? item.document.key
      : `/${item.scope ?? ''}`;
const poolsOf = memoize((catalog: Catalog) =>
  groupBy(
    catalog.items.filter((item) => !item.retired),
    poolName,
  ),
);

export function nearestItem(catalog: Catalog, { tag, status, document, scope }: Link): Item | undefined {
  const shape = catalog.scheme.ids.shapeOf(tag.id);
  const wantsDocument = status === 'unknown-document';
  const pool = wantsDocument
    ? poolsOf(catalog).get('documents')
    : (document?.elements ?? poolsOf(catalog).get(`/${scope ?? ''}`));
  const key = wantsDocument ? shape?.documentKey : shape?.key;
  if (!pool || !shape || key === undefined) return undefined;

  const near = ordersOf(pool).flatMap(({ spell, sorted }) => {
    const at = partitionPoint(sorted, ({ text }) => text < spell(key));
    // Nearest first, so that of equally like IDs the one next in number wins.
    return [sorted.slice(Math.max(0, at - NEIGHBOURS), at).reverse(), sorted.slice(at, at + NEIGHBOURS)].flat();
  });
  const family = /^\D*/.exec(key)?.[0].split(/[-.]/)[0] ?? '';
  const byKey = new Map(near.filter(({ item }) => item.key.startsWith(family)).map(({ item }) => [item.key, item]));
  return byKey.get(closest(key, byKey.keys(), 2) ?? '');
}
