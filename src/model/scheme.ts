// The scheme that a project is read by: layers, ID shapes, keywords and templates. The config can change it.

/** What a document is for. */
export type DocumentKind =
  /** Its name or title says that it holds requirements, or only its folder does. */
  | 'requirements'
  | 'among-requirements'
  /** It lies among requirements, but has the name of something else: `requirements/reports.md`. */
  | 'maybe-requirements'
  | 'plain'
  /** A design, plan or decision. */
  | 'design'
  /** A changelog, matrix or report. */
  | 'record'
  /** It teaches, so its IDs are examples. */
  | 'guide';

export interface Layer {
  /** Upper case, as in IDs. Its tag is the same in lower case. */
  name: string;
  /** Further names of its folder, beside `NAME` and `07_NAME`. */
  folders: readonly string[];
  /** How lower layers cite it. */
  citedBy: 'element' | 'document';
  /** Lower layers need not cite it. */
  optional: boolean;
  /** Each document needs its own folder: always, never, or only under a numbered layer folder. */
  nested: boolean | 'numbered';
  /** The valid element type codes, where they are restricted. */
  typeCodes?: readonly string[];
  /** Which of its elements need code and tests: those of these types, or all. */
  requirements?: readonly string[] | true;
  /** A lower layer works out its requirements, or its elements of these types: the one named, or else the next in use. */
  refined?: { by?: string; types?: readonly string[] };
  /** The layers that it must cite, where that is not all above it. */
  requires?: readonly string[];
  /** Lower layers that it may cite all the same. */
  announces?: readonly string[];
  /** The shape of its element IDs, where that is not `TYPE.NN.TT.SS`. */
  element?: string;
}

/** An ordered chain of layers, top first. */
export interface LayerChain {
  name: 'layered' | 'yaml-chain';
  layers: readonly Layer[];
  /** Each namespace has a chain of its own. */
  namespace?: string;
}

export interface Keywords {
  implements: readonly string[];
  validates: readonly string[];
  cites: readonly string[];
  /** Words after which an ID claims nothing. */
  ignore: readonly string[];
}

export interface IdShape {
  /** `dotted` starts like an element but is not one. `dashed` has a built-in prefix, and `free` any other. */
  kind: 'element' | 'dotted' | 'dashed' | 'free' | 'number' | 'custom';
  /** The prefix, in upper case; for a custom shape, its layer or its name in the config. */
  family: string;
  /** The same for every spelling of one ID. */
  key: string;
  /** The key of the document that the ID is part of, or would be if it is a document's ID. */
  documentKey?: string;
}

export interface IdGrammar {
  /** The offsets at which an ID may start, in order. */
  startsIn(text: string): number[];
  /** Whether its shape is `element`. This is quicker than working the shape out. */
  isElement(id: string): boolean;
  /** Whether a text may hold an ID. */
  occursIn(text: string): boolean;
  /** A quick test that fails at most words. */
  mayStartAt(text: string, offset: number): boolean;
  /** The ID that starts at an offset. */
  read(text: string, offset: number): string | undefined;
  shapeOf(id: string): IdShape | undefined;
}

export interface TemplateForm {
  name: string;
  /** The major number of the Template Version that declares this form. */
  version?: string;
  sections: readonly string[];
}

/** What a layer's documents must hold. */
export interface Template {
  requiredTags: readonly string[];
  /** A `#` stands for any digit. */
  forbiddenTags: readonly string[];
  /** Required front-matter fields, with their allowed values: any if there are none, or `list` for any list. */
  fields: Readonly<Record<string, readonly string[] | 'list'>>;
  forms: readonly TemplateForm[];
  controlFields: readonly string[];
  maxKilobytes: number;
}

export interface Scheme {
  templates: Readonly<Partial<Record<string, Template>>>;
  layered: LayerChain;
  yamlChain: LayerChain;
  keywords: Keywords;
  ids: IdGrammar;
}

/** Where a path stands in a tree of layer folders. */
export interface LayerPlace {
  /** The file lies in the layer's `examples` folder, and shows how such a document is written. */
  isSample?: true;
  layer: string;
  /** The path of the layer's folder. */
  folder: string;
  numbered: boolean;
}

export interface DocumentFileName {
  layer: string;
  number: string;
  /** The `2` of `BRD-01.2_scope.md`, or ''. */
  section: string;
  slug: string;
}

export type FileRole =
  | {
      kind: 'source';
      language: string;
      /** A settings or markup file, or one in an unknown language. */
      auxiliary?: true;
    }
  | {
      kind: 'document';
      /** `text` is reStructuredText, AsciiDoc or a convention's own syntax, and `data` is a table, JSON or ReqIF. */
      format: 'markdown' | 'gherkin' | 'yaml' | 'text' | 'data';
      /** It is wholly in one convention's notation, and the others define nothing in it. */
      notation?: string;
      /** A settings file of its convention says that it is real, even among the tests. */
      isVouchedFor?: true;
      /** What it is for, where its convention knows. */
      documentKind?: DocumentKind;
      /** The name of the tool that keeps requirements in this file. */
      keptBy?: string;
      /** It lies outside the project, or in a package. It is read for what it defines, and never checked or edited. */
      isExternal?: true;
      /** Its convention keeps requirements in just this file, so finding none is worth a word. */
      mustDefine?: true;
      /** It records a piece of work, and nobody keeps it up afterwards. */
      isWorkNote?: true;
      /** A table whose rows link IDs, and define none. */
      isMatrix?: true;
      /** The name of the scope that this one file is. */
      scope?: string;
      name?: DocumentFileName;
      place?: LayerPlace;
      /** It defines the IDs of a spec, which are unique only in its folder. This is the name of its convention. */
      spec?: string;
      diagram?: true;
      /** It is numbered, but part of no chain of layers. */
      unchained?: true;
    };

export type DocumentRole = Extract<FileRole, { kind: 'document' }>;
