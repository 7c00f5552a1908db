// Everything that the documents define.
import { freeFamilyOf } from '../formats/ids/free-shape.js';
import { addTo, groupBy, partitionPoint } from '../model/collections.js';
import type { Tag } from '../model/facts.js';
import { childOf } from '../model/paths.js';
import { type Duplicate, isDocumentFile, type Item, type LayerDocument, type ProjectFile } from '../model/project.js';
import type { Profile } from '../profile/profile.js';
import { once } from '../support/lazy.js';
import { duplicatesByFile, type Repeat } from './duplicates.js';
import { Families } from './families.js';
import { seriesOfNotation, settleHomes, siteOf } from './homes.js';
import type { NamespaceIndex } from './item-index.js';
import { enterMembers } from './members.js';
import type { Namespaces } from './namespaces.js';
import type { Places } from './places.js';
import { markRequirements } from './requirements.js';
import type { Layout } from './settings.js';
import type { Specs } from './specs.js';

/** What discovery guesses about tags. It is handed in, since the graph itself guesses nothing. */
export interface TagGuesses {
  /** The candidates that a tag most likely means, where its file does not say. */
  narrow(catalog: Catalog, tag: Tag, file: ProjectFile, candidates: readonly Item[]): readonly Item[];
  /** The source files in which the team writes `Validates:` for what the code implements. */
  implementingFiles: ReadonlySet<string>;
}

export class Catalog {
  /** The documents, and the few source files that define something. */
  files: readonly ProjectFile[];
  readonly places: Places;
  readonly profile: Profile;
  readonly guesses: TagGuesses;
  readonly layout: Layout;
  readonly namespaces: Namespaces;
  readonly specs: Specs;
  readonly families: Families;
  readonly documents: LayerDocument[];
  readonly items: Item[] = [];
  readonly documentOfFile: Map<ProjectFile, LayerDocument>;
  readonly itemsByFile = new Map<ProjectFile, Item[]>();
  /** What the duplicates are found from: second documents of one number, and the repeats that may be meant. */
  readonly twins: readonly Duplicate[];
  readonly repeats: Repeat[] = [];
  duplicatesByFile: Map<ProjectFile, Duplicate[]>;
  /** The children of all but layered documents, which have their `elements`. */
  readonly children = new Map<Item, Item[]>();

  constructor(defining: readonly ProjectFile[], places: Places, profile: Profile, guesses: TagGuesses) {
    const { layout } = places;
    this.files = defining;
    this.places = places;
    this.profile = profile;
    this.guesses = guesses;
    this.layout = layout;
    this.namespaces = places.namespaces;
    this.specs = places.specs;
    this.documents = places.documents;
    this.documentOfFile = places.documentOfFile;
    this.twins = places.twins;
    const listed = ['', ...layout.configured].flatMap((folder) => layout.settingsAt(childOf(folder, '.')).families);
    const stated = profile.stated.flatMap(({ family, ignore }) =>
      family === undefined || ignore ? [] : [family, freeFamilyOf(family)],
    );
    this.families = new Families([...listed, ...stated]);
    for (const namespace of ['', ...this.namespaces.folders]) this.indexOf(namespace).keyedFamilies = this.families;
    this.#enterDefinitions();

    for (const file of defining) {
      for (const item of this.itemsByFile.get(file)?.sort((a, b) => a.definition.from - b.definition.from) ?? []) {
        this.items.push(item);
        if (item.kind !== 'document') item.document?.elements.push(item);
        if (item.kind === 'key') item.parent ??= this.#wholeOf(item) ?? this.#parentByName(item);
        if (item.parent && item.parent !== item.document?.item) addTo(this.children, item.parent, item);
      }
    }
    if (this.namespaces.folders.length > 0) qualifyCollisions(this.items);
    markRequirements(this.items, this.children, this.itemsByFile, layout);
    this.duplicatesByFile = duplicatesByFile(defining, this.twins, this.repeats);
  }

  /** Such a file might have defined any keyed ID. An edit that changes this makes a new catalogue. */
  readonly hasUnreadFile = once(() =>
    this.files
      .filter(isDocumentFile)
      .some(({ facts, role }) => (facts.unread ?? facts.isPartlyRead) && !role.name && !role.isWorkNote),
  );

  indexOf(namespace: string): NamespaceIndex {
    return this.places.indexOf(namespace);
  }

  /** Whether the profile keeps a layered document, or one of its elements. */
  #fitsLayer(item: Item): boolean {
    const layer = item.document?.layer.name;
    if (layer === undefined) return true;
    const own = seriesOfNotation('layered');
    const isStated = this.profile.stated.length > 0;
    const series = isStated
      ? this.profile.seriesAt(siteOf(this.places, { item, family: layer, notation: 'layered' }), own)
      : own;
    if (series) item.series = series;
    return series !== undefined;
  }

  #enterDefinitions(): void {
    for (const item of this.places.wholes) {
      this.#fitsLayer(item);
      addTo(this.itemsByFile, item.file, item);
    }
    const members = this.places.members.filter((item) => this.#fitsLayer(item));
    for (const [namespace, own] of groupBy(members, (item) => item.namespace)) {
      for (const item of enterMembers(own, this.indexOf(namespace), this.repeats))
        addTo(this.itemsByFile, item.file, item);
    }
    const { items, repeats } = settleHomes(this.places, this.profile);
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
