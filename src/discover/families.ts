// Tells a family that a team numbered from look-alikes such as `UTF-8` and `RFC-7515`.
import type { Place, Places } from '../graph/places.js';
import type { Citations } from './citations.js';

const FEWEST = 2;
/** Standards and models are numbered from here on, and two of them may follow one another by chance. */
const HIGH = 1000;

/** People count from one, pad with zeros, or at least number some IDs one after the other. */
function isCounted(keys: ReadonlySet<string>): boolean {
  const numbers = [...keys].map((key) => /(\d+)\D*$/.exec(key)?.[1] ?? '');
  if (numbers.some((digits) => /^0\d/.test(digits) || digits === '1')) return true;
  const values = new Set(numbers.map(Number));
  const follows = (value: number, step: number): boolean =>
    values.has(value + step) && (value < HIGH || values.has(value + 2 * step));
  return [...values].some(
    (value) => follows(value, 1) || (value % 10 === 0 && (follows(value, 10) || follows(value, 100))),
  );
}

/** `OPS-001` is the first of a family, even while it is the only one. */
const opensCount = (keys: ReadonlySet<string>): boolean => [...keys].some((key) => /^\p{Lu}{2}.*[-_]0+1$/u.test(key));

/** Whether the places of one family, with the prefix that they share, are a team's IDs. */
function isNumbering(places: readonly Place[], { tagged }: Citations): boolean {
  const keys = new Set(places.map(({ item }) => item.key));
  const isKnown = ({ item: { definition }, family, notation }: Place): boolean =>
    family.length > 1 &&
    (!definition.hasOwnPrefix || (notation !== undefined && definition.markedAs === 'requirement'));
  if (places.some(isKnown)) return true;
  if (keys.size < FEWEST) return opensCount(keys);
  // Ticket keys that head the requirements follow no count, but code is tagged with them.
  return isCounted(keys) || [...keys].some((key) => tagged.has(key));
}

/** Those of one family's places that count. */
export function realAmong(places: readonly Place[], citations: Citations, all: Places): Place[] {
  const { layout } = all;
  const isReal =
    isNumbering(places, citations) ||
    places.some(({ item, family }) => all.indexOf(item.namespace).hasDocumentFamily(family));
  return places.filter(({ item: { file, definition }, family }) => {
    const { learn, families, series } = layout.settingsAt(file.path);
    const isListed = families.includes(family) || series.some((each) => each.family === family);
    return !definition.hasOwnPrefix || isListed || (learn && isReal);
  });
}
