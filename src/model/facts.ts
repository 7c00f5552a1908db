// What a reader sees in one file. Facts are plain data, so they can be cached and replaced a file at a time. What they
// amount to is for the profile to say.
import type { Citation, Declaration, Flaw } from './notations.js';
import type { Outline } from './outline.js';
import type { DocumentRole } from './scheme.js';
import type { Span } from './text.js';

/** `cites` is a tag with no verb of its own, such as an ID in a test title. A `mention` is any other ID in a comment. */
export type TagKind = 'layer' | 'implements' | 'validates' | 'cites' | 'mention' | 'depends' | 'related' | 'threshold';

/** Why a test proves nothing. One that `fails` is expected to. */
export type Inactivity = 'skipped' | 'fails' | 'commented-out';

/** The field or column in which a tag stands. */
export interface TagField {
  name: string;
  /** In a table: where the row's own ID starts, or else the row. */
  row?: number;
  /** The table is called a traceability matrix. */
  inMatrix?: true;
}

/** The span is one value of a field. */
export interface FieldSpan extends Span {
  name: string;
  /** For a cell: where the ID starts that its row defines. */
  row?: number;
  /** It stands in the front matter, and holds for all of the file's items. */
  isShared?: true;
}

/** One ID in a tag. The span is the ID as written, or the label when the tag has no value. */
export interface Tag extends Span {
  kind: TagKind;
  /** As written, but completed where a range or `/` list abbreviates it. */
  id: string;
  /** Where the label or keyword starts. The IDs of one list share it. */
  at: number;
  /** The layer that the label names. */
  layer?: string;
  flaw?: 'empty' | 'null' | 'placeholder' | 'malformed';
  /** It stands in a sentence, in quotes or in an example. It links if it resolves, and is otherwise no tag. */
  inProse?: true;
  /** It lies between the ends of a range, and the span is the whole range. */
  implied?: true;
  /** What was written may be one ID or several (`FR-001-004`), and this tag is one of the readings. */
  run?: string;
  /** The scope in `scope/ID`. */
  qualifier?: string;
  /** No keyword or marker stands before it, so it may be anything that looks like an ID. */
  bare?: true;
  /** It is part of a test's name, where any separator and letter case will do. */
  inName?: true;
  /** A mention after a negation or a postponement, or after a word that the config switches off. It never covers. */
  pending?: true;
  /** For a business rule, the requirements named before it in its comment, nearest first. */
  requirements?: string[];
  /** The index of the symbol that it is bound to. */
  symbol?: number;
  inactive?: Inactivity;
  /** It stands in test code inside a file that is not a test file, as in a Rust test module. */
  inTest?: true;
  formal?: Citation;
  field?: TagField;
  /** It names a requirement that the one round it works out, as after `Traces to:`. */
  isParent?: true;
  /** It has no known shape, and may be any words. It counts if an item goes by that name, or by one like it. */
  byName?: true;
}

export type DefinitionKind = 'element' | 'malformed' | 'key';

/**
 * How firmly a place defines its ID. A `declaration` is a heading, a scenario ID or a YAML `id`; a `statement` is a
 * list item or paragraph; a `listing` is a row or checklist entry, which yields to any other definition.
 */
export type DefinitionForm = 'declaration' | 'statement' | 'listing';

/** The span is the ID, or the label of a numbered or lettered item. */
export interface Definition extends Span {
  id: string;
  kind: DefinitionKind;
  form: DefinitionForm;
  title: string;
  /** The extent of the text that belongs to it. */
  from: number;
  to: number;
  /** The `start` of the requirement that it is a clause, criterion or business rule of. */
  parent?: number;
  /** Its ID is unique only under its parent, and a tag on the parent does not cover it. A business rule is so. */
  perParent?: true;
  /** The last number of a numbered list in its text. `REQ-7.2` then cites the second entry of `REQ-7`. */
  entries?: number;
  /** It is deprecated, superseded or cancelled. */
  retired?: true;
  /** It is put off until later, and needs no coverage yet. */
  isDeferred?: true;
  /** Its own status says that work on it has not begun: it is planned, proposed or a draft. */
  isPlanned?: true;
  /** A check box stands before it, and is not ticked. */
  isUnticked?: true;
  /** It does not open its heading, shares its cell with another ID, or is listed under another of its family. */
  isIndirect?: true;
  /** It is one of a range that a row states at once, and the span is the whole range. */
  inRange?: true;
  /** It has the shape of an ID, but no prefix that is built in or configured, so it may as well be `UTF-8`. */
  hasOwnPrefix?: true;
  /** It is the heading above the IDs that go on from it, as `L1-MAIL` is above `L1-MAIL-001`. */
  headsGroup?: true;
  /** Its text has "shall", "must" or the like. */
  saysMust?: true;
  /** The headings that it stands under, outermost first. In YAML, the keys. */
  headings?: string[];
  /** For a row: the header of its table, and the column of the ID. */
  table?: { header: readonly string[]; column: number };
  /** For a record: its other columns or keys, in order. Where a table has no header, each goes by its number. */
  fields?: Record<string, string>;
  /** What its notation makes of this place. Only a `reference` links its ID to somewhere else. */
  markedAs?: 'requirement' | 'note' | 'reference';
  /** The file is named after it. Where no heading repeats the ID, the span is empty. */
  namesFile?: true;
  /** Where it is not the live text. It then gives way to any other definition of its ID. */
  origin?: 'proposed-add' | 'proposed-change' | 'past';
  /** The `from` of the item that it is a part of, if both are at home in this file. Its ID is unique without that. */
  partOf?: number;
  declared?: Declaration;
}

