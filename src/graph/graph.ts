// The graph. Links are resolved, and indexes built, only when first asked for, so checking one file stays cheap.
import { addTo, memoize } from '../model/collections.js';
import { type Lock, OLD_HASH, wasAlwaysRead } from '../model/drift.js';
import type { Tag } from '../model/facts.js';
import type { Need } from '../model/notations.js';
import { isWithin } from '../model/paths.js';
import {
  type Attached,
  claimOf,
  countsAsSource,
  coveringParent,
  type Duplicate,
  type Evidence,
  type Family,
  isExternal,
  isInTest,
  type Item,
  type LayerDocument,
  type Link,
  localId,
  type Project,
  type ProjectFile,
  qualifiedId,
  type Surroundings,
} from '../model/project.js';
import { takesType } from '../model/refinement.js';
import type { DocumentKind, Layer, LayerChain, Scheme } from '../model/scheme.js';
import { type Habits, isSide, type Levels, type Series } from '../model/series.js';
import { spanAt } from '../model/text.js';
import { once } from '../support/lazy.js';
import { closest } from '../support/spelling.js';
import { attachmentsOf } from './attachments.js';
import type { Catalog } from './catalog.js';
import { fieldsOf } from './fields.js';
import { lookUp } from './look-up.js';
import { nearestItem } from './nearest.js';
import { hashesElsewhere } from './former-home.js';
import { oldHashesElsewhere, oldHashOf } from './old-hash.js';
import { innermostAt } from './owners.js';
import { isIgnored, resolveTag, seriesLike } from './resolve.js';
import { hashOfWording } from './wording.js';

export interface ProjectParts {
  files: readonly ProjectFile[];
  catalog: Catalog;
  /** Some of the profile shows only in the links, so it is worked out from the graph, when first asked for. */
  habitsOf: (graph: Graph) => Habits<Item>;
  levelsOf: (graph: Graph) => Levels<Item, Link>;
  surroundings: Surroundings;
  /** By their folders. */
  locks: ReadonlyMap<string, Lock>;
}

interface References {
  all: Link[];
  /** Those that count where mentions only link, and where they cover. */
  tags: Link[];
  covering: Link[];
}

const NONE: readonly never[] = [];

/** A guide's tags link where they resolve, and are never a fault. Outside its code blocks, a notation's are meant. */
const asExamples = ({ facts: { tags, codeBlocks = [] } }: ProjectFile): Tag[] =>
  tags.map((tag) => (tag.formal && !spanAt(codeBlocks, tag.start) ? tag : { ...tag, inProse: true }));

export class Graph implements Project {
  readonly scheme: Scheme;
  readonly surroundings: Surroundings;
  readonly files: readonly ProjectFile[];
  readonly habits: Habits<Item>;
  readonly levels: Levels<Item, Link>;
  /** Nothing, once a later graph has taken it over. */
  #ownCatalog: Catalog | undefined;
  readonly #locks: ProjectParts['locks'];
  /** Every tag and mention that was resolved. */
  readonly #references: WeakMap<ProjectFile, References>;
  readonly #restatements: WeakMap<ProjectFile, readonly Link[]>;

  /** What still holds of `previous` is taken over and changed, so `previous` answers no more questions. */
  constructor({ files, catalog, habitsOf, levelsOf, surroundings, locks }: ProjectParts, previous?: Graph) {
    this.files = files;
    this.scheme = catalog.layout.settingsAt('').scheme;
    this.surroundings = surroundings;
    this.habits = habitsOf(this);
    this.levels = levelsOf(this);
    this.#locks = locks;
    const holds = previous !== undefined && previous.#ownCatalog === catalog;
    this.#ownCatalog = catalog;
    this.#references = holds ? previous.#references : new WeakMap();
    this.#restatements = holds ? previous.#restatements : new WeakMap();
    if (previous) previous.#ownCatalog = undefined;
  }

