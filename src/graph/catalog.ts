// Everything that the documents define.
import type { ItemIndex } from '../conventions/convention.js';
import { CONVENTIONS } from '../conventions/index.js';
import { addTo, partitionPoint } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import { isBareNumber } from '../model/id-lists.js';
import type { DocumentFile, Duplicate, Item, LayerDocument, ProjectFile } from '../model/project.js';
import type { IdShape, Scheme } from '../model/scheme.js';
import { duplicatesByFile, type Repeat } from './duplicates.js';
import { ElementIndex } from './element-index.js';
import { markRequirements } from './requirements.js';
import { Specs } from './specs.js';

/** Firm definitions are entered first, so that a summary above a heading does not take its place. */
const PASSES = { declaration: 0, statement: 1, listing: 2 } as const;

/** A file, with what all its definitions share. */
interface Home {
  file: DocumentFile;
  document: LayerDocument | undefined;
  scope: string | undefined;
  /** How the keys of its elements start. */
  prefix: string;
  items: Item[];
}

const parentOf = ({ facts }: ProjectFile, start: number): Definition =>
  facts.definitions[partitionPoint(facts.definitions, (each) => each.start < start)] as Definition;

/** A child never comes before its parent. In a spec's folder only the spec defines; its plan and tasks restate. */
function passOf({ form, parent }: Definition, home: Home): number {
  const { file, scope } = home;
  const own =
    scope !== undefined && !file.role.spec
      ? PASSES.listing
      : form === 'declaration'
        ? PASSES.declaration
        : PASSES[form];
  return parent === undefined ? own : Math.max(own, passOf(parentOf(file, parent), home));
}

export class Catalog {
  files: readonly DocumentFile[];
  readonly scheme: Scheme;
  readonly specs: Specs;
  readonly documents: readonly LayerDocument[];
  readonly index: ItemIndex;
  readonly items: Item[] = [];
  readonly documentOfFile = new Map<ProjectFile, LayerDocument>();
  /** Layered and standalone documents, by key. */
  readonly documentItems = new Map<string, Item>();
  readonly elements = new ElementIndex();
  /** All else that has a key. One key may stand in several scopes. */
  readonly keyed = new Map<string, Item[]>();
  /** The families of the keyed IDs, and the layers of the documents. */
  readonly keyedFamilies = new Set<string>();
  readonly documentFamilies = new Set<string>();
  readonly itemsByFile = new Map<ProjectFile, Item[]>();
  /** What the duplicates are found from: second documents of one number, and the repeats that may be meant. */
  readonly twins: readonly Duplicate[];
  readonly repeats: Repeat[] = [];
  duplicatesByFile: Map<ProjectFile, Duplicate[]>;
  /** The children of all but layered documents, which have their `elements`. */
  readonly children = new Map<Item, Item[]>();

  readonly #slots = new Map<string, Item>();
  /** The item that a definition with children made or repeated. */
  readonly #itemOf = new Map<Definition, Item | undefined>();
  readonly #repeated = new Set<Definition>();
  readonly #standalone: ReadonlyMap<ProjectFile, Item>;

  constructor(files: readonly DocumentFile[], scheme: Scheme) {
    this.files = files;
    this.scheme = scheme;
    this.specs = new Specs(files);
    const gathered = CONVENTIONS.flatMap((convention) => convention.gather?.(files, scheme) ?? []);
    const layered = gathered.flatMap((each) => each.layered);
    const standalone = new Map(gathered.flatMap((each) => [...each.standalone]));
    const duplicates = gathered.flatMap((each) => each.duplicates);
    this.index = {
      scheme,
      hasLayers: layered.length > 0,
      element: (key) => this.elements.get(key),
      document: (key) => this.documentItems.get(key ?? ''),
      keyed: (key) => this.keyed.get(key) ?? [],
      hasKeyedFamily: (family) => this.keyedFamilies.has(family),
      hasDocumentFamily: (family) => this.documentFamilies.has(family),
    };
    this.documents = layered;
    this.#standalone = standalone;
    this.twins = duplicates;

    for (const document of layered) for (const file of document.files) this.documentOfFile.set(file, document);
    for (const item of [...layered.map((document) => document.item), ...standalone.values()]) {
      if (!this.documentItems.has(item.key)) this.documentItems.set(item.key, item);
      this.documentFamilies.add(item.document?.layer.name ?? item.key.replace(/-.*/, ''));
      addTo(this.itemsByFile, item.file, item);
    }
    this.#enterDefinitions();
    for (const file of files) {
      for (const item of this.itemsByFile.get(file)?.sort((a, b) => a.definition.from - b.definition.from) ?? []) {
        this.items.push(item);
        if (item.kind !== 'document') item.document?.elements.push(item);
        if (item.kind === 'key' && !item.definition.perParent && !isBareNumber(item.id))
          item.parent ??= this.#parentByName(item);
        if (item.parent && item.parent !== item.document?.item) addTo(this.children, item.parent, item);
      }
    }
    markRequirements(this.items, this.children);
    this.duplicatesByFile = duplicatesByFile(files, this.twins, this.repeats);
  }

