// Gives each keyed ID one home, from all the places that look like its definition.
import { groupBy, unique } from '../model/collections.js';
import { isTerse } from '../model/id-lists.js';
import { isInTitle, type Item, qualifiedId } from '../model/project.js';
import type { Standing } from '../model/scheme.js';
import { settleDeclared } from './declared.js';
import type { Repeat } from './duplicates.js';
import { meanTheSame } from './meaning.js';
import type { Namespaces } from './namespaces.js';
import { promoteDoubtful } from './promotion.js';
import { byRank, type Rank } from './rank.js';
import { type Rival, settleRivals } from './rivals.js';
import { byFileAndFamily, Sources } from './sources.js';

export interface DefiningPlace {
  item: Item;
  family: string;
  rank: Rank;
  standing: Standing | undefined;
  /** The spec or layered document in which its ID is unique. */
  within: string | undefined;
  /** Its clauses, criteria and business rules. */
  children: DefiningPlace[];
}

/** From this many IDs of a family, a file can be seen to have a numbering of its own. */
const OWN_NUMBERING = 6;

/** The lower places in files that define many IDs of a family, most of which no source has. They restate nothing. */
function independentOf(places: readonly DefiningPlace[], sources: Sources): Set<DefiningPlace> {
  const lower = places.filter(
    ({ rank, item, within }) =>
      rank.tier === 'lower' &&
      (within === undefined || item.definition.candidate) &&
      item.definition.context !== 'restates',
  );
  // An analysis that lists `SC-001` does not restate a spec that has `SC-12-1`.
  const isOwnInRecord = (place: DefiningPlace): boolean =>
    place.item.definition.form === 'declaration' ||
    (place.item.definition.candidate === true && !sources.have(place, 'pattern'));
  const isOwn = (group: readonly DefiningPlace[]): boolean =>
    group.length >= OWN_NUMBERING &&
    group.filter((place) => sources.have(place, 'key')).length < group.length / 2 &&
    (group[0]?.standing !== 'record' || group.every(isOwnInRecord));
  return new Set([...groupBy(lower, byFileAndFamily).values()].filter(isOwn).flat());
}

/** A lower place does not keep alive an ID that its source has dropped. A design may still open a series of its own. */
function onlyRestates(place: DefiningPlace, sources: Sources, independent: ReadonlySet<DefiningPlace>): boolean {
  const { rank, standing, item } = place;
  if (place.within === undefined && sources.have(place, 'part')) return true;
  // A range of IDs that are stated one by one sums them up.
  if (item.definition.inRange) return !rank.isNamed || rank.tier !== 'source' || sources.have(place, 'series');
  if (rank.tier === 'lower' && sources.haveRespelled(place)) return true;
  if ((rank.tier !== 'source' || item.definition.aside) && sources.haveInFull(place)) return true;
  if (rank.tier !== 'lower' || independent.has(place)) return false;
  const isRecord = !isInTitle(item) && (standing === 'record' || item.definition.context === 'restates');
  return sources.have(place, 'series') || (isRecord && sources.have(place, 'family'));
}

/** A spec's own `FR-001` is its own; but with `FR-CART-03`, in the same sense, it quotes the project's requirement. */
function quotesFromSpec(places: readonly DefiningPlace[]): Set<DefiningPlace> {
  const slotOf = ({ item }: DefiningPlace): string => `${item.namespace} ${item.key}`;
  const shared = new Map(
    places
      .filter(({ within, rank }) => within === undefined && rank.isNamed && rank.isFirm)
      .map((place) => [slotOf(place), place]),
  );
  const mayQuote = (place: DefiningPlace): boolean =>
    place.within !== undefined &&
    !place.item.document &&
    /^[A-Z]+-[A-Z]/.test(place.item.key) &&
    shared.has(slotOf(place));
  const isAlike = (place: DefiningPlace): boolean => homeSaysTheSame(place, shared.get(slotOf(place)));
  // Where half are plainly quotes, the others are reworded ones.
  const quotes = [...groupBy(places.filter(mayQuote), ({ item }) => item.file).values()].flatMap((inFile) => {
    const alike = inFile.filter(isAlike);
    return alike.length * 2 >= inFile.length ? inFile : alike;
  });
  return new Set(quotes);
}

const holdsOtherFamilies = ({ item, family }: DefiningPlace): boolean =>
  isTerse(item.id) ||
  item.file.facts.definitions.some(
    ({ id, candidate, perParent }) => (!candidate || item.definition.aside) && !perParent && !id.startsWith(family),
  );

