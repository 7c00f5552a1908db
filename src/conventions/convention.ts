// What the core asks of a convention. Every part is optional, and the order in index.ts settles who answers.
import type { FoundMarker } from '../formats/ids/markers.js';
import type { Region, Scan } from '../formats/ids/scan.js';
import type { Blocks } from '../formats/markdown/blocks.js';
import type { Site } from '../formats/markdown/sites.js';
import type { Records } from '../formats/records/record.js';
import type { ParsedReqif } from '../formats/records/reqif.js';
import type { ParsedYaml } from '../formats/yaml/parse.js';
import type { Definition, FileFacts, Tag } from '../model/facts.js';
import type { FrontMatter } from '../model/outline.js';
import type { DocumentFile, Duplicate, Item, LayerDocument, Link, LinkStatus, ProjectFile } from '../model/project.js';
import type { DocumentKind, DocumentRole, LayerPlace, Scheme } from '../model/scheme.js';

export interface Page {
  blocks: Blocks;
  sites: readonly Site[];
}

/** A document, parsed but not yet understood. */
export interface ParsedDocument {
  path: string;
  role: DocumentRole;
  /** Holds the text with look-alike marks swapped for plain ones, and collects the tags. */
  scan: Scan;
  /** The same text as it was written, for titles. */
  written: string;
  title: FileFacts['title'];
  /** The whole file, or a Markdown file's front matter. `base` is where it starts. */
  yaml?: ParsedYaml & { base: number };
  /** Markdown, reStructuredText or AsciiDoc. */
  page?: Page;
  markdown?: Page & { frontMatter: FrontMatter | undefined };
  /** What a file of data holds. */
  data?: Records;
  reqif?: ParsedReqif;
}

export type Claim = DocumentRole | { kind: 'exempt'; reason: string };

/** Files that are cited as wholes. */
export interface Documents {
  layered: LayerDocument[];
  /** Numbered files that are in no chain, such as an everyday folder of ADRs. They only define their IDs. */
  standalone: Map<DocumentFile, Item>;
  duplicates: Duplicate[];
}

/** What the documents define, as a tag sees it. */
export interface ItemIndex {
  readonly scheme: Scheme;
  readonly hasLayers: boolean;
  element(key: string): Item | undefined;
  document(key: string | undefined): Item | undefined;
  /** One key may stand in several scopes. */
  keyed(key: string): readonly Item[];
  hasKeyedFamily(family: string): boolean;
  hasDocumentFamily(family: string): boolean;
}

export type Outcome = Partial<Omit<Link, 'tag' | 'file'>> & { status: LinkStatus };

export const found = (target: Item): Outcome => ({ status: 'resolved', target, document: target.document });

export interface TagPlace {
  isTest: boolean;
  /** It goes on a function or class, and not on a whole file. */
  onSymbol?: boolean;
}

export interface Convention {
  name: string;
  /** It is a tool's way of keeping requirements, which the config's `series` can name. */
  isNotation?: true;
  /** The first parts of the IDs that are built in. */
  families?: readonly string[];
  /** Dot-folders to enter. */
  folders?: readonly string[];
  /** Dot-folders to enter for their documents alone. */
  documentFolders?: readonly string[];
  /** The names of the files that mark the top of one of its projects. */
  manifests?: readonly string[];
  /** The extensions of the files that it reads as `text`. */
  extensions?: readonly string[];
  /** Why a folder of this name is not read. */
  skips?(folderName: string): string | undefined;
  /** The layer folder that a path lies in. */
  placeOf?(path: string, scheme: Scheme): LayerPlace | undefined;
  /** What a file is, as far as its path tells. */
  claim?(path: string, format: DocumentRole['format'], scheme: Scheme): Claim | undefined;
  /** What some files are, where that depends on the files beside them. It comes before any `claim`. */
  survey?(paths: readonly string[], textAt: (path: string) => string): Map<string, Claim>;
  /** Whether a skipped document records finished work, whose IDs code may go on citing. */
  keepsHistory?(path: string): boolean;
  /** The scope that a path says its file's tags mean. */
  scopeOfPath?(path: string): string | undefined;
  /** The notation of a file or folder that is not read, if it is one for requirements. */
  unreadNotation?(path: string, text: () => string): string | undefined;

  // These see one file at a time, and what they return is cached.
  /** Says that a file with no text to recognise has the name of a document, and so must not be passed over. */
  expects?(path: string): boolean;
  /** Says that a YAML file is a document, though its path does not. */
  recognise?(path: string, text: string): DocumentRole | undefined;
  /** Where two conventions define something at one place, the first one's definition stands. */
  define?(document: ParsedDocument): Definition[];
  /** Adds or links children, given the definitions of all the conventions in order of position. */
  relate?(definitions: Definition[], document: ParsedDocument): Definition[];
  /** Adds the links in its items' fields and columns to the scan's tags. */
  link?(definitions: readonly Definition[], document: ParsedDocument): void;
  /** Further facts of a document. Tags that only its structure shows are added to those in its scan. */
  describe?(document: ParsedDocument): Partial<FileFacts>;
  /** The source of a case-blind pattern that matches wherever `tags` could find one with no ID in it. */
  signOfTag?(scheme: Scheme): string;
  /** The same in exact letter case, which is much faster. Each should open with a rare character. */
  clues?: readonly RegExp[];
  /** Adds the tags of a region to its scan. `earlier` are those that other conventions found there. */
  tags?(region: Region, earlier: readonly Tag[]): void;
  /** Relates the tags of one region to one another, once all are found. */
  relateTags?(tags: readonly Tag[], region: Region): void;
  /** The names of the specs that nearby tags mean. */
  markers?(region: Region): FoundMarker[];

  // These see the whole project, and are never cached.
  /** The folders that are projects of their own. */
  projects?(files: readonly DocumentFile[], scheme: Scheme): string[];
  gather?(files: readonly DocumentFile[], scheme: Scheme, kindOf: (file: ProjectFile) => DocumentKind): Documents;
  /** Settles the kind of an item that is about to be entered, or refuses it. `owner` is the document of its file. */
  admit?(item: Item, owner: Item | undefined, index: ItemIndex): boolean;
  /** `no-tag` says that what looked like a tag is none. */
  resolve?(tag: Tag, index: ItemIndex): Outcome | 'no-tag' | undefined;
  /** Whether a tag in its notation can mean an item that has its key. */
  fits?(tag: Tag, item: Item): boolean;
  /** What it means that a tag in its notation names none of its items. The default is a `fault`. */
  judgeUnknown?(tag: Tag, items: readonly Item[], file: ProjectFile): 'fault' | 'doubt' | 'no-tag';
  needsCoverage?(item: Item, children: readonly Item[], scheme: Scheme): boolean | undefined;
  /** What a tag for the item says, where that is not just its ID. */
  writeTag?(item: Item): string | undefined;
  /** The whole comment or annotation that tags one of its items, where the notation has its own. */
  writeMarker?(item: Item, place: TagPlace): string | undefined;
  /** Why a command cannot edit one of its items. The reason names the notation. */
  refuses?(command: 'rename' | 'tag', item: Item): string | undefined;
}
