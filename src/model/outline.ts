// The structure of a document, for the rules and commands that look past its IDs.
import type { Span } from './text.js';

export interface Heading extends Span {
  depth: number;
  text: string;
  /** Where its section ends: at the next heading that is not deeper. */
  sectionEnd: number;
}

export interface Row extends Span {
  /** What a reader sees in each cell. */
  cells: string[];
}

export interface Table extends Span {
  header: Span;
  rows: Row[];
}

export interface Fence extends Span {
  language: string;
  /** The span of the code between the fence lines. */
  code: Span;
  /** For a shell block in a plan: the first thing that a shell would refuse. */
  shellError?: Span & { message: string };
}

export type FieldValue = string | string[];

export interface FrontMatter extends Span {
  /** Scalars and lists, from the top level and from `custom_fields`. */
  fields: Record<string, FieldValue>;
}

export interface Outline {
  frontMatter?: FrontMatter;
  headings: Heading[];
  tables: Table[];
  fences: Fence[];
  /** List items that are not inside another one. */
  listItems: Span[];
  /** Paragraphs, in and out of lists. */
  paragraphs: Span[];
  /** Code and HTML comments, in order: text that shows something rather than says it. */
  quoted: Span[];
  /** Heading slugs and explicit anchors, in lower case. */
  anchors: string[];
}

export const emptyOutline = (): Outline => ({
  headings: [],
  tables: [],
  fences: [],
  listItems: [],
  paragraphs: [],
  quoted: [],
  anchors: [],
});

/** A heading's text without its leading number. */
export const headingTitle = (text: string): string =>
  text.replace(/^[^\p{L}\p{N}]*(?:section\s+)?(?:\d+(?:\.\d+)*[.):]?\s+)?/iu, '');

/** Whether a comment of Markdown or MDX starts at an offset. */
export const opensComment = (text: string, at: number): boolean =>
  text.startsWith('<!--', at) || text.startsWith('{/*', at);
