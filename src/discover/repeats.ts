// Why one file gives an ID twice: it sums itself up, it numbers each section anew, or it has a duplicate.
import { holderOf, type Place, strengthOf } from '../graph/places.js';
import { groupBy } from '../model/collections.js';
import type { List } from './lists.js';
import { differInNumber, sayTheSame } from './same-text.js';

/** From this many shared IDs, two runs are compared as wholes. */
export const MANY = 3;
/** One run restates another when this share of their IDs say the same. Rewording hides the rest. */
const ALIKE = 0.4;

export type Pair = readonly [later: Place, first: Place];

const isAlike = ([later, first]: Pair): boolean => sayTheSame(later.item.definition, first.item.definition);
export const areAlike = (pairs: readonly Pair[], share = ALIKE): boolean =>
  pairs.filter(isAlike).length >= pairs.length * share;
export const contradict = (pairs: readonly Pair[]): boolean =>
  pairs.some(([later, first]) => differInNumber(later.item.definition, first.item.definition));

const headingOf = ({ item }: Place): string => item.definition.headings?.join('\n') ?? '';

/** The places that give an ID again in the form in which it was first given. */
function pairsIn(places: readonly Place[]): Pair[] {
  const same = groupBy(places, ({ item }) => `${item.key} ${strengthOf(item.definition)}`);
  return [...same.values()].flatMap(([first, ...later]) => later.map((place): Pair => [place, first as Place]));
}

function isPartOfOther([later, first]: Pair): boolean {
  const [holder, firstHolder] = [holderOf(later), holderOf(first)];
  return holder !== undefined && firstHolder !== undefined && holder !== firstHolder;
}

function numbersAnew(pairs: readonly Pair[]): boolean {
  if (pairs.some(([{ item }]) => !item.definition.hasOwnPrefix)) return false;
  const isNewList = new Set(pairs.map(([{ item }]) => item.key)).size >= MANY && !areAlike(pairs);
  return isNewList || pairs.some(isPartOfOther);
}

/** A later section restates when it is a copy, or when its bullets or rows bind nobody. */
function isSummary(pairs: readonly Pair[]): boolean {
  const isMeantTwice = ([later, first]: Pair): boolean =>
    later.item.definition.form === 'declaration' ||
    (later.item.definition.saysMust === true && first.item.definition.saysMust === true);
  const isApart = pairs.every(([later, first]) => headingOf(later) !== headingOf(first));
  return isApart && !contradict(pairs) && (!pairs.some(isMeantTwice) || (pairs.length >= MANY && areAlike(pairs)));
}

/** `summary` are the places that only restate, and `verdict` says what the other repeats are. */
export function repeatsIn(places: readonly Place[]): { summary: Place[]; verdict: (list: List) => List['repeats'] } {
  const pairs = pairsIn(places);
  if (pairs.length > 0 && numbersAnew(pairs))
    return {
      summary: [],
      verdict: ({ weight }) => (weight === 'requirements' || pairs.some(isPartOfOther) ? 'by-section' : 'restated'),
    };
  const sections = [...groupBy(pairs, ([later]) => headingOf(later)).values()];
  const summary = sections.filter(isSummary).flatMap((section) => section.map(([later]) => later));
  const left = sections.filter((section) => !isSummary(section)).flat();
  const verdict = ({ weight, hasOwnPrefix, isShort }: List): List['repeats'] => {
    if (left.length === 0) return undefined;
    // Several rows may work out one ID, and a task list has several entries for one requirement.
    const isWorkedOut = (pair: Pair): boolean => {
      const { form, title } = pair[0].item.definition;
      if (weight !== 'requirements' && weight !== 'plain') return form !== 'declaration';
      return form === 'listing' && (isAlike(pair) || /^\([^()]+\)$/.test(title));
    };
    const isCopy = left.length >= MANY && areAlike(left) && !contradict(left);
    return isShort || isCopy || (hasOwnPrefix && weight !== 'requirements') || left.every(isWorkedOut)
      ? 'restated'
      : 'duplicates';
  };
  return { summary, verdict };
}
