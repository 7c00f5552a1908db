// The graph. Links are resolved, and indexes built, only when first asked for, so checking one file stays cheap.
import { sha256 } from '../files/hashing.js';
import { addTo, memoize, partitionPoint } from '../model/collections.js';
import { contentOf } from '../model/content.js';
import {
  coveringParent,
  type DocumentFile,
  type Duplicate,
  type Evidence,
  isInTest,
  type Item,
  type LayerDocument,
  type Link,
  type Project,
  type ProjectFile,
  qualifiedId,
  type Surroundings,
} from '../model/project.js';
import type { Layer, Profile, Scheme } from '../model/scheme.js';
import { once } from '../support/lazy.js';
import { closest } from '../support/spelling.js';
import { Catalog } from './catalog.js';
import type { ScopeOfPath } from './choose.js';
import { followEdits } from './follow-edits.js';
import { nearestItem } from './nearest.js';
import { resolveTag } from './resolve.js';

export interface ProjectParts {
  files: readonly ProjectFile[];
  scheme: Scheme;
  surroundings: Surroundings;
  scopeOf: ScopeOfPath;
  accepted: ReadonlyMap<string, string> | undefined;
}

const NONE: readonly never[] = [];
const isDocumentFile = (file: ProjectFile): file is DocumentFile => file.role.kind === 'document';

/** For each item of a file, in order, the index of the item round it. */
const nestingOf = memoize((items: readonly Item[]) => {
  const outer: number[] = [];
  items.forEach(({ definition }, index) => {
    let round = index - 1;
    while (round >= 0 && (items[round]?.definition.to ?? 0) <= definition.from) round = outer[round] ?? -1;
    outer.push(round);
  });
  return outer;
});

export class Graph implements Project {
  readonly scheme: Scheme;
  readonly surroundings: Surroundings;
  readonly files: readonly ProjectFile[];
  readonly accepted: ReadonlyMap<string, string> | undefined;
  readonly hasSources: boolean;
  readonly hasTests: boolean;
  readonly #catalog: Catalog;
  readonly #scopeOf: ScopeOfPath;
  readonly #links: WeakMap<ProjectFile, Link[]>;

