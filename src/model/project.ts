// The graph, as rules and commands see it.
import type { CodeOutline } from './code-outline.js';
import { TraceLintError } from './errors.js';
import type { CodeSymbol, Definition, FileFacts, ScopeMarker, Tag } from './facts.js';
import type { Fields } from './fields.js';
import type { Attachment, Need } from './notations.js';
import type { LinkSite } from './hyperlinks.js';
import type { Outline } from './outline.js';
import type { DocumentKind, DocumentRole, FileRole, Layer, LayerChain, Scheme } from './scheme.js';
import { type Habits, isLoose, type Levels, type Series } from './series.js';
import type { LineIndex, Span } from './text.js';
import type { Piece } from './wording.js';
import { listOf } from './words.js';

export interface TextFile {
  readonly path: string;
  readonly text: string;
  readonly lines: LineIndex;
}

export interface ProjectFile extends TextFile {
  readonly role: FileRole;
  readonly facts: FileFacts;
  readonly isTest: boolean;
}

export type DocumentFile = ProjectFile & { readonly role: DocumentRole };

export const isDocumentFile = (file: ProjectFile): file is DocumentFile => file.role.kind === 'document';

/** A `TYPE-NN` document, which may be spread over several files. */
export interface LayerDocument {
  id: string;
  key: string;
  /** As the file's name writes it. */
  number: string;
  layer: Layer;
  chain: LayerChain;
  files: DocumentFile[];
  /** The file that stands for it: the only one, or the index. */
  main: DocumentFile;
  /** The document as something to cite. */
  item: Item;
  elements: Item[];
}

export type ItemKind = 'document' | 'element' | 'malformed' | 'legacy' | 'key';

/** A file, folder or section that has a numbering of its own. */
export interface Unit {
  name: string;
  /** Of the folder, or else of the file. */
  path: string;
  kind: 'folder' | 'file' | 'section';
}

/** Something that a tag can name. */
export interface Item {
  id: string;
  key: string;
  /** What the ID is unique in: a spec, a document, a requirement; and its namespace, where two of those collide. */
  scope: string | null;
  /** The folder of the project inside the project that it belongs to; '' for the root. */
  namespace: string;
  kind: ItemKind;
  file: ProjectFile;
  /** Where it is defined. A document is defined by its title. */
  definition: Definition;
  document: LayerDocument | undefined;
  parent: Item | undefined;
  retired: boolean;
  /** As the profile has it. */
  series: Series;
  /** It states a requirement, whole or in parts, and is no decision, task or note. */
  isBinding: boolean;
  /** Where its series is numbered anew: the file, folder or section that it is unique in. */
  unit?: Unit;
  /** Further keys that a proposed change gives it, such as the names of new scenarios. */
  proposedAliases?: string[];
  /** It is deferred, or its series' `where` leaves it out. */
  isPutOff: boolean;
  /** It needs code and tests, or another series below it. */
  isRequirement: boolean;
}

export type LinkStatus =
  | 'resolved'
  | 'unknown-id'
  | 'unknown-document'
  | 'invalid'
  | 'null'
  | 'ambiguous'
  | 'unknown-scope'
  /** It names another revision than the item has. */
  | 'outdated'
  /** It points into an unreadable file, or at a threshold key. */
  | 'open';

/** A tag and what it names. */
export interface Link {
  tag: Tag;
  file: ProjectFile;
  status: LinkStatus;
  target: Item | undefined;
  /** The document that it points into, even when the element is unknown. */
  document: LayerDocument | undefined;
  /** What an ambiguous tag could mean. */
  candidates?: readonly Item[];
  /** The item that an outdated tag means. */
  revised?: Item;
  /** The scope in which an unknown ID was looked for. */
  scope?: string;
  /** The marker that names no spec. */
  marker?: ScopeMarker;
  /** The unknown ID may be no requirement's, but a name, or that of a test case or a piece of work. */
  isDoubtful?: true;
  /** It says `Validates:` in code, and the team means by that what the code implements. */
  implementsByHabit?: true;
}

