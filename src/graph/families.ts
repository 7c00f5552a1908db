// The families of keyed IDs that the project defines, and what their IDs look like.
import { NUMBER_FAMILY } from '../formats/ids/grammar.js';
import { addTo, groupBy, memoize } from '../model/collections.js';
import { patternOfKey, stemOfKey } from '../model/id-lists.js';
import type { Family, Item, Unit } from '../model/project.js';
import type { IdShape } from '../model/scheme.js';
import type { Series } from '../model/series.js';
import { once } from '../support/lazy.js';

const longestNumber = (key: string): number => Math.max(...(key.match(/\d+/g) ?? ['']).map(({ length }) => length));
/** The words and numbers of an ID, which is all that a test's name keeps of it. */
const partsOf = (id: string): string[] =>
  (id.toUpperCase().match(/[A-Z]+|\d+/g) ?? []).map((part) => part.replace(/^0+\B/, ''));
const namePatternOf = (parts: readonly string[]): string =>
  parts.map((part, index) => (index === 0 ? part : /\d/.test(part) ? '9' : 'A')).join();

/** Whether any ID like this one is a citation, defined or not. A rule that needs nothing is as often a review's finding. */
const isAlwaysMeant = ({ series, definition, isRequirement }: Item): boolean =>
  (series.match ?? 'always') === 'always' &&
  (definition.perParent
    ? isRequirement
    : !definition.declared || series.source === 'config' || definition.declared.needs?.length !== 0);

/** Of items that look alike, one that an undefined ID would be held to most strictly. */
const strictestOf = memoize(
  (items: readonly Item[]) =>
    items.find(isAlwaysMeant) ?? items.find(({ isBinding }) => isBinding) ?? (items[0] as Item),
);
const digitsOf = memoize((items: readonly Item[]) =>
  items.reduce((most, { key }) => Math.max(most, longestNumber(key)), 0),
);

export class Families {
  readonly #items = new Map<string, Item[]>();
  readonly #configured: ReadonlySet<string>;

  /** `configured` are real even where nothing defines them. */
  constructor(configured: Iterable<string>) {
    this.#configured = new Set(configured);
  }

  add(family: string, item: Item): void {
    addTo(this.#items, family, item);
  }

  has(family: string): boolean {
    return this.#items.has(family) || this.#configured.has(family);
  }

  /** Whether a family is numbered anew in each of some files that are scopes. */
  isOfScopedFiles(family: string): boolean {
    return this.#isScoped(this.#items.get(family) ?? []);
  }

  readonly #isScoped = memoize((items: readonly Item[]) => items.some(({ definition }) => definition.declared?.scope));

  /** The files, folders and sections that number a family anew. */
  unitsOf(family: string): readonly Unit[] {
    return this.#units(this.#items.get(family) ?? []);
  }

  readonly #units = memoize((items: readonly Item[]) => [...new Set(items.flatMap(({ unit }) => unit ?? []))]);

  /** In the order in which the project defines them. Bare numbers are none. */
  readonly list = once((): Family[] =>
    [...this.#items]
      .filter(([name]) => name !== NUMBER_FAMILY)
      .map(([name, items]) => ({
        name,
        items,
        learned: !this.#configured.has(name) && items.every(({ definition }) => definition.hasOwnPrefix),
      })),
  );

  readonly #all = once(() => this.list().flatMap(({ items }) => items));
  readonly #byStem = once(() => groupBy(this.#all(), ({ key }) => stemOfKey(key)));
  readonly #byPattern = once(() => groupBy(this.#all(), ({ key }) => patternOfKey(key)));

  #alike(key: string): readonly Item[] | undefined {
    return this.#byStem().get(stemOfKey(key)) ?? this.#byPattern().get(patternOfKey(key));
  }

  /** The series of the IDs that are most like an undefined one. */
  seriesLike({ family, key }: IdShape): Series | undefined {
    const items = this.#alike(key) ?? this.#items.get(family);
    return items && strictestOf(items).series;
  }

  /** Whether an undefined ID looks like the defined ones. A ticket or a date has a longer number. */
  looksDefined({ key }: IdShape): boolean {
    const alike = this.#alike(key);
    const hasLetter = (each: string): boolean => /\d-?[A-Z]$/.test(each);
    if (hasLetter(key) && !alike?.some((item) => hasLetter(item.key))) return false;
    return alike !== undefined && longestNumber(key) <= Math.max(3, digitsOf(alike) + 1);
  }

  /** Whether an ID with no keyword is a citation, though it is not defined. */
  isMeant(shape: IdShape): boolean {
    return this.looksDefined(shape) && isAlwaysMeant(strictestOf(this.#alike(shape.key) ?? []));
  }

  /** Whether any defined ID has the same parts, such as `A-A-9-9`. */
  hasPatternOf({ key }: IdShape): boolean {
    return this.#byPattern().has(patternOfKey(key));
  }

  readonly #groups = once(
    () =>
      new Set(
        this.#all().flatMap(({ key }) =>
          Array.from(key.matchAll(/[-.]|(?<=\d)(?=[A-Z]$)/g), ({ index }) => key.slice(0, index)),
        ),
      ),
  );

  /** Whether an ID names several by their common start, as `FR-3` does `FR-3.1` and `FR-3.2`. */
  isGroup({ key }: IdShape): boolean {
    return this.#groups().has(key);
  }

  readonly #byParts = once(() => new Map(this.#all().map(({ id }) => [partsOf(id).join(), id] as const)));
  readonly #namePatterns = once(
    () =>
      new Set(
        this.#all()
          .filter(isAlwaysMeant)
          .map(({ key }) => namePatternOf(partsOf(key))),
      ),
  );

  /** The ID that a part of a test's name spells. One that looks like a requirement's is given even if it is not defined. */
  spelledBy(written: string): string | undefined {
    // The name goes on after the ID, perhaps with a number: `test_FR_7_404_is_logged`.
    for (let parts = partsOf(written); parts.length > 1; parts = parts.slice(0, -1)) {
      const defined = this.#byParts().get(parts.join());
      if (defined) return defined;
      if (this.#namePatterns().has(namePatternOf(parts))) return written.replaceAll('_', '-');
    }
    return undefined;
  }
}
