// The families of keyed IDs that the project defines, and what their IDs look like.
import { NUMBER_FAMILY } from '../formats/ids/grammar.js';
import { addTo, groupBy, memoize } from '../model/collections.js';
import { isTerse, numberOf, seriesOfKey } from '../model/id-lists.js';
import { type Family, isCalledRequirements, type Item } from '../model/project.js';
import type { IdShape } from '../model/scheme.js';
import { once } from '../support/lazy.js';

/** `FR-A-9` for `FR-AUTH-01`. */
const patternOf = (family: string, key: string): string =>
  family +
  key
    .slice(family.length)
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '9');
const longestNumber = (key: string): number => Math.max(...(key.match(/\d+/g) ?? ['']).map(({ length }) => length));
/** The words and numbers of an ID, which is all that a test's name keeps of it. */
const partsOf = (id: string): string[] =>
  (id.toUpperCase().match(/[A-Z]+|\d+/g) ?? []).map((part) => part.replace(/^0+\B/, ''));
const namePatternOf = (parts: readonly string[]): string =>
  parts.map((part, index) => (index === 0 ? part : /\d/.test(part) ? '9' : 'A')).join();

const standsForRequirement = ({ obliges, isRequirement, definition }: Item): boolean =>
  obliges && (isRequirement || !definition.perParent);

/** In a folder of specs, IDs are as often slices of work. A document's name or an ID's wording leaves no doubt. */
const isPlainlyRequired = ({ definition, file }: Item): boolean =>
  !definition.candidate || definition.context === 'obliges' || isCalledRequirements(file);

/** IDs of one pattern stand for requirements when this share of them do. */
const REQUIREMENTS_SHARE = 0.25;

const LONG_SERIES = 30;

/** With a smaller share of its IDs given twice, a series is one numbering with a few slips. */
const RENUMBERED_SHARE = 0.1;

function renumberedSeries(items: readonly Item[]): Set<string> {
  const isAnew = ({ isRenumbered, definition }: Item): boolean =>
    isRenumbered === true && definition.candidate === true;
  const series = items.some(isAnew) ? [...groupBy(items, ({ key }) => seriesOfKey(key))] : [];
  return new Set(
    series
      .filter(([, members]) => members.filter(isAnew).length >= members.length * RENUMBERED_SHARE)
      .map(([name]) => name),
  );
}

export class Families {
  readonly #items = new Map<string, Item[]>();
  readonly #configured: ReadonlySet<string>;
  readonly #isConfiguredSource: (path: string) => boolean;

  /** `configured` are real even where nothing defines them. */
  constructor(configured: Iterable<string>, isConfiguredSource: (path: string) => boolean) {
    this.#isConfiguredSource = isConfiguredSource;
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

  /** In the order in which the project defines them. Bare numbers are none. */
  readonly list = once((): Family[] =>
    [...this.#items]
      .filter(([name]) => name !== NUMBER_FAMILY)
      .map(([name, items]) => ({
        name,
        items,
        learned: !this.#configured.has(name) && items.every(({ definition }) => definition.candidate),
      })),
  );

  readonly #requirements = once(() => {
    const digits = new Map<string, number>();
    const [groups, namePatterns, plain] = [new Set<string>(), new Set<string>(), new Set<string>()];
    for (const { name, items } of this.list()) {
      // Where files number anew, a number that none of them has may belong to one that is gone, or to the code itself.
      const renumbered = renumberedSeries(items);
      for (const [pattern, alike] of groupBy(items, ({ key }) => patternOf(name, key))) {
        const obliging = alike.filter((item) => standsForRequirement(item) && !renumbered.has(seriesOfKey(item.key)));
        const isLearned = alike.every(({ definition }) => definition.candidate);
        if (isLearned && obliging.length < alike.length * REQUIREMENTS_SHARE) continue;
        if (obliging.some((item) => isPlainlyRequired(item) || this.#isConfiguredSource(item.file.path)))
          plain.add(pattern);
        for (const { key } of obliging) {
          digits.set(pattern, Math.max(digits.get(pattern) ?? 0, longestNumber(key)));
          namePatterns.add(namePatternOf(partsOf(key)));
        }
      }
      for (const { key } of items)
        for (const { index } of key.matchAll(/[-.]|(?<=\d)(?=[A-Z]$)/g)) groups.add(key.slice(0, index));
    }
    return { digits, groups, namePatterns, plain };
  });

  /** Whether an undefined ID looks just like the requirements of its family, and so is no ticket, date or product. */
  looksLikeRequirement({ family, key }: IdShape): boolean {
    const digits = this.#requirements().digits.get(patternOf(family, key));
    return digits !== undefined && longestNumber(key) <= Math.max(3, digits + 1) && !isTerse(key);
  }

  /** For each long series that one document holds, its lowest and highest number. */
  readonly #longSeries = once(() => {
    const spans = new Map<string, [number, number]>();
    for (const { items } of this.list()) {
      for (const [series, members] of groupBy(items, ({ key }) => seriesOfKey(key))) {
        const isOneList = members.every(({ file, scope }) => file === members[0]?.file && scope === null);
        if (members.length < LONG_SERIES || !isOneList || !/^\D{2,}-9$/.test(series)) continue;
        const numbers = members.map(({ key }) => parseInt(key.slice(series.length - 1), 10)).sort((a, b) => a - b);
        spans.set(series, [numbers[0] ?? 0, numbers.at(-1) ?? 0]);
      }
    }
    return spans;
  });

