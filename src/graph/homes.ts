// Gives each keyed ID one home, from all the places that look like its definition.
import { groupBy, unique } from '../model/collections.js';
import { isTerse, otherSpellingOf, seriesOfKey, shortFormOf } from '../model/id-lists.js';
import { isInTitle, type Item, qualifiedId } from '../model/project.js';
import type { Standing } from '../model/scheme.js';
import { settleDeclared } from './declared.js';
import type { Repeat } from './duplicates.js';
import { meanTheSame } from './meaning.js';
import type { Namespaces } from './namespaces.js';
import { byRank, type Rank } from './rank.js';
import { type Rival, settleRivals } from './rivals.js';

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

/**
 * A `part` is a clause, which has its home under its requirement. A `firm key` is more than a bullet in some README, and
 * a `stated key` also more than a row in a table of related IDs.
 */
type Known = 'key' | 'firm key' | 'stated key' | 'part' | 'series' | 'family';

/** What the requirements documents of each namespace define. */
class Sources {
  readonly #names = new Set<string>();
  readonly #countByFamily = new Map<string, number>();
  readonly #namespaces: Namespaces;

  constructor(places: readonly DefiningPlace[], namespaces: Namespaces) {
    this.#namespaces = namespaces;
    for (const place of places)
      if (place.rank.tier === 'source' && (place.item.obliges || !place.item.definition.declared)) this.add(place);
  }

  add(place: DefiningPlace): void {
    if (place.item.definition.inRange) return;
    const short = shortFormOf(place.item.key);
    if (short !== undefined) this.#names.add(`${place.item.namespace} short ${short}`);
    this.#countByFamily.set(place.family, (this.#countByFamily.get(place.family) ?? 0) + 1);
    for (const child of place.children)
      if (!child.item.definition.perParent) this.#names.add(`${child.item.namespace} part ${child.item.key}`);
    const { form, aside } = place.item.definition;
    const known: Known[] = ['key', 'series', 'family'];
    if (place.rank.isFirm || form === 'declaration') {
      known.push('firm key');
      if (form !== 'listing' || (place.rank.isNamed && !aside)) known.push('stated key');
    }
    for (const what of known) this.#names.add(`${place.item.namespace} ${this.#nameOf(place, what)}`);
  }

  /** Whether a source that a place can see defines its key, or any ID of its series or family. */
  have(place: DefiningPlace, what: Known): boolean {
    const name = this.#nameOf(place, what);
    return this.#namespaces.seenFrom(place.item.namespace).some((namespace) => this.#names.has(`${namespace} ${name}`));
  }

  haveRespelled({ item, within }: DefiningPlace): boolean {
    const key = within === undefined ? otherSpellingOf(item.key) : undefined;
    return key !== undefined && this.#names.has(`${item.namespace} key ${key}`);
  }

  haveInFull({ item }: DefiningPlace): boolean {
    return this.#names.has(`${item.namespace} short ${item.key}`);
  }

  /** One `MP3` among the requirements is a term that they use. */
  isAlone({ family, item }: DefiningPlace): boolean {
    return this.#countByFamily.get(family) === 1 && !/[-_]/.test(item.id);
  }

  #nameOf(place: DefiningPlace, what: Known): string {
    return `${what} ${what === 'family' ? place.family : what === 'series' ? seriesOfKey(place.item.key) : place.item.key}`;
  }
}

const byFileAndFamily = ({ item, family }: DefiningPlace): string => `${item.file.path} ${family}`;

/** `requirements/reports.md` is no report if it restates nothing, and adds IDs that read as requirements. */
function promoteDoubtful(places: readonly DefiningPlace[], sources: Sources): void {
  const namesItsFile = ({ item: { definition } }: DefiningPlace): boolean =>
    definition.namesFile === true && definition.end > definition.start;
  const ownIds = new Map(places.filter(namesItsFile).map(({ item }) => [item.file, item.id]));
  // The rest of such a file's name is its subject, which may be reviews or reports.
  const isOwnId = ({ item }: DefiningPlace): boolean => `${item.id}.`.startsWith(`${ownIds.get(item.file)}.`);
  const isDoubtful = (place: DefiningPlace): boolean => {
    const { context } = place.item.definition;
    const mayDefine = place.within === undefined && context !== 'restates' && context !== 'informs';
    return mayDefine && (place.standing === 'doubtful' || isOwnId(place));
  };
  const hasOtherHome = (place: DefiningPlace): boolean =>
    sources.have(place, place.item.definition.form === 'declaration' ? 'firm key' : 'key') ||
    sources.haveRespelled(place);
  const groups = groupBy(
    places.filter((place) => place.rank.tier === 'lower' && isDoubtful(place)),
    byFileAndFamily,
  );
  const readsAsRequirement = (place: DefiningPlace): boolean => {
    const { candidate, context } = place.item.definition;
    return !candidate || sources.have(place, 'family') || (context === 'obliges' && place.standing === 'doubtful');
  };
  const addsRequirements = (group: readonly DefiningPlace[]): boolean =>
    !group.some(hasOtherHome) && group.some(readsAsRequirement);
  // A file that proves a source of one family is one for those that it numbers anew, too.
  const proven = new Set([...groups.values()].filter(addsRequirements).map((group) => group[0]?.item.file));
  const isPromoted = (group: readonly DefiningPlace[]): boolean =>
    proven.has(group[0]?.item.file) &&
    (addsRequirements(group) || group.every(({ item }) => item.definition.candidate && /^[A-Z]+-\d+$/.test(item.key)));
  // `specs/REQ-7_Task_queue.md` is the home of its ID, though other specs list that among their dependencies.
  const isOnlyHome = (place: DefiningPlace): boolean =>
    namesItsFile(place) &&
    place.standing === 'doubtful' &&
    !place.item.definition.candidate &&
    !sources.have(place, 'stated key') &&
    !sources.haveRespelled(place);
  const homeFiles = new Set(places.filter(isOnlyHome).map(({ item }) => item.file));
  const promoted = [...groups.values()].filter(
    (group) => isPromoted(group) || group.some(({ item }) => homeFiles.has(item.file)),
  );
  for (const place of promoted.flat()) {
    place.rank.tier = 'source';
    place.rank.isFirm = homeFiles.has(place.item.file);
    sources.add(place);
  }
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
  const isOwn = (group: readonly DefiningPlace[]): boolean =>
    group.length >= OWN_NUMBERING &&
    group.filter((place) => sources.have(place, 'key')).length < group.length / 2 &&
    (group[0]?.standing !== 'record' || group.every(({ item }) => item.definition.form === 'declaration'));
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
function quotesFromSpec(places: readonly DefiningPlace[]): (place: DefiningPlace) => boolean {
  const slotOf = ({ item }: DefiningPlace): string => `${item.namespace} ${item.key}`;
  const shared = new Map(
    places
      .filter(({ within, rank }) => within === undefined && rank.isNamed && rank.isFirm)
      .map((place) => [slotOf(place), place]),
  );
  return (place) =>
    place.within !== undefined &&
    !place.item.document &&
    /^[A-Z]+-[A-Z]/.test(place.item.key) &&
    homeSaysTheSame(place, shared.get(slotOf(place)));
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
  const isQuoted = quotesFromSpec(places);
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
    if (onlyRestates(place, sources, independent) || isQuoted(place)) continue;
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
