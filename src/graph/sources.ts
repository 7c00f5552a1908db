// What the requirements documents define, as the other places need to know it.
import { otherSpellingOf, seriesOfKey, shortFormOf } from '../model/id-lists.js';
import type { DefiningPlace } from './homes.js';
import type { Namespaces } from './namespaces.js';

/**
 * A `part` is a clause, which has its home under its requirement. A `firm key` is more than a bullet in some README, and
 * a `stated key` also more than a row in a table of related IDs. `FR-CART-01` and `FR-PAY-02` share a `pattern`.
 */
type Known = 'key' | 'firm key' | 'stated key' | 'part' | 'series' | 'pattern' | 'family';

export class Sources {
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
    const known: Known[] = ['key', 'series', 'pattern', 'family'];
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
    if (what === 'family') return `${what} ${place.family}`;
    if (what === 'series') return `${what} ${seriesOfKey(place.item.key)}`;
    if (what === 'pattern') return `${what} ${seriesOfKey(place.item.key).replace(/(?<=[-_.])[A-Z]+/g, 'A')}`;
    return `${what} ${place.item.key}`;
  }
}

export const byFileAndFamily = ({ item, family }: DefiningPlace): string => `${item.file.path} ${family}`;
