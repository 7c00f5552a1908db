import type { ItemIndex } from '../conventions/convention.js';
import { prefixOfWordId } from '../formats/ids/word-ids.js';
import { addTo } from '../model/collections.js';
import type { Item } from '../model/project.js';
import type { Scheme } from '../model/scheme.js';
import { ElementIndex } from './element-index.js';

/** What one namespace defines, by key. */
export class NamespaceIndex implements ItemIndex {
  readonly scheme: Scheme;
  readonly elements = new ElementIndex();
  hasLayers = false;
  /** A family is real in the whole project, so that a tag of a sibling's is not passed over. */
  keyedFamilies: { has(family: string): boolean } = new Set();
  readonly #documents = new Map<string, Item>();
  readonly #documentFamilies = new Set<string>();
  readonly #keyed = new Map<string, Item[]>();
  readonly #wordPrefixes = new Set<string>();
  readonly #declared = new Map<string, Item[]>();

  constructor(scheme: Scheme) {
    this.scheme = scheme;
  }

  addDocument(item: Item): void {
    if (!this.#documents.has(item.key)) this.#documents.set(item.key, item);
    this.#documentFamilies.add(item.document?.layer.name ?? item.key.replace(/-.*/, ''));
    this.hasLayers ||= item.document !== undefined;
  }

  addKeyed(item: Item): void {
    addTo(this.#keyed, item.key, item);
    const { declared } = item.definition;
    if (!declared) return;
    addTo(this.#declared, declared.notation, item);
    const prefix = prefixOfWordId(item.id);
    if (prefix && !this.scheme.ids.shapeOf(item.id)) this.#wordPrefixes.add(prefix);
    for (const alias of new Set([...(declared.aliases ?? []), ...(item.proposedAliases ?? [])]))
      if (alias !== item.key) addTo(this.#keyed, alias, item);
  }

  declaredIn(notation: string): readonly Item[] {
    return this.#declared.get(notation) ?? [];
  }

  /** Whether an ID with no number opens as a declared one does. */
  hasWordIdsLike(id: string): boolean {
    return this.#wordPrefixes.has(prefixOfWordId(id) ?? '');
  }

  element(key: string): Item | undefined {
    return this.elements.get(key);
  }

  document(key: string | undefined): Item | undefined {
    return this.#documents.get(key ?? '');
  }

  keyed(key: string): readonly Item[] {
    return this.#keyed.get(key) ?? [];
  }

  hasKeyedFamily(family: string): boolean {
    return this.keyedFamilies.has(family);
  }

  hasDocumentFamily(family: string): boolean {
    return this.#documentFamilies.has(family);
  }
}
