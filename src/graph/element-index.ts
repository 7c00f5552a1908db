import type { Item } from '../model/project.js';

/** `REQ.01` of `REQ.01.27.03`. Any function of the key would be right; this one is also fast. */
const groupOf = (key: string): string => key.slice(0, key.indexOf('.', key.indexOf('.') + 1) + 1);

/**
 * Elements by key, in a small table for each document. A file's tags name few documents, so those tables stay in the
 * processor's cache, where one table of all the elements of a large project does not.
 */
export class ElementIndex {
  readonly #groups = new Map<string, Map<string, Item>>();

  get(key: string): Item | undefined {
    return this.#groups.get(groupOf(key))?.get(key);
  }

  add(item: Item): void {
    const name = groupOf(item.key);
    const group = this.#groups.get(name);
    if (group) group.set(item.key, item);
    else this.#groups.set(name, new Map([[item.key, item]]));
  }
}