  get catalog(): Catalog {
    if (!this.#ownCatalog) throw new Error('A graph was used after a later one had taken its place.');
    return this.#ownCatalog;
  }

  readonly #sources = once(() => this.files.filter((file) => file.role.kind === 'source' && !file.facts.unread));
  readonly #hasSources = once(() => this.#sources().some((file) => !file.isTest && countsAsSource(this, file)));
  readonly #hasTests = once(() =>
    this.#sources().some((file) =>
      file.isTest
        ? countsAsSource(this, file)
        : file.facts.tags.some((tag) => tag.inTest) && this.linksIn(file).some(isInTest),
    ),
  );

  get hasSources(): boolean {
    return this.#hasSources();
  }

  get hasTests(): boolean {
    return this.#hasTests();
  }

  /** A lock below the root holds its own folder's IDs, as they are written there. The root's lock wins. */
  readonly #accepted = once(() => {
    const atRoot = this.#locks.get('')?.accepted;
    if (this.#locks.size === Number(atRoot !== undefined)) return atRoot;
    const below = this.items.flatMap((item) => {
      const hash = item.namespace === '' ? undefined : this.#locks.get(item.namespace)?.accepted.get(localId(item));
      return hash === undefined ? [] : [[qualifiedId(item), hash] as const];
    });
    return new Map([...below, ...(atRoot ?? [])]);
  });

  get accepted(): ReadonlyMap<string, string> | undefined {
    return this.#accepted();
  }

  hashOf(item: Item, like = ''): string {
    return like.startsWith(OLD_HASH) ? this.#oldHashOf(item) : this.#hashOf(item);
  }

  isHashOfOtherPlace(item: Item, hash: string): boolean {
    if (hash === this.hashOf(item, hash)) return false;
    return (hash.startsWith(OLD_HASH) ? this.#oldHashesElsewhere(item) : this.#hashesElsewhere(item)).includes(hash);
  }

  mustBeAccepted(link: Link): boolean {
    const versions = ['', link.target?.namespace ?? ''].map((folder) => this.#locks.get(folder)?.version);
    return versions.includes(3) || (versions.includes(2) && wasAlwaysRead(link));
  }

  get families(): readonly Family[] {
    return this.catalog.families.list();
  }

  get namespaces(): readonly string[] {
    return this.catalog.namespaces.folders;
  }

  get documents(): readonly LayerDocument[] {
    return this.catalog.documents;
  }

  get items(): readonly Item[] {
    return this.catalog.items;
  }

  get scopes(): readonly string[] {
    return this.catalog.specs.names;
  }

  readonly closest = closest;
  readonly #hashOf = memoize((item: Item) => hashOfWording(this, item));
  readonly #oldHashOf = memoize(oldHashOf);
  readonly #hashesElsewhere = memoize((item: Item) => hashesElsewhere(this, item));
  readonly #oldHashesElsewhere = memoize((item: Item) => oldHashesElsewhere(item, this.files));
  readonly #byPath = once(() => new Map(this.files.map((file) => [file.path, file])));
  readonly #incoming = once(() => this.#indexLinks(this.files));
  readonly #incomingFromCode = once(() => this.#indexLinks(this.files.filter((file) => file.role.kind === 'source')));

  /** A tree inside another goes on upwards in the outer one, from its own top layer. */
  readonly layersInUse = memoize(({ layers, namespace = '' }: LayerChain): readonly Layer[] => {
    const namesIn = (holds: (other: string) => boolean): Set<string> =>
      new Set(this.documents.filter(({ item }) => holds(item.namespace)).map(({ layer }) => layer.name));
    const [own, outer] = [namesIn((other) => other === namespace), namesIn((other) => isWithin(other, namespace))];
    const top = layers.findIndex(({ name }) => own.has(name));
    return layers.filter(({ name }, rank) => (rank < top ? outer : own).has(name));
  });

  /** Every tag and mention in code and tests, whether or not it counts. */
  referencesInCode(): Link[] {
    return this.#sources().flatMap((file) => this.#referencesIn(file).all);
  }

  mentionsCoverAt(path: string): boolean {
    const { mentions } = this.catalog.layout.settingsAt(path);
    return mentions === 'auto' ? this.habits.mentionsCover() : mentions === 'cover';
  }

  schemeAt(path: string): Scheme {
    return this.catalog.layout.settingsAt(path).scheme;
  }

  kindOf(file: ProjectFile): DocumentKind {
    return this.catalog.places.kindOf(file);
  }

  isIgnored(id: string, from: string): boolean {
    return isIgnored(this.catalog, id, from);
  }

  seriesLike(id: string, from: string): Series | undefined {
    return seriesLike(this.catalog, id, from);
  }

  readonly fieldsOf = memoize((item: Item) => fieldsOf(this.catalog.itemsByFile, item));

  needsOf({ file, series, definition: { declared } }: Item): readonly Need[] {
    const needs = series.needs?.length ? series.needs.filter(isSide) : this.catalog.layout.settingsAt(file.path).needs;
    const isStatedFamily = series.family !== undefined && series.needs !== undefined;
    return isStatedFamily ? needs : (declared?.needs?.filter((need) => needs.includes(need)) ?? needs);
  }

  uses(notation: string): boolean {
    return ['', ...this.namespaces].some((each) => this.catalog.indexOf(each).declaredIn(notation).length > 0);
  }

  readonly attachedTo = memoize((item: Item): Attached => attachmentsOf(this, item));

  fileAt(path: string): ProjectFile | undefined {
    return this.#byPath().get(path);
  }

  documentOf(file: ProjectFile): LayerDocument | undefined {
    return this.catalog.documentOfFile.get(file);
  }

  itemsIn(file: ProjectFile): readonly Item[] {
    return this.catalog.itemsByFile.get(file) ?? NONE;
  }

  childrenOf(item: Item): readonly Item[] {
    const inDocument =
      item.kind === 'document' ? item.document?.elements.filter(({ parent }) => parent === item) : undefined;
    return inDocument ?? this.catalog.children.get(item) ?? NONE;
  }

  duplicatesIn(file: ProjectFile): readonly Duplicate[] {
    return this.catalog.duplicatesByFile.get(file) ?? NONE;
  }

  lookUp(written: string, from?: string): readonly Item[] {
    return lookUp(this.catalog, written, from);
  }

  specOf(path: string): string | undefined {
    return this.catalog.specs.homeOf(path);
  }

  scopesNamed(name: string): readonly string[] {
    return this.catalog.specs.named(name);
  }

  nearestTo(link: Link): Item | undefined {
    return nearestItem(this.catalog, link);
  }

  linksIn(file: ProjectFile): readonly Link[] {
    const { all, tags, covering } = this.#referencesIn(file);
    return all.length > tags.length && this.mentionsCoverAt(file.path) ? covering : tags;
  }

  readonly unresolvedLinks = once(() =>
    this.files.flatMap((file) => this.linksIn(file).filter(({ target }) => !target)),
  );

  mentionsIn(file: ProjectFile): readonly Link[] {
    const counting = new Set(this.linksIn(file));
    return this.#referencesIn(file).all.filter((link) => !counting.has(link));
  }

  restatementsIn(file: ProjectFile): readonly Link[] {
    let links = this.#restatements.get(file);
    if (!links) this.#restatements.set(file, (links = this.#findRestatements(file)));
    return links;
  }

  #findRestatements(file: ProjectFile): readonly Link[] {
    const items = this.itemsIn(file);
    const own = file.role.kind === 'document' ? items.find(({ kind }) => kind === 'document') : undefined;
    const defined = file.facts.definitions.filter(({ id }) => id !== own?.id);
    // In most documents each definition is a home, and follows the document's own item.
    if (defined.every((definition, index) => definition === items[index + items.length - defined.length]?.definition))
      return NONE;
    const homes = new Set([...items, ...this.duplicatesIn(file)].map(({ definition }) => definition));
    const tags = defined.flatMap((definition): Tag[] => {
      const { id, start, end, parent, inRange } = definition;
      return homes.has(definition) || parent !== undefined || inRange
        ? []
        : [{ kind: 'cites', id, at: start, start, end, bare: true }];
    });
    return this.#resolve(tags, file).filter(({ target }) => !own || target !== own);
  }

  linksTo(item: Item): readonly Link[] {
    return this.#incoming().get(item) ?? NONE;
  }

  ownerAt(file: ProjectFile, offset: number): Item | undefined {
    return innermostAt(this.itemsIn(file), offset) ?? this.documentOf(file)?.item;
  }

  evidenceFor(item: Item): Evidence {
    const evidence: Evidence = { implementations: [], validations: [] };
    const gather = (named: Item): void => {
      const tagged = this.#incomingFromCode().get(named) ?? NONE;
      for (const link of named.definition.declared ? [...tagged, ...this.attachedTo(named).links] : tagged) {
        const claim = claimOf(link);
        if (claim && takesType(named, link.tag.formal?.type))
          evidence[claim === 'implements' ? 'implementations' : 'validations'].push(link);
      }
    };
    for (let named: Item | undefined = item; named; named = coveringParent(named)) gather(named);
    if (item.kind === 'document' && item.isRequirement) item.document?.elements.forEach(gather);
    return evidence;
  }

  #resolve(tags: readonly Tag[], file: ProjectFile): Link[] {
    const links: Link[] = [];
    const namespace = tags.length > 0 ? this.catalog.namespaces.of(file.path) : '';
    for (const tag of tags) {
      const link = resolveTag(this.catalog, tag, file, namespace);
      if (!link) continue;
      if (tag.kind === 'validates' && this.catalog.guesses.implementingFiles.has(file.path))
        link.implementsByHabit = true;
      links.push(link);
    }
    return links;
  }

  #referencesIn(file: ProjectFile): References {
    let references = this.#references.get(file);
    if (!references) {
      const isGuide = file.role.kind === 'document' && this.kindOf(file) === 'guide';
      const all = isExternal(file) ? [] : this.#resolve(isGuide ? asExamples(file) : file.facts.tags, file);
      const hasMentions = all.some(({ tag }) => tag.kind === 'mention');
      const tags = hasMentions ? all.filter(({ tag }) => tag.kind !== 'mention') : all;
      references = { all, tags, covering: hasMentions ? all.filter(({ tag }) => !tag.pending) : all };
      this.#references.set(file, references);
    }
    return references;
  }

  #indexLinks(files: readonly ProjectFile[]): Map<Item, Link[]> {
    const incoming = new Map<Item, Link[]>();
    for (const file of files)
      for (const link of this.linksIn(file)) if (link.target) addTo(incoming, link.target, link);
    return incoming;
  }
}