/** A second definition of an ID, or a second document of one number. */
export interface Duplicate {
  file: ProjectFile;
  definition: Definition;
  earlier: Pick<Item, 'file' | 'definition'>;
  /** The further IDs that the two files share, where they are many. */
  others?: readonly string[];
}

/** The live tags in code and tests that cover an item: its own, and those on its parents. */
export interface Evidence {
  implementations: Link[];
  validations: Link[];
}

export interface Attached {
  links: Link[];
  /** Those that lead to no file. */
  missing: Attachment[];
}

/** A family of keyed IDs that the project defines. */
export interface Family {
  name: string;
  /** It is neither built in nor named in the config. */
  learned: boolean;
  items: readonly Item[];
}

/** Files beside those that were read: link targets, drift caches. */
export interface Surroundings extends LinkSite {
  /** What is at a path, comparing letter case exactly. */
  kindOf(path: string): 'file' | 'folder' | undefined;
  /** The names in a folder. */
  namesIn(folder: string): readonly string[];
  /** The files and folders of the project with this name, in any letter case. */
  filesNamed(name: string): readonly string[];
  /** Throws when the file cannot be read. */
  open(path: string): TextFile;
  /** Whether a SHA-256 is that of a file's bytes, or of the same text with either style of line end. */
  hasHash(path: string, hash: string): boolean;
  /** The SHA-256 of a text. */
  hashOfText(text: string): string;
  outlineOf(path: string): Outline | undefined;
  /** What a file says. */
  piecesOf(file: ProjectFile): readonly Piece[];
  /** The symbols of a file, read as a test file. */
  testsIn(file: TextFile): CodeOutline;
  /** A document that defines an ID, but lies in a folder that is skipped. */
  skippedHomeOf(id: string): string | undefined;
  /** A table or other text that holds an ID, in a format that is not read. */
  otherFileWith(id: string): string | undefined;
  /** Whether a file is itself data for a test, and so may be broken on purpose. */
  isSampleData(path: string): boolean;
  /** Whether a document that is such data defines an ID. */
  samplesDefine(id: string): boolean;
}

export interface Project {
  /** The root's. A folder with a config of its own has its own. */
  readonly scheme: Scheme;
  readonly surroundings: Surroundings;
  /** In path order, without exempt files. */
  readonly files: readonly ProjectFile[];
  readonly documents: readonly LayerDocument[];
  readonly items: readonly Item[];
  /** The names of the Spec Kit and Kiro specs. */
  readonly scopes: readonly string[];
  readonly families: readonly Family[];
  /** The folders that are projects of their own. */
  readonly namespaces: readonly string[];
  readonly habits: Habits<Item>;
  readonly levels: Levels<Item, Link>;
  readonly hasSources: boolean;
  readonly hasTests: boolean;
  /** The accepted hash of each qualified ID, when there is a lock file. */
  readonly accepted: ReadonlyMap<string, string> | undefined;

