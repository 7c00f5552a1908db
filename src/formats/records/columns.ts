// What a column or key holds, by its name and its values.
import { addTo, remembered } from '../../model/collections.js';
import { plainName } from '../../model/fields.js';
import { isOneOf } from '../../model/patterns.js';
import { holdsWords, REQUIREMENT_WORD, STATEMENT_COLUMN, TRACKING_COLUMN } from '../words.js';
import { type Cell, type DataRecord, type Field, type IdReader, type Row, valueOf } from './record.js';

const ID_WORD = '(?:id|uid|identifier|key|ref|reference|code|number|no|nr|#)';
const OWN_ID = /^(?:id|uid|identifier)$/;
const SOME_ID = new RegExp(`^(?:(?:\\p{L}+ ){0,2}${ID_WORD}|${REQUIREMENT_WORD})$`, 'iu');
const PARENTS = isOneOf(
  'parents?(?:_\\w+)? derive[sd]_?from refines satisfies traces?_(?:to|from|up) upstream',
  'covers verifies links requirement_ids',
);
/** In the order in which they make a good title. */
const TITLE_NAMES = ['title', 'name', 'summary', 'statement', 'text', 'description', 'requirement', 'shall'];

export const namesParents = remembered((name: string) => PARENTS.test(plainName(name).replaceAll(' ', '_')));

/** 2 for `ID`, 1 for the likes of `Req. No.`, and 0 for any other name. */
export const idRankOf = remembered((name: string): number => {
  const plain = plainName(name);
  return OWN_ID.test(plain) ? 2 : Number(SOME_ID.test(plain) && !namesParents(name));
});

const titleRankOf = remembered((name: string): number => {
  const plain = plainName(name);
  if (TITLE_NAMES.includes(plain)) return TITLE_NAMES.length + 1 - TITLE_NAMES.indexOf(plain);
  if (TRACKING_COLUMN.test(plain) || namesParents(name) || idRankOf(name) > 0) return -1;
  return Number(STATEMENT_COLUMN.test(plain));
});

/** The field that says what a record stands for: by its name, or else the longest one in words. */
export function titleOf({ fields }: Row): string | undefined {
  let [best, bestRank] = ['', 0];
  for (const field of fields) {
    const [value, rank] = [valueOf(field), titleRankOf(field.name)];
    if (rank < bestRank || (rank === 0 && !holdsWords(value))) continue;
    if (rank > bestRank || value.length > best.length) [best, bestRank] = [value, rank];
  }
  return best || undefined;
}

export function idIn({ cells }: Field, readId: IdReader): Cell | undefined {
  const [cell] = cells;
  const id = cell && cells.length === 1 ? readId(cell.text) : undefined;
  return id === undefined ? undefined : { ...(cell as Cell), text: id };
}

/** The name of the field that identifies some rows. A plain `ID` does; else the one with most IDs, by its name first. */
export function idNameOf(rows: readonly Row[], readId: IdReader): string | undefined {
  const idsByName = new Map<string, string[]>();
  for (const field of rows.flatMap(({ fields }) => fields)) {
    const id = namesParents(field.name) ? undefined : idIn(field, readId);
    if (id) addTo(idsByName, field.name, id.text);
  }
  const columns = [...idsByName].map(([name, ids]) => ({
    name,
    rank: idRankOf(name),
    count: new Set(ids).size,
    // `P1` is a priority.
    isLong: ids.some((id) => id.length > 'P1'.length),
  }));
  columns.sort((a, b) => b.rank - a.rank || Number(b.isLong) - Number(a.isLong) || b.count - a.count);
  return columns[0]?.name;
}

/** A row as a record, if it has an ID in the field of that name. */
export function recordOf(row: Row, idName: string, headings: string[], readId: IdReader): DataRecord | undefined {
  const own = row.fields.find(({ name }) => name === idName);
  const id = own && idIn(own, readId);
  return id && { start: row.start, end: row.end, id, headings, fields: row.fields.filter((each) => each !== own) };
}
