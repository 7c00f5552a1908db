// Everything that the documents define.
import { CONVENTIONS } from '../conventions/index.js';
import { addTo, groupBy, memoize, partitionPoint } from '../model/collections.js';
import { childOf } from '../model/paths.js';
import {
  type DocumentFile,
  type Duplicate,
  isDocumentFile,
  type Item,
  type LayerDocument,
  type ProjectFile,
} from '../model/project.js';
import type { Profile } from '../model/scheme.js';
import { once } from '../support/lazy.js';
import { copiesAmong } from './copies.js';
import { duplicatesByFile, type Repeat } from './duplicates.js';
import { Families } from './families.js';
import { type DefiningPlace, settleHomes } from './homes.js';
import { NamespaceIndex } from './item-index.js';
import { enterMembers } from './members.js';
import { Namespaces } from './namespaces.js';
import { declaredPlacesIn, learnFamilies, placesIn } from './places.js';
import { markRequirements } from './requirements.js';
import type { Layout } from './settings.js';
import { Specs } from './specs.js';

export class Catalog {
  /** The documents, and the few source files that define something. */
  files: readonly ProjectFile[];
  readonly layout: Layout;
  readonly namespaces: Namespaces;
  readonly specs: Specs;
  readonly families: Families;
  readonly documents: LayerDocument[] = [];
  readonly items: Item[] = [];
  readonly documentOfFile = new Map<ProjectFile, LayerDocument>();
  readonly itemsByFile = new Map<ProjectFile, Item[]>();
  /** What the duplicates are found from: second documents of one number, and the repeats that may be meant. */
  readonly twins: Duplicate[] = [];
  readonly repeats: Repeat[] = [];
  duplicatesByFile: Map<ProjectFile, Duplicate[]>;
  /** The children of all but layered documents, which have their `elements`. */
  readonly children = new Map<Item, Item[]>();

  readonly #indexes = new Map<string, NamespaceIndex>();
  /** The item of each file that is cited as a whole. */
  readonly #owners = new Map<ProjectFile, Item>();

  constructor(defining: readonly ProjectFile[], layout: Layout) {
    const copies = copiesAmong(defining);
    const originals = copies.size === 0 ? defining : defining.filter((file) => !copies.has(file));
    const files = originals.filter(isDocumentFile);
    this.files = defining;
    this.layout = layout;
    this.namespaces = new Namespaces(files, layout);
    this.specs = new Specs(files);
    this.families = new Families(
      ['', ...layout.configured].flatMap((folder) => layout.settingsAt(childOf(folder, '.')).families),
      (path) => layout.settingsAt(path).isRequirementsDocument(path) === true,
    );
    for (const [namespace, own] of groupBy(files, ({ path }) => this.namespaces.of(path))) this.#gather(namespace, own);
    this.#enterDefinitions(originals);

    for (const file of defining) {
      for (const item of this.itemsByFile.get(file)?.sort((a, b) => a.definition.from - b.definition.from) ?? []) {
        this.items.push(item);
        if (item.kind !== 'document') item.document?.elements.push(item);
        if (item.kind === 'key') item.parent ??= this.#wholeOf(item) ?? this.#parentByName(item);
        if (item.parent && item.parent !== item.document?.item) addTo(this.children, item.parent, item);
      }
    }
    if (this.namespaces.folders.length > 0) qualifyCollisions(this.items);
    markRequirements(this.items, this.children, layout);
    this.duplicatesByFile = duplicatesByFile(defining, this.twins, this.repeats);
  }

  /** Such a file might have defined any keyed ID. An edit that changes this makes a new catalogue. */
  readonly hasUnreadFile = once(() =>
    this.files
      .filter(isDocumentFile)
      .some(({ facts, role }) => (facts.unread ?? facts.isPartlyRead) && !role.name && !role.isWorkNote),
  );

  indexOf(namespace: string): NamespaceIndex {
    let index = this.#indexes.get(namespace);
    if (!index) {
      index = new NamespaceIndex(this.layout.settingsAt(childOf(namespace, '.')).scheme, this.families);
      this.#indexes.set(namespace, index);
    }
    return index;
  }

