// Decides which of a family's lists define it. The strongest does; each other adds to it, numbers anew, or refers.
import type { Namespaces } from '../graph/namespaces.js';
import type { Place } from '../graph/places.js';
import { addTo } from '../model/collections.js';
import { patternOfKey, stemOfKey } from '../model/id-lists.js';
import { folderOf, nameOf } from '../model/paths.js';
import { areEditions } from './editions.js';
import {
  isFirm,
  isOfHeadings,
  isOfRows,
  isTitleOnly,
  isUnderRequirements,
  type List,
  strongestFirst,
} from './lists.js';
import { areAlike, contradict, MANY, type Pair } from './repeats.js';

export interface Choice {
  list: List;
  /** A `secondary` list defines only what no other does. One that is `anew` has a numbering of its own. */
  role: 'primary' | 'anew' | 'secondary';
}

/** From this many IDs, a lesser document can be seen to have a series of its own. */
const OWN_SERIES = 6;
/** Comparing each of a thousand files that all start at 1 with all the others would take too long. */
const MOST_COMPARED = 50;

const isSource = ({ weight }: List): boolean => weight === 'requirements';
const startsAtOne = (pairs: readonly Pair[]): boolean =>
  pairs.some(([{ item }]) => /^\D+0*1(?:\.0*1)?$/.test(item.key));
const isProposal = ({ places }: List): boolean =>
  places.every(({ item }) => item.definition.origin?.startsWith('proposed'));
const isPast = ({ places }: List): boolean => places.every(({ item }) => item.definition.origin === 'past');
const isOfRules = ({ places }: List): boolean => places.every(({ item }) => item.definition.perParent);
const namesItsFile = ({ places }: List): boolean =>
  places.some(({ item: { definition } }) => definition.namesFile === true && definition.end > definition.start);

function isCopy(list: List, { list: earlier, role }: Choice, pairs: readonly Pair[]): boolean {
  if (list.file === earlier.file || isPast(list) || areEditions(list.file.path, earlier.file.path)) return true;
  // Where each document numbers anew, a few stock entries such as "Performance" are alike by chance.
  if (role === 'anew' && !isSource(earlier)) return list.weight === 'index';
  if (role === 'anew' && isSource(list)) return pairs.length >= MANY && areAlike(pairs, 1);
  if (!areAlike(pairs) || contradict(pairs)) return false;
  const isLesser = !isFirm(list) || list.kind !== earlier.kind || isProposal(list);
  return pairs.length >= MANY || isLesser || isOfRules(list) || isTitleOnly(list) || isTitleOnly(earlier);
}

/** `starters` is how many requirements documents have the family's first ID. */
function numbersAnew(list: List, { list: earlier, role }: Choice, pairs: readonly Pair[], starters: number): boolean {
  if (list.weight === 'index' || (isSource(earlier) && !isSource(list))) return false;
  // A copy in which a number was changed is a duplicate.
  if (contradict(pairs) && areAlike(pairs)) return false;
  const [here, there] = [list.file.path, earlier.file.path];
  // A proposed change to a document lies in a folder of the same name.
  if (isProposal(list)) return startsAtOne(pairs) && nameOf(folderOf(here)) !== nameOf(folderOf(there));
  if (isTitleOnly(list) && !namesItsFile(list)) return false;
  const isPart = pairs.every((pair) =>
    pair.every(({ item }) => item.definition.partOf !== undefined && item.file.facts.definitions[0]?.namesFile),
  );
  if (isPart || isOfRules(list) || (list.hasOwnPrefix && (!isSource(list) || list.isShort))) return true;
  if (!isSource(list) || isFirm(list) !== isFirm(earlier) || (list.form !== earlier.form && pairs.length < MANY))
    return false;
  if (role === 'anew' || (list.hasOwnPrefix && !isFirm(list) && pairs.length > 1)) return true;
  // Two authors rarely hit on one `REQ-CART-01`, so there the files must be namesakes.
  const isPlain = pairs.every(([{ item }]) => !/^[A-Z]+-[A-Z]{2}/.test(item.key));
  const isCustom = isPlain && (starters >= MANY || (list.hasOwnPrefix && pairs.length >= MANY));
  return startsAtOne(pairs) && (nameOf(here) === nameOf(there) || isCustom);
}

/** Two lists of equal weight and form that give one ID have a duplicate. */
function arePeers(list: List, earlier: List): boolean {
  const states = isSource(list) || (list.weight === 'plain' && !list.hasOwnPrefix);
  // Many a spec has a table of the modules or features that it depends on.
  const isListing = (each: List): boolean => each.hasOwnPrefix && isOfRows(each) && !each.isWorded;
  const isLabel = list.isShort || (list.hasOwnPrefix && isTitleOnly(list) && !namesItsFile(list));
  return (
    states &&
    !isLabel &&
    list.weight === earlier.weight &&
    list.form === earlier.form &&
    !isListing(list) &&
    !isListing(earlier)
  );
}

class Chooser {
  readonly choices: Choice[] = [];
  readonly #namespaces: Namespaces;
  readonly #starters: number;
  readonly #byKey = new Map<string, Choice[]>();
  /** The families, stems and patterns that requirements documents define, after their namespaces. */
  readonly #required = new Set<string>();

