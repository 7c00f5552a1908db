// Finds items by their IDs, their titles and their words.
import { memoize } from '../model/collections.js';
import { ownExtentsOf, writtenTextOf } from '../model/extents.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import { addTerms, type Terms, termsIn, WordIndex } from './word-index.js';

export interface SearchOptions {
  /** Also look in each item's text, for any of the words, which takes longer. */
  inText?: boolean;
  among?: (item: Item) => boolean;
}

/** So that `cafe` finds `Café`. */
const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** So that `req-7` finds `REQ-007`. */
const withoutZeros = (id: string): string => id.replace(/(?<!\d)0+(?=\d)/g, '');

const plainId = memoize((item: Item) => plain(qualifiedId(item)));
const shortId = memoize((item: Item) => withoutZeros(plainId(item)));
const plainTitle = memoize(({ title }: Item['definition']) => plain(title));

const ownTextOf = (project: Project, item: Item): string => writtenTextOf(item, ownExtentsOf(project, item));

const TITLE_WEIGHT = 2;
const indexOf = memoize((project: Project) => {
  const termsOf = (item: Item): Terms =>
    addTerms(termsIn(ownTextOf(project, item)), item.definition.title, TITLE_WEIGHT);
  return new WordIndex(project.items.map(termsOf));
});

/** Lower is better. */
const RANKS = { wholeId: 0, endOfId: 1, startOfId: 2, partOfId: 3, title: 4, text: 5, someWords: 6 } as const;

function rankInId(id: string, query: string): number | undefined {
  const at = id.lastIndexOf(query);
  if (at < 0) return undefined;
  const opensPart = at === 0 || /[^\p{L}\d]|\p{L}\d/u.test(id.slice(at - 1, at + 1));
  if (id === query) return RANKS.wholeId;
  if (opensPart && id.endsWith(query)) return RANKS.endOfId;
  return id.startsWith(query) ? RANKS.startOfId : RANKS.partOfId;
}

/** The best first; of equals, live requirements first, and then by their words. An empty query finds all. */
export function searchItems(project: Project, query: string, { inText, among }: SearchOptions = {}): Item[] {
  const whole = plain(query.trim());
  const short = withoutZeros(whole);
  const words = whole.split(/\s+/);
  const holdsAll = (text: string): boolean => words.every((word) => text.includes(word));
  // Someone who types an ID wants no requirement that merely shares its prefix.
  const scores = inText && !/^\S*\d\S*$/.test(whole) ? indexOf(project).scores(termsIn(query)) : undefined;
  const rankOf = (item: Item, score: number): number | undefined => {
    const inId = whole === '' ? 0 : (rankInId(shortId(item), short) ?? rankInId(plainId(item), whole));
    if (inId !== undefined) return inId;
    const heading = `${plainId(item)} ${plainTitle(item.definition)}`;
    if (holdsAll(heading)) return RANKS.title;
    if (inText && holdsAll(`${heading} ${plain(ownTextOf(project, item))}`)) return RANKS.text;
    return score > 0 ? RANKS.someWords : undefined;
  };
  const found = project.items.flatMap((item, position) => {
    const score = scores?.[position] ?? 0;
    const rank = among?.(item) === false ? undefined : rankOf(item, score);
    return rank === undefined ? [] : { item, score, order: rank * 3 + (item.retired ? 2 : item.isRequirement ? 0 : 1) };
  });
  return found.sort((a, b) => a.order - b.order || b.score - a.score).map(({ item }) => item);
}
