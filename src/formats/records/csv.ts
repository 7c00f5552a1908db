// The rows of a CSV or TSV text.
import type Papa from 'papaparse';
import { groupBy } from '../../model/collections.js';
import { indexOrEnd, type Span } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import type { Cell, IdReader } from './record.js';
import { cellAt, type SheetRow } from './sheet.js';

const papa = lazyLibrary<typeof Papa>('papaparse');

const SEPARATORS = [',', ';', '\t', '|'];
/** The separator is chosen by this many characters at the start. */
const SAMPLE = 64 * 1024;
const NO_QUOTE = '\0';

export interface ParsedCsv {
  rows: SheetRow[];
  /** A quote that does not close its cell. The rows below it may have been taken for its text. */
  openQuote?: Span;
}

/** The library gives values alone, so their places are found by walking the row as it is written. */
function cellsOf(row: string, base: number, values: readonly string[], separator: string, quote: string): Cell[] {
  let at = 0;
  return values.map((value) => {
    const isQuoted = row[at] === quote;
    const start = Math.min(row.length, at + Number(isQuoted));
    const end = Math.min(row.length, start + (isQuoted ? value.replaceAll('"', '""') : value).length);
    at = indexOrEnd(row, separator, end) + 1;
    return cellAt(value, base + start, base + end);
  });
}

/** `base` is where the text stands in its file. */
export function splitCsv(text: string, separator: string, base = 0, quote = '"'): ParsedCsv {
  const parsed: ParsedCsv = { rows: [] };
  let from = 0;
  papa().parse<string[]>(text, {
    delimiter: separator,
    quoteChar: quote,
    newline: '\n',
    step({ data, errors, meta: { cursor } }) {
      const row = text.slice(from, cursor).replace(/\n$/, '');
      const start = base + from;
      if (errors.length > 0) parsed.openQuote ??= { start, end: start + indexOrEnd(row, '\n', 0) };
      if (row !== '')
        parsed.rows.push({ start, end: start + row.length, cells: cellsOf(row, start, data, separator, quote) });
      from = cursor;
    },
  });
  return parsed;
}

const largestGroup = (values: readonly number[]): number =>
  [...groupBy(values, (value) => value).values()].reduce((most, { length }) => Math.max(most, length), 0);

/** The one that puts most IDs in one column, and then gives most rows one width. Titles and prose mislead a mere count. */
function separatorOf(text: string, readId: IdReader): string {
  const sample = text.slice(0, SAMPLE);
  const scored = SEPARATORS.filter((separator) => sample.includes(separator)).map((separator) => {
    const rows = splitCsv(sample, separator).rows.filter(({ cells }) => cells.length > 1);
    const columns = rows.flatMap(({ cells }) => cells.flatMap((cell, column) => (readId(cell.text) ? column : [])));
    return { separator, ids: largestGroup(columns), even: largestGroup(rows.map(({ cells }) => cells.length)) };
  });
  return scored.sort((a, b) => b.ids - a.ids || b.even - a.even)[0]?.separator ?? ',';
}

export function parseCsv(text: string, readId: IdReader): ParsedCsv {
  const separator = separatorOf(text, readId);
  const parsed = splitCsv(text, separator);
  // Between tabs, many programs write a quote as any other character.
  return parsed.openQuote && separator === '\t' ? splitCsv(text, separator, 0, NO_QUOTE) : parsed;
}
