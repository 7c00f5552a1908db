// One notion of a record, for every format that holds data.
import type { Span } from '../../model/text.js';

/** A value as it is meant, and where it is written, inside any quotes. */
export interface Cell extends Span {
  text: string;
}

/** A column or a key. A list has several cells. Where a table has no header, the name is the column's number. */
export interface Field {
  name: string;
  cells: Cell[];
}

/** A row, an item or an object. */
export interface Row extends Span {
  fields: Field[];
}

export interface DataRecord extends Row {
  /** It is not among the fields. */
  id: Cell;
  /** The sheet or the keys that it stands under, outermost first. */
  headings: string[];
  /** For a row of a sheet: the header, and the column of the ID. */
  table?: { header: readonly string[]; column: number };
}

export interface Records {
  records: DataRecord[];
  /** The rows beside them that have no ID. */
  unnamed: Row[];
}

/** The ID that a cell's whole text is, if it is one. */
export type IdReader = (text: string) => string | undefined;

export const valueOf = ({ cells }: Field): string => cells.map(({ text }) => text).join(', ');
