// Suggests the defined ID that an unknown one is a slip for, in logarithmic time.
import { groupBy, memoize, partitionPoint } from '../model/collections.js';
import { tagsByList } from '../model/documents.js';
import type { FileFacts, Tag } from '../model/facts.js';
import { type Item, type Link, localId } from '../model/project.js';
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
      : `/${localId(item).replace(/\/?[^/]*$/, '')}`;
const poolsOf = memoize((catalog: Catalog) =>
  groupBy(
    catalog.items.filter((item) => !item.retired),
    (item) => `${item.namespace} ${poolName(item)}`,
  ),
);

const sortedLetters = (key: string): string => [...key].sort().join('');

const shapeOf = (key: string): string => key.replace(/[A-Z]+/gi, 'A').replace(/\d+/g, '9');
/** The end of a hash element mixes letters and digits freely. */
const isHash = (key: string): boolean => /\.\d+\.\d+\.[0-9a-f]{4,}$/.test(key);

const withoutPadding = (key: string): string => key.replace(/(?<!\d)0+/g, '');

/** A likely slip keeps the ID's shape, and is one character added, dropped or changed, or two swapped. */
function isSlip(typed: string, meant: string): boolean {
  let start = 0;
  while (start < typed.length && typed[start] === meant[start]) start++;
  const a = typed.slice(start);
  const b = meant.slice(start);
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  const isOneEdit = isSwap || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1);
  // A width of zeros is one slip, however many it takes.
  if (!isOneEdit && withoutPadding(typed) !== withoutPadding(meant)) return false;
  return shapeOf(typed) === shapeOf(meant) || (isHash(typed) && isHash(meant));
}

const citedIn = memoize(({ tags }: FileFacts) => new Set(tags.map(({ id }) => id)));
const idsOf = memoize((pool: readonly Item[]) => new Set(pool.map(({ id }) => id)));

/** Whether the file also cites the next or previous number, which is not defined either. Both are then meant. */
function continuesCount({ id }: Tag, facts: FileFacts, pool: readonly Item[]): boolean {
  const beside = [-1, 1].map((step) =>
    id.replace(/\d+$/, (digits) => String(Number(digits) + step).padStart(digits.length, '0')),
  );
  return beside.some((each) => each !== id && citedIn(facts).has(each) && !idsOf(pool).has(each));
}

/** Past this many items, comparing a name with each costs more than the hint is worth. */
const MOST_COMPARED = 5000;

/** For an ID that is a name, and no number: one that is a letter or two away. */
function nearestName(catalog: Catalog, { id, formal, qualifier }: Tag): Item | undefined {
  const items = catalog.items.length > MOST_COMPARED ? [] : catalog.items;
  const peers = items.filter(
    ({ definition: { declared } }) => declared?.notation === formal?.notation && declared?.scope === qualifier,
  );
  const near = closest(
    id,
    peers.map((item) => item.id),
    2,
  );
  return peers.find((item) => item.id === near);
}

export function nearestItem(catalog: Catalog, { tag, file, status, document, scope }: Link): Item | undefined {
  const namespace = catalog.namespaces.of(file.path);
  const { ids } = catalog.indexOf(namespace).scheme;
  const shape = ids.shapeOf(tag.id);
  if (tag.formal && !shape) return nearestName(catalog, tag);
  const wantsDocument = status === 'unknown-document';
  const poolIn = (each: string): Item[] | undefined =>
    poolsOf(catalog).get(`${each} ${wantsDocument ? 'documents' : `/${scope ?? ''}`}`);
  const pool =
    (wantsDocument ? undefined : document?.elements) ??
    catalog.namespaces.seenFrom(namespace).map(poolIn).find(Boolean);
  const key = wantsDocument ? shape?.documentKey : shape?.key;
  if (!pool || key === undefined || continuesCount(tag, file.facts, pool)) return undefined;

  const near = ordersOf(pool).flatMap(({ spell, sorted }) => {
    const spelled = spell(key);
    const at = partitionPoint(sorted, ({ text }) => text < spelled);
    // Nearest first, so that of equally like IDs the one next in number wins.
    return [sorted.slice(Math.max(0, at - NEIGHBOURS), at).reverse(), sorted.slice(at, at + NEIGHBOURS)].flat();
  });
  const listed = new Set(
    tagsByList(file.facts)
      .get(tag.at)
      ?.map(({ id }) => ids.shapeOf(id)?.key),
  );
  const family = /^[A-Z]*/.exec(key)?.[0] ?? '';
  const slips = near.filter(
    ({ item }) => item.key.startsWith(family) && item.key !== key && !listed.has(item.key) && isSlip(key, item.key),
  );
  // With the same digits it is likelier to be the same requirement than its neighbour is.
  return (slips.find(({ item }) => sortedLetters(item.key) === sortedLetters(key)) ?? slips[0])?.item;
}
