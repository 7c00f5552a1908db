// A row that states several requirements at once: `| FR-ADDR-01..05 | Manage addresses |`.
import { readRun } from '../../formats/ids/id-run.js';
import type { Scan } from '../../formats/ids/scan.js';
import type { Blocks, TableBlock } from '../../formats/markdown/blocks.js';
import { CELL_OPENING } from '../../formats/markdown/sites.js';
import type { Definition } from '../../model/facts.js';
import { matchAt, skip } from '../../model/text.js';
import { holdsWords } from '../../formats/words.js';

/** A longer range reserves a block of numbers. */
const LONGEST = 12;
const RANGE_IN_FIRST_CELL = /[|\s*_`]*[A-Z][A-Z-]{1,40}\d{1,4} ?(?:\.{2,3}|…) ?[A-Z-]{0,40}\d{1,4}[\s*_`]*\|/y;

function inRow(scan: Scan, row: TableBlock['rows'][number], isKnown: (id: string) => boolean): Definition[] {
  if (!matchAt(RANGE_IN_FIRST_CELL, scan.text, row.start)) return [];
  const region = scan.region('document', row);
  const ids = readRun(region, skip(CELL_OPENING, region.text, 0), false)?.ids ?? [];
  const title = row.texts()[1] ?? '';
  if (ids.length > LONGEST || !holdsWords(title)) return [];
  const range = { start: ids[0]?.start ?? 0, end: ids.at(-1)?.end ?? 0, from: row.start, to: row.end };
  return ids
    .filter(({ id }) => isKnown(id))
    .map(({ id }) => ({ id, kind: 'key', form: 'listing', title, ...range, inRange: true }));
}

/** The definitions of one row share their span. */
export function rangeRowsIn(scan: Scan, { tables }: Blocks, isKnown: (id: string) => boolean): Definition[] {
  if (tables.length === 0 || !(scan.text.includes('..') || scan.text.includes('…'))) return [];
  return tables.flatMap(({ rows }) => rows.slice(1).flatMap((row) => inRow(scan, row, isKnown)));
}
