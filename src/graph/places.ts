// The documents of a project, and every place in them that has the form of a definition.
import { CONVENTIONS, conventionsWith } from '../conventions/index.js';
import { groupBy, memoize, partitionPoint } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import { enclosing } from '../model/nesting.js';
import { childOf } from '../model/paths.js';
import {
  type DocumentFile,
  type Duplicate,
  isDocumentFile,
  type Item,
  type LayerDocument,
  newItem,
  type ProjectFile,
} from '../model/project.js';
import type { DocumentKind, LayerChain } from '../model/scheme.js';
import { spanAt } from '../model/text.js';
import type { Structure } from '../profile/profile.js';
import { NamespaceIndex } from './item-index.js';
import { Namespaces } from './namespaces.js';
import type { Layout } from './settings.js';
import { Specs } from './specs.js';

const ADMITTING = conventionsWith('admit');

/** A place that defines its ID, if the profile says so. */
export interface Place {
  item: Item;
  family: string;
  /** The spec or layered document in which its ID is unique. */
  within: string | undefined;
  /** The tool in whose files or grammar it stands. */
  notation: string | undefined;
  /** Its clauses, criteria and business rules. */
  children: Place[];
}

/** `members` are in order of position. */
function memberAt(members: readonly Item[], start: number): Item | undefined {
  const member = members[partitionPoint(members, ({ definition }) => definition.start < start)];
  return member?.definition.start === start ? member : undefined;
}

export class Places {
  readonly layout: Layout;
  readonly namespaces: Namespaces;
  readonly specs: Specs;
  readonly documents: LayerDocument[] = [];
  readonly documentOfFile = new Map<ProjectFile, LayerDocument>();
  /** The files that are cited as wholes, and second documents of one number. */
  readonly wholes: Item[] = [];
  readonly twins: Duplicate[] = [];
  /** The elements of layered documents, and their malformed and legacy IDs. */
  readonly members: Item[] = [];
  /** The items of a notation with a grammar of its own. */
  readonly declared: Place[] = [];
  readonly keyed: Place[] = [];

  readonly #kinds: Structure['kinds'];
  readonly #indexes = new Map<string, NamespaceIndex>();
  readonly #owners = new Map<ProjectFile, Item>();

  constructor(files: readonly ProjectFile[], layout: Layout, { kinds, projects }: Structure) {
    const documents = files.filter(isDocumentFile);
    this.layout = layout;
    this.#kinds = kinds;
    this.namespaces = new Namespaces(projects);
    this.specs = new Specs(documents);
    for (const [namespace, own] of groupBy(documents, ({ path }) => this.namespaces.of(path)))
      this.#gather(namespace, own);
    for (const file of files) {
      if (isDocumentFile(file)) this.#findIn(file);
      if (file.facts.has?.declared) this.#findDeclaredIn(file);
    }
  }

  readonly kindOf = ({ path }: ProjectFile): DocumentKind => this.#kinds.get(path) ?? 'plain';

  indexOf(namespace: string): NamespaceIndex {
    let index = this.#indexes.get(namespace);
    if (!index) {
      index = new NamespaceIndex(this.layout.settingsAt(childOf(namespace, '.')).scheme);
      this.#indexes.set(namespace, index);
    }
    return index;
  }

