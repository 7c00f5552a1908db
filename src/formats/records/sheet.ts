// Finds the header and the records in a grid of cells.
import { withMost } from '../../model/collections.js';
import type { Span } from '../../model/text.js';
import { oneLine } from '../../model/words.js';
import { idNameOf, idRankOf, recordOf } from './columns.js';
import type { Cell, IdReader, Records, Row } from './record.js';

export interface SheetRow extends Span {
  /** One for each column, empty or not. */
  cells: Cell[];
}

export interface Sheet {
  name?: string;
  rows: SheetRow[];
}

const filledIn = ({ cells }: SheetRow): number => cells.filter(({ text }) => text !== '').length;

/** Trims a value, and its span with it. */
export function cellAt(written: string, start: number, end: number): Cell {
  const text = written.trim();
  const before = text === '' ? 0 : written.length - written.trimStart().length;
  return { text, start: start + before, end: end - (written.length - text.length - before) };
}

/** The fullest row above the first record; one that names an ID column comes first. A title may hold an ID too. */
function headerOf(rows: readonly SheetRow[], readId: IdReader): SheetRow | undefined {
  const holdsId = ({ cells }: SheetRow): boolean => cells.some(({ text }) => readId(text) !== undefined);
  const namesId = ({ cells }: SheetRow): boolean => cells.some(({ text }) => idRankOf(text) > 0);
  const wide = rows.filter((row) => filledIn(row) > 1);
  const first = wide.findIndex(holdsId);
  const named = wide.findIndex((row) => namesId(row) && !holdsId(row));
  const above = wide.slice(0, Math.max(first, 0));
  const isBelowTitle = named > first && !above.some(namesId) && wide.slice(named).some(holdsId) && named < TITLE_ROWS;
  if (isBelowTitle) return wide[named];
  return withMost(above.some(namesId) ? above.filter(namesId) : above, filledIn).at(-1);
}

/** A title block above the header is no longer than this. */
const TITLE_ROWS = 12;

export function recordsOfSheet({ name, rows }: Sheet, readId: IdReader): Records {
  const top = headerOf(rows, readId);
  const header = top?.cells.map(({ text }) => oneLine(text)) ?? [];
  const nameAt = (column: number): string => header[column] || String(column + 1);
  const repeatsHeader = ({ cells }: SheetRow): boolean =>
    cells.every(({ text }, column) => oneLine(text) === (header[column] ?? ''));
  const body = rows
    .filter((row) => (top ? row.start > top.start && !repeatsHeader(row) : filledIn(row) > 1))
    .map(({ start, end, cells }): Row => {
      const fields = cells.flatMap((cell, column) => (cell.text === '' ? [] : { name: nameAt(column), cells: [cell] }));
      return { start, end, fields };
    });

  const found: Records = { records: [], unnamed: [] };
  const idName = idNameOf(body, readId);
  if (idName === undefined) return found;
  const headings = name === undefined ? [] : [name];
  const table = header.includes(idName) ? { header, column: header.indexOf(idName) } : undefined;
  for (const row of body) {
    const record = recordOf(row, idName, headings, readId);
    if (record) found.records.push(table ? { ...record, table } : record);
    else found.unnamed.push(row);
  }
  return found;
}