  /** What still holds of `previous` is taken over and changed, so `previous` must not be used again. */
  constructor({ files, scheme, surroundings, scopeOf, accepted }: ProjectParts, previous?: Graph) {
    this.files = files;
    this.scheme = scheme;
    this.surroundings = surroundings;
    this.accepted = accepted;
    this.#scopeOf = scopeOf;
    const documents = files.filter(isDocumentFile);
    const holds = previous !== undefined && followEdits(previous.#catalog, documents);
    this.#catalog = holds ? previous.#catalog : new Catalog(documents, scheme);
    this.#links = holds ? previous.#links : new WeakMap();
    const read = files.filter(({ facts }) => !facts.unread);
    this.hasSources = read.some((file) => file.role.kind === 'source' && !file.isTest);
    this.hasTests = read.some(
      (file) => file.isTest || (file.role.kind === 'source' && file.facts.tags.some((tag) => tag.inTest)),
    );
  }

  get documents(): readonly LayerDocument[] {
    return this.#catalog.documents;
  }

  get items(): readonly Item[] {
    return this.#catalog.items;
  }

  get scopes(): readonly string[] {
    return this.#catalog.specs.names;
  }

  readonly closest = closest;
  readonly hashOf = memoize((item: Item) => sha256(contentOf(item)).slice(0, 16));
  readonly #byPath = once(() => new Map(this.files.map((file) => [file.path, file])));
  readonly #incoming = once(() => this.#indexLinks(this.files));
  readonly #incomingFromCode = once(() => this.#indexLinks(this.files.filter((file) => file.role.kind === 'source')));

  readonly layersInUse = memoize((profile: Profile): readonly Layer[] => {
    const used = new Set(this.documents.map((document) => document.layer));
    return profile.layers.filter((layer) => used.has(layer));
  });

  fileAt(path: string): ProjectFile | undefined {
    return this.#byPath().get(path);
  }

  documentOf(file: ProjectFile): LayerDocument | undefined {
    return this.#catalog.documentOfFile.get(file);
  }

  itemsIn(file: ProjectFile): readonly Item[] {
    return this.#catalog.itemsByFile.get(file) ?? NONE;
  }

  childrenOf(item: Item): readonly Item[] {
    const inDocument =
      item.kind === 'document' ? item.document?.elements.filter(({ parent }) => parent === item) : undefined;
    return inDocument ?? this.#catalog.children.get(item) ?? NONE;
  }

  duplicatesIn(file: ProjectFile): readonly Duplicate[] {
    return this.#catalog.duplicatesByFile.get(file) ?? NONE;
  }

  lookUp(written: string): readonly Item[] {
    const { elements, keyed, documentItems, specs } = this.#catalog;
    const slash = written.lastIndexOf('/');
    const [scope, id] = [written.slice(0, Math.max(0, slash)), written.slice(slash + 1)];
    const shape = this.scheme.ids.shapeOf(id);
    const key = shape?.key ?? written.toUpperCase();
    const candidates = keyed.get(key) ?? [];
    if (shape && scope !== '') {
      const exact = candidates.filter((item) => qualifiedId(item).toUpperCase() === written.toUpperCase());
      return exact.length > 0 ? exact : candidates.filter((item) => specs.named(scope).includes(item.scope ?? ''));
    }
    const element = elements.get(key);
    if (element) return [element];
    const document = documentItems.get(/^\w+-\d+$/.test(id) ? (shape?.documentKey ?? key) : key);
    return candidates.length === 0 && document ? [document] : candidates;
  }

  specOf(path: string): string | undefined {
    return this.#catalog.specs.homeOf(path);
  }

  scopesNamed(name: string): readonly string[] {
    return this.#catalog.specs.named(name);
  }

  nearestTo(link: Link): Item | undefined {
    return nearestItem(this.#catalog, link);
  }

  linksIn(file: ProjectFile): readonly Link[] {
    let links = this.#links.get(file);
    if (!links) {
      this.#links.set(file, (links = []));
      for (const tag of file.facts.tags) {
        const link = resolveTag(this.#catalog, tag, file, this.#scopeOf);
        if (link) links.push(link);
      }
    }
    return links;
  }

  linksTo(item: Item): readonly Link[] {
    return this.#incoming().get(item) ?? NONE;
  }

  ownerAt(file: ProjectFile, offset: number): Item | undefined {
    const items = this.itemsIn(file);
    let index = partitionPoint(items, (item) => item.definition.from <= offset) - 1;
    while (index >= 0 && (items[index]?.definition.to ?? 0) <= offset) index = nestingOf(items)[index] ?? -1;
    return items[index] ?? this.documentOf(file)?.item;
  }

  evidenceFor(item: Item): Evidence {
    const evidence: Evidence = { implementations: [], validations: [] };
    const gather = (named: Item): void => {
      for (const link of this.#incomingFromCode().get(named) ?? NONE) {
        const { kind, skipped } = link.tag;
        if (kind === 'depends' || kind === 'related' || kind === 'threshold') continue;
        if (isInTest(link) && !skipped) evidence.validations.push(link);
        if (!isInTest(link) && kind !== 'validates') evidence.implementations.push(link);
      }
    };
    for (let named: Item | undefined = item; named; named = coveringParent(named)) gather(named);
    if (item.kind === 'document' && item.isRequirement) item.document?.elements.forEach(gather);
    return evidence;
  }

  #indexLinks(files: readonly ProjectFile[]): Map<Item, Link[]> {
    const incoming = new Map<Item, Link[]>();
    for (const file of files)
      for (const link of this.linksIn(file)) if (link.target) addTo(incoming, link.target, link);
    return incoming;
  }
}
