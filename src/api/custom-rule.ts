// The types in this file are public. They are a plain view of the graph, so that the graph itself is free to change.

/** Lines and columns count from 1. `file` is relative to the project's root, with `/`. */
export interface Location {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** Something that a tag can name: a document, an element or a keyed requirement. */
export interface DefinitionView extends Location {
  id: string;
  scope: string | null;
  layer: string | null;
  title: string;
  /** All the text that belongs to it. */
  text: string;
  /** It needs code and tests. */
  isRequirement: boolean;
}

export interface TagView extends Location {
  /** As written. */
  id: string;
  /** What it names, or `null` if it does not resolve. */
  target: DefinitionView | null;
  from: 'document' | 'code' | 'test';
  /** The function, class, method, constant or test that it is bound to. */
  symbol: string | null;
}

export interface CustomRuleContext {
  file: { path: string; text: string };
  /** What this file defines. */
  definitions: readonly DefinitionView[];
  /** The tags in this file. */
  tags: readonly TagView[];
  /** The tags, in any file, that name a definition. */
  tagsTo(definition: DefinitionView): readonly TagView[];
  /** `at` is a place in this file; the default is its first line. */
  report(problem: { message: string; at?: Omit<Location, 'file'>; id?: string }): void;
}

/** A rule of your own. The config, suppression comments and the baseline treat it as any other. */
export interface CustomRule {
  name: string;
  /** The default is `error`. */
  level?: 'off' | 'info' | 'warn' | 'error';
  /** Called once for each file that is reported on. */
  check(context: CustomRuleContext): void;
}