  #gather(namespace: string, files: readonly DocumentFile[]): void {
    const index = this.indexOf(namespace);
    const inNamespace = memoize((chain: LayerChain): LayerChain => ({ ...chain, namespace }));
    const gathered = CONVENTIONS.flatMap((each) => each.gather?.(files, index.scheme, this.kindOf) ?? []);
    for (const { layered, standalone, duplicates } of gathered) {
      for (const duplicate of duplicates) this.twins.push(duplicate);
      for (const document of layered) {
        document.chain = inNamespace(document.chain);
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
        this.wholes.push(item);
      }
    }
  }

  #findIn(file: DocumentFile): void {
    const namespace = this.namespaces.of(file.path);
    const index = this.indexOf(namespace);
    const owner = this.#owners.get(file);
    const document = owner?.document;
    const spec = this.specs.homeOf(file.path);
    const notation = document ? 'layered' : (file.role.spec ?? file.role.keptBy);
    const prefix = `${document?.key.replace('-', '.')}.`;
    const members: Item[] = [];
    const placeAt = new Map<number, Place>();

    for (const definition of file.facts.definitions) {
      const { id, kind, parent, perParent, declared } = definition;
      if (declared) continue;
      // Nearly every element is spelled as its key, and needs no parsing.
      const isSpelledAsKey =
        kind === 'element' && id.startsWith(prefix) && id.length < prefix.length + 'TT.SSSS'.length;
      const shape = isSpelledAsKey ? undefined : index.scheme.ids.shapeOf(id);
      const item = newItem(file, definition, shape?.key ?? id);
      item.namespace = namespace;
      item.document = document;
      item.parent = document?.item;
      if (!isSpelledAsKey && !(shape && ADMITTING.every((each) => each.admit(item, owner, index)))) continue;
      if (item.kind !== 'key' || !shape) {
        members.push(item);
        this.members.push(item);
        continue;
      }

      // A layered document's keyed IDs are its own, but for the requirements in a layer of requirements.
      const isShared = !document || (document.layer.requirements !== undefined && shape.family === document.layer.name);
      const place: Place = {
        item,
        family: shape.family,
        within: spec ?? (isShared ? undefined : document.id),
        notation,
        children: [],
      };
      placeAt.set(definition.start, place);
      const above = placeAt.get(parent ?? -1);
      if (above) above.children.push(place);
      else if (parent === undefined || perParent || owner) this.keyed.push(place);
      // What stands under the title of a numbered file belongs to that file.
      if (!above && parent !== undefined && owner && !document) item.parent = owner;
      if (perParent && owner && item.parent === owner && !document) place.within = owner.id;
      const element = parent === undefined ? undefined : memberAt(members, parent);
      if (element) item.parent = element;
      if (element && perParent) place.within = element.id;
    }
  }

  #findDeclaredIn(file: ProjectFile): void {
    const namespace = this.namespaces.of(file.path);
    const { ids } = this.indexOf(namespace).scheme;
    // A guide may hold real items, but those in its code blocks are examples.
    const examples = this.kindOf(file) === 'guide' ? (file.facts.codeBlocks ?? []) : [];
    for (const definition of file.facts.definitions) {
      const { id, start, declared } = definition;
      if (!declared || spanAt(examples, start)) continue;
      const shape = declared.key === undefined ? ids.shapeOf(id) : undefined;
      const item = newItem(file, definition, declared.key ?? shape?.key ?? id);
      item.namespace = namespace;
      item.scope = declared.scope ?? null;
      this.declared.push({
        item,
        family: shape?.family ?? '',
        within: undefined,
        notation: declared.notation,
        children: [],
      });
    }
  }
}

/** The item of another family in whose text a place lies. */
export function holderOf({ item: { file, definition }, family }: Place): Definition | undefined {
  return holdersIn(file.facts)(definition).findLast(({ id, declared }) => !declared && !id.startsWith(family));
}

const holdersIn = memoize(({ definitions }: ProjectFile['facts']) => {
  const round = enclosing(definitions);
  const holders = new Map(definitions.map((definition) => [definition, [...round(definition.start)]]));
  return (definition: Definition): readonly Definition[] => holders.get(definition) ?? [];
});

/** How firmly a place defines its ID. An indirect one counts one less. */
export const STRENGTHS = { reference: 0, listing: 2, statement: 4, declaration: 6, fileName: 7, ownFile: 8 } as const;

export function strengthOf({ form, namesFile, isIndirect, inRange, markedAs, start, end }: Definition): number {
  if (namesFile) return start === end ? STRENGTHS.fileName : STRENGTHS.ownFile;
  if (inRange || markedAs === 'reference') return STRENGTHS.reference;
  return STRENGTHS[form] - Number(isIndirect ?? 0);
}