  #enterDefinitions(): void {
    const waiting: [Home, Definition][][] = [[], [], []];
    for (const file of this.files) {
      const document = this.documentOfFile.get(file);
      const items = this.itemsByFile.get(file) ?? [];
      this.itemsByFile.set(file, items);
      const home = {
        file,
        document,
        items,
        scope: this.specs.homeOf(file.path),
        prefix: `${document?.key.replace('-', '.')}.`,
      };
      const { definitions } = file.facts;
      for (const { parent } of definitions)
        if (parent !== undefined) this.#itemOf.set(parentOf(file, parent), undefined);
      for (const definition of definitions) {
        const pass = passOf(definition, home);
        if (pass === PASSES.declaration) this.#enter(home, definition, false);
        else waiting[pass]?.push([home, definition]);
      }
    }
    waiting.forEach((entries, pass) => entries.forEach((entry) => this.#enter(...entry, pass === PASSES.listing)));
  }

  #enter({ file, document, items, scope, prefix }: Home, definition: Definition, yields: boolean): void {
    const { id, kind } = definition;
    // Nearly every element is spelled as its key, and needs no parsing.
    const isSpelledAsKey = kind === 'element' && id.startsWith(prefix) && id.length < prefix.length + 'TT.SSSS'.length;
    const shape = isSpelledAsKey ? undefined : this.scheme.ids.shapeOf(id);
    const parentDefinition = definition.parent === undefined ? undefined : parentOf(file, definition.parent);
    const item: Item = {
      id,
      key: shape?.key ?? id,
      scope: null,
      kind,
      file,
      definition,
      document,
      parent: parentDefinition ? this.#itemOf.get(parentDefinition) : document?.item,
      retired: definition.retired ?? file.facts.retired ?? false,
      isRequirement: false,
    };
    const isElement = kind === 'element' && (shape?.documentKey ?? document?.key) === document?.key;
    const slot = isElement || !shape ? undefined : this.#place(item, shape, scope, yields);
    if (isElement ? !document : slot === undefined) return;

    const earlier = slot === undefined ? this.elements.get(item.key) : this.#slots.get(slot);
    if (this.#itemOf.size > 0 && this.#itemOf.has(definition)) this.#itemOf.set(definition, earlier ?? item);
    if (earlier) {
      this.#repeated.add(definition);
      if (!yields && !(parentDefinition && this.#repeated.has(parentDefinition))) this.repeats.push({ item, earlier });
      return;
    }

    items.push(item);
    if (slot === undefined || !shape) return void this.elements.add(item);
    this.#slots.set(slot, item);
    addTo(this.keyed, item.key, item);
    if (item.kind === 'key') this.keyedFamilies.add(shape.family);
  }

  /** Settles the kind and scope of what is no element, and returns the name under which it must be unique. */
  #place(item: Item, shape: IdShape, scope: string | undefined, yields: boolean): string | undefined {
    const { document, file, key, parent } = item;
    const owner = document?.item ?? this.#standalone.get(file);
    if (!CONVENTIONS.every((convention) => convention.admit?.(item, owner, this.index) ?? true)) {
      if (owner?.key === shape.documentKey) this.#itemOf.set(item.definition, owner);
      return undefined;
    }
    if (item.kind !== 'key') return `${document?.key} ${key}`;
    const { perParent } = item.definition;
    const isLocal = perParent ?? (document !== undefined && (!document.layer.requirements || shape.family !== 'REQ'));
    const restated = this.keyed
      .get(key)
      ?.some((other) => other.definition.form !== 'listing' && (!document || other.document === document));
    if (yields && restated && !(file as DocumentFile).role.spec) return undefined;

    if (perParent && parent && parent.kind !== 'document') {
      item.scope = parent.scope === null ? parent.id : `${parent.scope}/${parent.id}`;
    } else item.scope = scope ?? (isLocal ? (document?.id ?? null) : null);
    return `${item.scope ?? (isLocal ? file.path : '')}/${key}`;
  }

  /** `REQ-7.3` is a child of `REQ-7`, and `REQ-042-A` of `REQ-042`. */
  #parentByName({ key, scope }: Item): Item | undefined {
    const parentKey = /^(.*\d)(?:\.\d+|-[A-Z])$/.exec(key)?.[1];
    return parentKey === undefined ? undefined : this.#slots.get(`${scope ?? ''}/${parentKey}`);
  }
}
