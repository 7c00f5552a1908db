// What a session answers with: plain data that stays valid, whatever is edited next.
import type { Finding } from '../model/findings.js';
import { type Item, qualifiedId, type TextFile } from '../model/project.js';
import type { Span } from '../model/text.js';

/** Lines and columns count from 1, and columns in UTF-16 units. */
export type Range = Pick<Finding, 'line' | 'column' | 'endLine' | 'endColumn'>;

export interface Location extends Range {
  /** From the project's root. */
  path: string;
}

export interface ItemView {
  /** As commands write it. */
  id: string;
  title: string;
  home: Location;
  retired: boolean;
}

export interface EvidenceView extends Location {
  symbol: string | undefined;
}

export interface ItemCoverage extends ItemView {
  /** In words. Nothing, for an item that needs no coverage of its own. */
  status: string | undefined;
  code: EvidenceView[];
  tests: EvidenceView[];
}

export interface ItemDetail extends ItemCoverage {
  text: string;
}

/** An ID where it is written. */
export interface Occurrence {
  range: Range;
  written: string;
  /** Several, where it is ambiguous or a range. */
  items: ItemDetail[];
}

export interface Completions {
  /** What would be replaced, and the part of that before the cursor. */
  range: Range;
  typed: string;
  items: (ItemView & { insert: string })[];
}

export interface PlannedEdit extends Range {
  text: string;
}

export interface PlannedChange {
  path: string;
  /** Against the text as it is now. They come before the move. */
  edits: PlannedEdit[];
  movesTo?: string;
}

/** Changes that are worked out and never written. */
export interface Plan {
  changes: PlannedChange[];
  /** What the user should know beside them. */
  remarks: string[];
}

export function rangeOf({ lines }: Pick<TextFile, 'lines'>, { start, end }: Span): Range {
  const last = lines.positionOf(end);
  return { ...lines.positionOf(start), endLine: last.line, endColumn: last.column };
}

export const locationIn = (file: TextFile, span: Span): Location => ({ path: file.path, ...rangeOf(file, span) });

export const viewOf = (item: Item): ItemView => ({
  id: qualifiedId(item),
  title: item.definition.title,
  home: locationIn(item.file, item.definition),
  retired: item.retired,
});
