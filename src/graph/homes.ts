// Applies the profile: a place that fits its series defines its ID, and of several the firmest is its home.
import { groupBy, remembered } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import { asEntry, isBareNumber, otherSpellingOf, stemOfKey } from '../model/id-lists.js';
import { folderOf, nameOf } from '../model/paths.js';
import { type Item, qualifiedId } from '../model/project.js';
import { isBinding, isLoose, type Series } from '../model/series.js';
import type { Profile, Site } from '../profile/profile.js';
import type { Repeat } from './duplicates.js';
import { type Place, type Places, strengthOf } from './places.js';
import { giveUnits } from './units.js';

export interface Homes {
  items: Item[];
  repeats: Repeat[];
}

/** The series of what a notation itself says is an item. */
export const seriesOfNotation = remembered((notation: string): Series => ({
  notation,
  source: 'notation',
  reason: 'its notation says what is an item',
}));

export const siteOf = ({ layout }: Places, { item, family, notation }: Omit<Place, 'within' | 'children'>): Site => ({
  path: item.file.path,
  folder: layout.settingsAt(item.file.path).folder,
  family,
  key: item.key,
  notation,
  headings: item.definition.headings,
});

/** A proposal gives way to the spec, and a proposal to remove something gives way to one that moves it. */
const yieldingOf = ({ origin, retired }: Definition): number => (origin ? (retired ? 2 : 1) : 0);

const isSecondary = ({ item }: Place): boolean => item.series.secondary === true;

const mayRepeat = ({ series }: Item): boolean =>
  series.secondary === true || series.repeats === true || isLoose(series);

const firmestFirst = (a: Place, b: Place): number =>
  Number(isSecondary(a)) - Number(isSecondary(b)) ||
  yieldingOf(a.item.definition) - yieldingOf(b.item.definition) ||
  strengthOf(b.item.definition) - strengthOf(a.item.definition);

/** The places that fit a series. A part that the config has a series for counts even where its whole only refers. */
function fitting(all: readonly Place[], places: Places, profile: Profile): Place[] {
  return all.flatMap((place) => {
    const { item, notation } = place;
    const { declared, markedAs, headsGroup } = item.definition;
    const isNumber = !declared && isBareNumber(item.id);
    const own = notation !== undefined && (declared ?? isNumber) ? seriesOfNotation(notation) : undefined;
    const series = profile.seriesAt(siteOf(places, place), own);
    if (!series)
      return fitting(
        place.children.filter((child) => child.family !== place.family),
        places,
        profile,
      ).filter((child) => child.item.series.source === 'config');
    item.series = series;
    const isNote = series.family === undefined && (declared ? declared.needs?.length === 0 : markedAs === 'note');
    item.isBinding = isBinding(series) && !isNote && !headsGroup;
    if (series.numbering === 'project') place.within = undefined;
    return place;
  });
}

/** Of two places with one key, the home is the one that does not yield; then the one nearer the top. */
function settleDeclared(places: readonly Place[], homes: Homes): void {
  // A tool takes `REQ_1` and `REQ-1` for two IDs, though they have one key.
  const slotOf = ({ namespace, scope, id, file, definition }: Item): string =>
    [namespace, scope, file.facts.label, definition.declared?.key ?? id].join(' ');
  const depthOf = ({ file }: Item): number => file.path.split('/').length;
  for (const same of groupBy(
    places.map(({ item }) => item),
    slotOf,
  ).values()) {
    const [earlier, ...later] = same.sort(
      (a, b) => yieldingOf(a.definition) - yieldingOf(b.definition) || depthOf(a) - depthOf(b),
    ) as [Item, ...Item[]];
    homes.items.push(earlier);
    const proposals = later.filter(({ definition }) => definition.origin === 'proposed-change' && !definition.retired);
    if (proposals.length > 0)
      earlier.proposedAliases = proposals.flatMap(({ definition }) => definition.declared?.aliases ?? []);
    for (const item of later) if (!item.definition.origin && !mayRepeat(item)) homes.repeats.push({ item, earlier });
  }
}

/** Two definitions of equal form are a duplicate. So is a proposal that calls an ID new which its spec has for another thing. */
function repeats(item: Item, earlier: Item): boolean {
  const [later, first] = [item.definition, earlier.definition];
  if (later.origin === 'proposed-add' && !first.origin) {
    const [proposed, live] = [item, earlier].map(({ file }) => nameOf(folderOf(file.path)));
    return proposed === live && !mayRepeat(item) && later.title.toLowerCase() !== first.title.toLowerCase();
  }
  const isInPassing = (later.isIndirect === true && later.form === 'listing') || later.start === later.end;
  if (later.origin !== undefined || isInPassing || mayRepeat(item) || mayRepeat(earlier)) return false;
  return strengthOf(later) > 0 && strengthOf(later) === strengthOf(first);
}

/** The IDs that are at home already, as each namespace and spec sees them. */
class Taken {
  readonly #places: Places;
  readonly #keys = new Set<string>();

  constructor(places: Places) {
    this.#places = places;
  }

  add({ namespace }: Item, what: string): void {
    this.#keys.add(`${namespace} ${what}`);
  }