function obliges(place: DefiningPlace, sources: Sources, isOverruled: boolean): boolean {
  const { rank, item, standing } = place;
  // `# P7: Teacher preview` labels a document, and the requirements are inside it.
  if (item.definition.candidate && isInTitle(item) && holdsOtherFamilies(place)) return false;
  if (rank.tier === 'source') return !item.definition.candidate || !sources.isAlone(place);
  if (item.definition.candidate || item.definition.context === 'informs' || isOverruled) return false;
  // A built-in family stands for requirements wherever it is at home.
  return rank.tier === 'other' || standing !== 'record' || !sources.have(place, 'family');
}

/** What a notation declares, any other place restates. */
function withoutDeclared(
  all: readonly DefiningPlace[],
  declared: readonly Item[],
  namespaces: Namespaces,
): readonly DefiningPlace[] {
  if (declared.length === 0) return all;
  const taken = new Set(declared.flatMap(({ namespace, key, scope }) => (scope === null ? `${namespace} ${key}` : [])));
  const isTaken = ({ item, within }: DefiningPlace): boolean =>
    within === undefined && namespaces.seenFrom(item.namespace).some((each) => taken.has(`${each} ${item.key}`));
  return all.filter((place) => !place.item.definition.declared && !isTaken(place));
}

export interface Homes {
  items: Item[];
  repeats: Repeat[];
}

/** `isOverruled` says whether the config names the requirements documents that a file could be one of. */
export function settleHomes(
  all: readonly DefiningPlace[],
  namespaces: Namespaces,
  isOverruled: (path: string) => boolean,
): Homes {
  const sources = new Sources(all, namespaces);
  const declared = settleDeclared(all.flatMap(({ item }) => (item.definition.declared ? [item] : [])));
  const places = withoutDeclared(all, declared.items, namespaces);
  promoteDoubtful(places, sources);
  const independent = independentOf(places, sources);
  const quotes = quotesFromSpec(places);
  const slots = new Map<string, DefiningPlace>();
  const slotOf = ({ item, within }: DefiningPlace, namespace: string, scope = within): string =>
    `${namespace} ${scope ?? ''} ${item.key}`;
  const earlierHome = (place: DefiningPlace): DefiningPlace | undefined => {
    const own = slots.get(slotOf(place, place.item.namespace));
    if (own || place.rank.tier === 'source') return own;
    const seen = namespaces
      .seenFrom(place.item.namespace)
      .flatMap((namespace) => slots.get(slotOf(place, namespace, '')) ?? []);
    return seen.find(({ rank }) => rank.tier === 'source');
  };

  const [homes, rivals]: [DefiningPlace[], Rival[]] = [[], []];
  for (const place of places.toSorted((a, b) => byRank(a.rank, b.rank))) {
    if (onlyRestates(place, sources, independent) || quotes.has(place)) continue;
    const earlier = earlierHome(place);
    if (earlier) {
      if (earlier.rank.tier !== 'source' || place.rank.tier === 'source') rivals.push({ place, earlier });
      continue;
    }
    homes.push(place);
    slots.set(slotOf(place, place.item.namespace), place);
  }

  const { local, repeats } = settleRivals(rivals, homes);
  const result: Homes = { items: declared.items, repeats };
  for (const repeat of declared.repeats) repeats.push(repeat);
  const entered = new Map<string, Item>();
  const enter = (place: DefiningPlace, scope: string | null, binding: boolean): void => {
    const { item } = place;
    const name = `${item.namespace} ${scope} ${item.key}`;
    const earlier = entered.get(name);
    if (earlier) {
      const isEqual =
        item.file === earlier.file &&
        item.definition.form === earlier.definition.form &&
        item.retired === earlier.retired;
      if (place.rank.tier === 'source' && isEqual && !isTerse(item.id)) repeats.push({ item, earlier });
      return;
    }
    entered.set(name, item);
    item.scope = scope;
    item.obliges = binding;
    result.items.push(item);
    // A number that was struck out may have been given out again.
    for (const child of place.children.toSorted((a, b) => Number(a.item.retired) - Number(b.item.retired))) {
      child.item.parent = item;
      const isShared =
        child.item.definition.perParent && homeSaysTheSame(child, slots.get(slotOf(child, item.namespace)));
      if (!isShared) enter(child, child.item.definition.perParent ? qualifiedId(item) : scope, binding);
    }
  };
  for (const place of unique([...homes, ...local.keys()])) {
    const own = local.get(place);
    if (own) place.item.isRenumbered = true;
    const scope = [place.within, own?.scope].filter(Boolean).join('/') || null;
    enter(place, scope, !own?.isPart && obliges(place, sources, isOverruled(place.item.file.path)));
  }
  return result;
}

/** Under a requirement, `BR-01: …` may quote a rule that stands on its own elsewhere. */
const homeSaysTheSame = (place: DefiningPlace, home: DefiningPlace | undefined): boolean =>
  home !== undefined && meanTheSame(place.item.definition, home.item.definition);