  schemeAt(path: string): Scheme;
  /** What a document is for. */
  kindOf(file: ProjectFile): DocumentKind;
  /** Whether the config says that something is no ID. */
  isIgnored(id: string, from: string): boolean;
  /** The series that an undefined ID would belong to. */
  seriesLike(id: string, from: string): Series | undefined;
  fieldsOf(item: Item): Fields;
  /** Which of code and tests it takes for an item to be covered. */
  needsOf(item: Item): readonly Need[];
  /** Whether a mention in a file counts as a tag. */
  mentionsCoverAt(path: string): boolean;
  /** The spec in whose folder a path lies. */
  specOf(path: string): string | undefined;
  /** A short hash of what an item says; made as `like` was, if that is given. */
  hashOf(item: Item, like?: string): string;
  /** Whether an old lock's hash is that of a place that only restates an item, and says nothing about its home. */
  isHashOfOtherPlace(item: Item, hash: string): boolean;
  /** Whether a link is under a lock that should hold what it names. */
  mustBeAccepted(link: Link): boolean;
  fileAt(path: string): ProjectFile | undefined;
  documentOf(file: ProjectFile): LayerDocument | undefined;
  /** The layers of a chain that have a document, top first. */
  layersInUse(chain: LayerChain): readonly Layer[];
  itemsIn(file: ProjectFile): readonly Item[];
  childrenOf(item: Item): readonly Item[];
  duplicatesIn(file: ProjectFile): readonly Duplicate[];
  /** The items that an ID, perhaps written `scope/ID`, could name: anywhere, or as seen from a file. */
  lookUp(id: string, from?: string): readonly Item[];
  /** The defined ID that an unknown one is most likely a slip for. */
  nearestTo(link: Link): Item | undefined;
  /** The candidate that a word is most likely a slip for. */
  closest(word: string, candidates: Iterable<string>, edits?: number): string | undefined;

  /** The tags that count, with the mentions where those do. */
  linksIn(file: ProjectFile): readonly Link[];
  /** Those of all files that have no target. */
  unresolvedLinks(): readonly Link[];
  /** The mentions that neither cover nor fail. */
  mentionsIn(file: ProjectFile): readonly Link[];
  /** The places that look like definitions, but whose ID has its home elsewhere, or none. */
  restatementsIn(file: ProjectFile): readonly Link[];
  linksTo(item: Item): readonly Link[];
  /** The innermost item whose text holds an offset, else the file's document. */
  ownerAt(file: ProjectFile, offset: number): Item | undefined;
  evidenceFor(item: Item): Evidence;
  /** The files that an item names as its code or tests, as if they were tagged with it. */
  attachedTo(item: Item): Attached;
  /** Whether any item is in a notation. */
  uses(notation: string): boolean;
}

/** An ID as commands write it. */
export const qualifiedId = (item: Item): string => (item.scope === null ? item.id : `${item.scope}/${item.id}`);

/** The same as it is written inside its own namespace. */
export function localId(item: Item): string {
  const id = qualifiedId(item);
  return item.namespace !== '' && id.startsWith(`${item.namespace}/`) ? id.slice(item.namespace.length + 1) : id;
}

/** Until the profile has placed an item. A document that is cited as a whole stays so. */
const UNPLACED: Series = { source: 'notation', reason: 'a file is named after it' };

/** An item with what most have in common. */
export const newItem = (file: ProjectFile, definition: Definition, key: string): Item => ({
  id: definition.id,
  key,
  scope: null,
  namespace: '',
  kind: definition.kind,
  file,
  definition,
  document: undefined,
  parent: undefined,
  retired: definition.retired ?? file.facts.retired ?? false,
  series: UNPLACED,
  isBinding: false,
  isPutOff: false,
  isRequirement: false,
});

export const locationOf = ({ file, definition }: { file: TextFile; definition: Span }): string =>
  `${file.path}:${file.lines.positionOf(definition.start).line}`;

/** The requirement under which an item's ID is unique, if it is one that is numbered anew under each. */
export const owningRequirement = ({ definition, parent }: Item): Item | undefined =>
  definition.perParent && parent?.kind !== 'document' ? parent : undefined;

/** The item whose tags also count for this one. */
export const coveringParent = ({ definition, parent }: Item): Item | undefined =>
  definition.perParent ? undefined : parent;

export const symbolOf = ({ file, tag }: Link): CodeSymbol | undefined =>
  tag.symbol === undefined ? undefined : file.facts.symbols?.[tag.symbol];

/** A tag in another tool's notation says itself whether it is a test's. */
export const isInTest = ({ file, tag }: Link): boolean =>
  tag.inTest === true || (file.isTest && !(tag.formal && tag.kind === 'implements'));