  has({ namespace }: Item, what: string): boolean {
    return this.#places.namespaces.seenFrom(namespace).some((each) => this.#keys.has(`${each} ${what}`));
  }
}

function settleKeyed(fit: readonly Place[], places: Places, homes: Homes): Place[] {
  const taken = new Taken(places);
  // What a notation declares, and a requirement's own clauses, any other place only refers to.
  for (const item of homes.items) if (item.scope === null) taken.add(item, `declared ${item.key}`);
  for (const { item } of fit.filter((place) => !isSecondary(place)).flatMap(({ children }) => children))
    if (!item.definition.perParent) taken.add(item, `declared ${item.key}`);

  const lists = groupBy(
    fit.filter((place) => place.item.definition.entries && !isSecondary(place)),
    ({ item, within }) => `${item.namespace} ${within} ${item.key}`,
  );
  /** `REQ-4.7` in another file speaks of the seventh entry of `REQ-4`. */
  const isEntry = ({ item, within }: Place): boolean => {
    const { of, number = 0 } = (lists.size > 0 && asEntry(item.key)) || {};
    const wholes = lists.get(`${item.namespace} ${within} ${of}`)?.map((whole) => whole.item) ?? [];
    return wholes.some(({ file, definition }) => file !== item.file && number <= (definition.entries ?? 0));
  };

  const slots = new Map<string, Place>();
  const inAnyUnit = new Set<string>();
  for (const place of fit.toSorted(firmestFirst)) {
    const { item, within } = place;
    const { key, unit, definition } = item;
    const shared = `${item.namespace} ${within ?? ''} ${key}`;
    const slot = `${shared} ${unit?.name ?? ''}`;
    const earlier = slots.get(slot)?.item;
    if (earlier && repeats(item, earlier)) homes.repeats.push({ item, earlier });
    if (earlier ?? (within === undefined && taken.has(item, `declared ${key}`))) continue;
    if (item.series.source !== 'config' && !item.definition.saysMust && isEntry(place)) continue;
    // A range of IDs that are stated one by one sums them up.
    if (definition.inRange && taken.has(item, stemOfKey(key))) continue;
    const isRequirement = [key, otherSpellingOf(key) ?? key].some((each) => taken.has(item, `binding ${each}`));
    if (isSecondary(place) && (isRequirement || (!unit && inAnyUnit.has(shared)))) continue;
    slots.set(slot, place);
    inAnyUnit.add(shared);
    if (!definition.inRange) taken.add(item, stemOfKey(key));
    if (item.isBinding && within === undefined && !unit && !isSecondary(place)) taken.add(item, `binding ${key}`);
  }
  return [...slots.values()];
}

/** A unit's name is written only where two collide, so that what is stored under the plain ID still matches. */
function giveScopes(homes: readonly Place[]): void {
  for (const same of groupBy(homes, ({ item, within }) => `${item.namespace} ${within} ${item.key}`).values())
    for (const { item, within } of same)
      item.scope = [within, same.length > 1 && item.unit?.name].filter(Boolean).join('/') || null;
}

export function settleHomes(places: Places, profile: Profile): Homes {
  const homes: Homes = { items: [], repeats: [] };
  const keyed = fitting(places.keyed, places, profile);
  const startOf = ({ item }: Place): string => `${item.file.path} ${item.definition.from}`;
  const starts = new Set(places.declared.length > 0 ? keyed.map(startOf) : []);
  const declared = places.declared.filter(
    (place) => !(place.item.definition.declared?.standsIn && starts.has(startOf(place))),
  );
  settleDeclared(fitting(declared, places, profile), homes);
  giveUnits(keyed);
  const tops = settleKeyed(keyed, places, homes);
  giveScopes(tops);

  const entered = new Map<string, Item>();
  const isOwnRule = ({ namespace, key }: Item): boolean => entered.get(`${namespace} null ${key}`)?.isBinding === true;
  const enter = (item: Item): boolean => {
    const name = `${item.namespace} ${item.scope} ${item.key}`;
    const earlier = entered.get(name);
    const isTwice = earlier?.file === item.file && earlier.retired === item.retired && item.isBinding;
    if (isTwice && repeats(item, earlier)) homes.repeats.push({ item, earlier });
    if (earlier) return false;
    entered.set(name, item);
    homes.items.push(item);
    return true;
  };
  const enterParts = ({ item: whole, family, children }: Place): void => {
    // A number that was struck out may have been given out again.
    for (const child of children.toSorted((a, b) => Number(a.item.retired) - Number(b.item.retired))) {
      const { item } = child;
      const series = child.family === family ? whole.series : profile.seriesAt(siteOf(places, child), whole.series);
      // Under a requirement, `BR-01` quotes the rule of that number that stands on its own.
      if (!series || (item.definition.perParent && isOwnRule(item))) continue;
      const isStated = child.family !== family && series.family === child.family && series.source === 'config';
      item.series = series;
      item.isBinding = isStated ? isBinding(series) : whole.isBinding;
      item.parent = whole;
      item.unit = item.definition.perParent ? undefined : whole.unit;
      item.scope = item.definition.perParent ? qualifiedId(whole) : whole.scope;
      if (enter(item)) enterParts(child);
    }
  };
  for (const place of tops.filter(({ item }) => enter(item))) enterParts(place);
  return homes;
}