  constructor(lists: readonly List[], namespaces: Namespaces) {
    this.#namespaces = namespaces;
    this.#starters = lists.filter(
      (list) => isSource(list) && startsAtOne(list.places.map((place) => [place, place])),
    ).length;
  }

  weigh(given: List): void {
    const list = this.#addsRequirements(given) ? { ...given, weight: 'requirements' as const } : given;
    const overlaps = this.#overlapsOf(list);
    // What was taken for the source, for want of a better, gives way.
    for (const earlier of list === given ? [] : [...overlaps.keys()].filter((each) => isSource(each.list))) {
      earlier.role = 'secondary';
      overlaps.delete(earlier);
    }
    const shared = new Set([...overlaps.values()].flat().map(([place]) => place));
    const fresh = [...list.byKey.values()].filter((place) => !shared.has(place));
    if (!isSource(list) && this.#isRequired(list, '') && !this.#outlivesSource(list, fresh)) return;
    const role = this.#roleOf(list, overlaps);
    if (role === 'secondary' && fresh.length === 0 && !isSource(list)) return;

    const choice = { list, role };
    this.choices.push(choice);
    for (const [key, place] of list.byKey) {
      if (role !== 'secondary' || !shared.has(place)) addTo(this.#byKey, key, choice);
      if (!isSource(list) || place.item.definition.inRange) continue;
      for (const what of ['', stemOfKey(place.item.key), patternOfKey(place.item.key)])
        this.#required.add(`${list.namespace} ${what}`);
    }
  }

  #isRequired({ namespace }: List, what: string): boolean {
    return this.#namespaces.seenFrom(namespace).some((each) => this.#required.has(`${each} ${what}`));
  }

  /** For each earlier list that this one can see, the IDs that they share. */
  #overlapsOf(list: List): Map<Choice, Pair[]> {
    const seen = this.#namespaces.seenFrom(list.namespace);
    const sees = ({ list: earlier }: Choice): boolean =>
      (earlier.namespace === list.namespace && earlier.within === list.within) ||
      (!isSource(list) && isSource(earlier) && earlier.within === undefined && seen.includes(earlier.namespace));
    const overlaps = new Map<Choice, Pair[]>();
    for (const [key, place] of list.byKey)
      for (const choice of this.#byKey.get(key)?.filter(sees).slice(0, MOST_COMPARED) ?? [])
        addTo(overlaps, choice, [place, choice.list.byKey.get(key) as Place]);
    return overlaps;
  }

  /** `requirements/reports.md` is no report if it restates nothing, and its IDs read as requirements. */
  #addsRequirements(list: List): boolean {
    const mayBe = list.kind === 'maybe-requirements';
    if (list.weight === 'index' || isSource(list) || list.within !== undefined || !(mayBe || namesItsFile(list)))
      return false;
    // A row among another spec's dependencies is no home for the ID that this file is named after.
    const isHome = ({ list: earlier }: Choice): boolean =>
      isSource(earlier) && (!isOfHeadings(list) || isFirm(earlier)) && !(namesItsFile(list) && isOfRows(earlier));
    if ([...this.#overlapsOf(list).keys()].some(isHome)) return false;
    return !list.hasOwnPrefix || this.#isRequired(list, '') || (mayBe && (list.isWorded || isUnderRequirements(list)));
  }

  /** A design or report does not keep alive an ID that the requirements have dropped. It may have a series of its own. */
  #outlivesSource(list: List, fresh: readonly Place[]): boolean {
    if (list.weight === 'plain' || list.weight === 'summary') return true;
    if (list.weight === 'index') return false;
    const isNew = (what: (key: string) => string): boolean =>
      fresh.filter(({ item }) => !this.#isRequired(list, what(item.key))).length * 2 > fresh.length;
    const isOwn =
      list.byKey.size >= OWN_SERIES &&
      fresh.length * 2 > list.byKey.size &&
      (list.within === undefined || list.hasOwnPrefix);
    if (list.weight === 'design') return isOwn || isNew(stemOfKey);
    return isTitleOnly(list)
      ? isNew(stemOfKey)
      : isOwn && (isOfHeadings(list) || (list.hasOwnPrefix && isNew(patternOfKey)));
  }

  #roleOf(list: List, overlaps: ReadonlyMap<Choice, Pair[]>): Choice['role'] {
    const all = [...overlaps];
    if (all.length === 0) return 'primary';
    if (all.some(([earlier, pairs]) => isCopy(list, earlier, pairs))) return 'secondary';
    const anew = all.filter(
      ([earlier, pairs]) => earlier.role !== 'secondary' && numbersAnew(list, earlier, pairs, this.#starters),
    );
    for (const [earlier] of anew) earlier.role = 'anew';
    if (anew.length > 0) return 'anew';
    return all.some(([earlier]) => arePeers(list, earlier.list)) ? 'primary' : 'secondary';
  }
}

export function chooseAmong(lists: readonly List[], namespaces: Namespaces): Choice[] {
  const chooser = new Chooser(lists, namespaces);
  for (const list of strongestFirst(lists)) chooser.weigh(list);
  return chooser.choices;
}