export const isMarkdown = (file: ProjectFile): boolean =>
  file.role.kind === 'document' && file.role.format === 'markdown';

export const isDiagram = (file: ProjectFile): boolean => file.role.kind === 'document' && file.role.diagram === true;

/** The one item that a user's ID names. */
export function findItem(project: Project, id: string): Item {
  const fitting = project.lookUp(id);
  // The root's own ID has no longer spelling.
  const plain = fitting.filter(({ scope }) => scope === null);
  const isOnlyPlain = plain.length === 1 && fitting.every(({ scope, namespace }) => scope === null || namespace !== '');
  const [item, ...others] = isOnlyPlain ? plain : fitting;
  if (item && others.length === 0) return item;
  if (item)
    throw new TraceLintError(
      `${id} fits several scopes. Write it as ${listOf([item, ...others].map(qualifiedId), 5, 'or')}.`,
    );
  const restated = project.files.flatMap((file) => project.restatementsIn(file)).find(({ tag }) => tag.id === id);
  if (restated)
    throw new TraceLintError(
      `${id} is not defined. ${locationOf({ file: restated.file, definition: restated.tag })} only restates it.`,
    );
  const near = project.closest(id, project.items.map(qualifiedId), 2);
  throw new TraceLintError(`${id} is not defined.${near ? ` Did you mean ${near}?` : ''}`);
}

/** A settings or markup file is source only when it holds a tag. */
export const countsAsSource = (project: Project, file: ProjectFile): boolean =>
  file.role.kind === 'source' && (!file.role.auxiliary || project.linksIn(file).length > 0);

/** An ID in some field or column, which may be there for any reason. It shows nothing about the page or the ID. */
const isInPassing = ({ tag }: Link): boolean =>
  tag.kind === 'related' && tag.field !== undefined && !tag.field.inMatrix;

export const isCitedAnywhere = (project: Project, item: Item): boolean => !project.linksTo(item).every(isInPassing);

/** Whether a document defines or cites something. A list of `P1` and `P2` that nothing cites is not enough. */
export function takesPart(project: Project, file: ProjectFile): boolean {
  const matters = (item: Item): boolean =>
    item.isBinding ||
    (item.series.source === 'config' && !isLoose(item.series)) ||
    !item.definition.hasOwnPrefix ||
    isCitedAnywhere(project, item);
  return (
    project.documentOf(file) !== undefined ||
    isDiagram(file) ||
    !project.linksIn(file).every(isInPassing) ||
    project.itemsIn(file).some(matters) ||
    project.restatementsIn(file).some(({ target }) => target && matters(target))
  );
}

export const isWorkNote = ({ role }: ProjectFile): boolean => role.kind === 'document' && role.isWorkNote === true;

/** What a tag in code or tests covers, if anything. */
export function claimOf(link: Link): 'implements' | 'validates' | undefined {
  const { kind, inactive } = link.tag;
  if (kind === 'depends' || kind === 'related' || kind === 'threshold') return undefined;
  if (isInTest(link)) return inactive ? undefined : 'validates';
  return isMisplaced(link) ? undefined : 'implements';
}

/** A `Validates:` outside the tests covers nothing. */
export const isMisplaced = (link: Link): boolean =>
  link.tag.kind === 'validates' && !isInTest(link) && !link.implementsByHabit;

/** Whether an item is defined by its file's title. */
export const isInTitle = ({ definition, file }: Item): boolean => definition.from === file.facts.title?.start;

export const isExternal = ({ role }: ProjectFile): boolean => role.kind === 'document' && role.isExternal === true;

/** The items that ambiguous links may mean. Many links share one long list, so each list is taken once. */
export function candidatesOf(links: readonly Link[]): Set<Item | undefined> {
  const lists = new Set(links.map(({ candidates }) => candidates));
  return new Set([...lists].flatMap((list) => list ?? []));
}