/** A `Feature: name` line, or the name or path of a spec. The span is the name. */
export interface ScopeMarker extends Span {
  name: string;
  /** The stretch of the file whose tags it scopes. Of several, the one that starts last applies. */
  from: number;
  to: number;
  /** It stands among other words, so it is passed over unless it names a spec. */
  inProse?: true;
  /** It scopes its own line only. */
  inline?: true;
}

/** The span is the destination as written. */
export interface Hyperlink extends Span {
  url: string;
}

export interface Suppression extends Span {
  action: 'disable' | 'disable-next-line' | 'disable-line' | 'enable';
  /** Empty for all rules. */
  rules: string[];
}

export interface CodeSymbol extends Span {
  name: string;
  kind: 'function' | 'class' | 'method' | 'constant' | 'type' | 'module' | 'test' | 'suite';
  /** The span of the name or title. */
  label: Span;
  /** The index of the symbol round it. */
  parent?: number;
  exported?: true;
  inactive?: Inactivity;
}

export interface ReadProblem extends Span {
  /** A `recovered` file is not valid, but all of it was read. */
  kind: 'unreadable' | 'syntax' | 'front-matter' | 'unclosed' | 'recovered';
  message: string;
  /** What is known to lie in the part that was not read. */
  hides?: 'definitions' | 'tags';
}

/** The layer and number in `TYPE-NN`. */
export interface DocumentName {
  layer: string;
  number: string;
}

export interface FileFacts {
  tags: Tag[];
  definitions: Definition[];
  fields?: FieldSpan[];
  markers?: ScopeMarker[];
  hyperlinks?: Hyperlink[];
  suppressions?: Suppression[];
  symbols?: CodeSymbol[];
  problems?: ReadProblem[];
  flaws?: Flaw[];
  /** Which of the rarer tags and definitions it has, so that a search of a whole project need not look at each. */
  has?: Partial<Record<'declared' | 'formal' | 'field' | 'depends' | 'mention', true>>;
  /** The IDs that open a line, an item or a cell, and that nothing took for a definition or a tag. */
  looseIds?: (Span & { id: string })[];
  /** How many of its items have no ID. */
  unnamed?: number;
  /** The content shows that the file is a document, though its path does not. */
  role?: DocumentRole;
  /** The name by which tags say that they mean this file's IDs. */
  label?: string;
  title?: Span & { text: string };
  /** The heading or key of the Traceability section. */
  traceability?: Span;
  /** The document that the title says this is, when the file's name does not. */
  titledAs?: DocumentName;
  /** It writes a tag with blanks in it, such as `@brd: BRD.NN.TT.SS`. */
  hasBlankTag?: true;
  /** Its code blocks, if it holds anything in another tool's notation. */
  codeBlocks?: Span[];
  /** The source files that a spec's tasks, plan or design name. */
  namedPaths?: string[];
  /** The opening line of a fence that is never closed. */
  openFence?: Span;
  /** A notation that the file is written in, and that is not read. */
  unsupported?: string;
  /** The content shows that the file is not to be checked; this says why. */
  exempt?: string;
  /** Nothing could be read, so what it would define is unknown. */
  unread?: true;
  /** Its syntax breaks off, so it may define more than was found. */
  isPartlyRead?: true;
  retired?: true;
  /** For a file that `generate` wrote: the hash of what it was made from. */
  generatedFrom?: string;
  /** The front matter claims its layer's template. */
  claimsTemplate?: true;
  /** Read at once where the template rules will need it. */
  outline?: Outline;
}