  /** Whether an undefined ID lies in a gap of a long list, and so was taken out of it. */
  fillsGap({ key }: IdShape): boolean {
    const [lowest, highest] = this.#longSeries().get(seriesOfKey(key)) ?? [0, 0];
    return Number(numberOf(key)) > lowest && Number(numberOf(key)) < highest;
  }

  /** Whether the IDs that look like this one count as requirements only for the folder that they lie in. */
  isRequiredByFolder({ family, key }: IdShape): boolean {
    const { digits, plain } = this.#requirements();
    return !this.#configured.has(family) && digits.has(patternOf(family, key)) && !plain.has(patternOf(family, key));
  }

  /** Whether an ID is of a learned family, and unlike any requirement. */
  looksLikeNote({ family, key }: IdShape): boolean {
    const isLearned = this.list().some(({ name, learned }) => name === family && learned);
    return isLearned && !this.#requirements().digits.has(patternOf(family, key));
  }

  /** Whether any defined ID has the same parts, such as `A-A-9-9`. */
  hasPatternOf({ family, key }: IdShape): boolean {
    return this.#patterns().has(patternOf(family, key));
  }

  readonly #patterns = once(
    () => new Set(this.list().flatMap(({ name, items }) => items.map(({ key }) => patternOf(name, key)))),
  );

  /** Whether a family is known only from a note or two, and none of an ID's own series. Its source is then elsewhere. */
  isScant({ family, key }: IdShape): boolean {
    const items = this.#items.get(family);
    if (!items || this.#configured.has(family) || this.isOfScopedFiles(family)) return false;
    if (this.#holdsRequirements(items)) return false;
    return items.filter((item) => seriesOfKey(item.key) === seriesOfKey(key)).length < 2;
  }

  readonly #holdsRequirements = memoize((items: readonly Item[]) =>
    items.some(({ obliges, definition }) => obliges || !(definition.candidate ?? definition.declared)),
  );

  /** Whether an ID names several by their common start, as `FR-3` does `FR-3.1` and `FR-3.2`. */
  isGroup({ key }: IdShape): boolean {
    return this.#requirements().groups.has(key);
  }

  readonly #byParts = once(
    () => new Map(this.list().flatMap(({ items }) => items.map(({ id }) => [partsOf(id).join(), id] as const))),
  );

  /** The ID that a part of a test's name spells. One that looks like a requirement's is given even if it is not defined. */
  spelledBy(written: string): string | undefined {
    // The name goes on after the ID, perhaps with a number: `test_FR_7_404_is_logged`.
    for (let parts = partsOf(written); parts.length > 1; parts = parts.slice(0, -1)) {
      const defined = this.#byParts().get(parts.join());
      if (defined) return defined;
      if (this.#requirements().namePatterns.has(namePatternOf(parts))) return written.replaceAll('_', '-');
    }
    return undefined;
  }
}