  #gather(namespace: string, files: readonly DocumentFile[]): void {
    const index = this.indexOf(namespace);
    const inNamespace = memoize((profile: Profile): Profile => ({ ...profile, namespace }));
    for (const { layered, standalone, duplicates } of CONVENTIONS.flatMap(
      (each) => each.gather?.(files, index.scheme) ?? [],
    )) {
      for (const duplicate of duplicates) this.twins.push(duplicate);
      for (const document of layered) {
        document.profile = inNamespace(document.profile);
        this.documents.push(document);
        for (const file of document.files) {
          this.documentOfFile.set(file, document);
          this.#owners.set(file, document.item);
        }
      }
      for (const [file, item] of standalone) this.#owners.set(file, item);
      for (const item of [...layered.map((document) => document.item), ...standalone.values()]) {
        item.namespace = namespace;
        index.addDocument(item);
        addTo(this.itemsByFile, item.file, item);
      }
    }
  }

  #enterDefinitions(files: readonly ProjectFile[]): void {
    const isLearned = learnFamilies(files.filter(isDocumentFile), this.layout);
    const [members, places]: [Item[], DefiningPlace[]] = [[], []];
    for (const file of files) {
      const namespace = this.namespaces.of(file.path);
      const surrounding = {
        namespace,
        index: this.indexOf(namespace),
        owner: this.#owners.get(file),
        spec: this.specs.homeOf(file.path),
        settings: this.layout.settingsAt(file.path),
        isLearned,
      };
      const found = isDocumentFile(file) ? placesIn(file, surrounding) : { members: [], places: [] };
      if (file.facts.has?.declared)
        for (const place of declaredPlacesIn(file, found.places, surrounding)) places.push(place);
      for (const member of found.members) members.push(member);
      for (const place of found.places) places.push(place);
    }

    for (const [namespace, own] of groupBy(members, (item) => item.namespace)) {
      for (const item of enterMembers(own, this.indexOf(namespace), this.repeats))
        addTo(this.itemsByFile, item.file, item);
    }
    const isOverruled = (path: string): boolean =>
      this.layout.settingsAt(path).isRequirementsDocument(path) !== undefined;
    const { items, repeats } = settleHomes(places, this.namespaces, isOverruled);
    for (const repeat of repeats) this.repeats.push(repeat);
    for (const item of items) {
      const index = this.indexOf(item.namespace);
      index.addKeyed(item);
      addTo(this.itemsByFile, item.file, item);
      const shape = item.definition.declared?.key === undefined ? index.scheme.ids.shapeOf(item.id) : undefined;
      if (shape) this.families.add(shape.family, item);
    }
  }

  #wholeOf(item: Item): Item | undefined {
    const { partOf } = item.definition;
    if (partOf === undefined) return undefined;
    const beside = this.itemsByFile.get(item.file) ?? [];
    const first = partitionPoint(beside, ({ definition }) => definition.from < partOf);
    // Under a heading with an ID, the whole and its part start together.
    const whole = beside[first] === item && item.definition.declared ? beside[first + 1] : beside[first];
    return whole?.definition.from === partOf && whole !== item ? whole : undefined;
  }

  /** `REQ-7.3` is a child of `REQ-7`, and `REQ-042-A` of `REQ-042`. A notation says for itself what is related. */
  #parentByName({ definition, key, namespace, scope }: Item): Item | undefined {
    const parentKey =
      definition.perParent || definition.declared ? undefined : /^(\D.*\d)(?:\.\d+|-[A-Z])$/.exec(key)?.[1];
    if (parentKey === undefined) return undefined;
    return this.indexOf(namespace)
      .keyed(parentKey)
      .find((each) => each.scope === scope);
  }
}

/** An ID is written `folder/ID` only where two collide, so that what is stored under the plain ID still matches. */
function qualifyCollisions(items: readonly Item[]): void {
  for (const same of groupBy(items, ({ scope, key }) => `${scope} ${key}`).values()) {
    if (same.every(({ namespace }) => namespace === same[0]?.namespace)) continue;
    for (const item of same) item.scope = [item.namespace, item.scope].filter(Boolean).join('/') || null;
  }
}
