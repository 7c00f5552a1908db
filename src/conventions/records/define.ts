// Each record with an ID and some words.
import type { Scan } from '../../formats/ids/scan.js';
import { namesParents, titleOf } from '../../formats/records/columns.js';
import type { DataRecord, Field, Records } from '../../formats/records/record.js';
import type { Definition, TagField } from '../../model/facts.js';
import { holdsOneOf } from '../../model/patterns.js';
import type { ParsedDocument } from '../convention.js';
import { RECORDS } from '../data-files.js';
import { cite, definitionOf, namedByScalar } from '../declared.js';
import { idsInValue, parentsInValue } from '../field-links.js';
import { obliges, withFields } from '../record-facts.js';

const RESTATING_KEY = /traceab|mapping|coverage|summary|changelog|history/i;
const INFORMING_KEY = holdsOneOf(
  'decision risk assumption question task milestone',
  'actor stakeholder persona glossary scope test',
);

/** A column such as `Parent` names what a record works out. The IDs in any other are links too. */
function readLinks(scan: Scan, fields: readonly Field[], place: Omit<TagField, 'name'>): void {
  for (const { name, cells } of fields) {
    const field = { name, ...place };
    for (const cell of cells) {
      if (!namesParents(name)) {
        for (const id of idsInValue(scan, cell))
          scan.tags.push({ ...id, kind: 'related', at: cell.start, bare: true, field });
        continue;
      }
      for (const id of parentsInValue(scan, cell)) {
        const tag = cite(scan, id, 'cites', { notation: RECORDS, relation: 'linked' }, cell.start);
        Object.assign(tag, id, { field, isParent: true });
      }
    }
  }
}

/** Each row of a matrix links the IDs in it, and defines none. */
function readMatrix(scan: Scan, { records, unnamed }: Records): void {
  const rows = records.map(({ start, id, fields, table }) => ({
    start,
    fields: [{ name: table?.header[table.column] ?? '', cells: [id] }, ...fields],
  }));
  for (const { start, fields } of [...rows, ...unnamed]) readLinks(scan, fields, { row: start, inMatrix: true });
}

function definitionOfRecord(record: DataRecord, title: string, { scan, role }: ParsedDocument): Definition {
  const definition = withFields(definitionOf(namedByScalar(record.id), title, record), record.fields);
  const headings = record.headings.filter((key) => record.table !== undefined || !/\d/.test(key));
  const says = (pattern: RegExp): boolean => headings.some((key) => pattern.test(key));
  if (headings.length > 0) definition.headings = headings;
  if (says(RESTATING_KEY)) definition.markedAs = 'reference';
  else if (says(INFORMING_KEY)) definition.markedAs = 'note';
  else if (role.documentKind === 'requirements') definition.markedAs = 'requirement';
  if (scan.scheme.ids.shapeOf(record.id.text)?.kind === 'free') definition.hasOwnPrefix = true;
  if (record.table && definition.hasOwnPrefix) definition.table = record.table;
  return definition;
}

export function defineRecords(document: ParsedDocument): Definition[] {
  const { role, data, scan } = document;
  if (role.notation !== RECORDS || !data) return [];
  if (role.isMatrix) {
    readMatrix(scan, data);
    return [];
  }
  const titles = data.records.map(titleOf);
  // A list in which no record has words only tracks IDs.
  if (!titles.some(Boolean)) return [];
  scan.unnamed += data.unnamed.filter((row) => obliges(row.fields) || (row.fields.length > 1 && titleOf(row))).length;
  return data.records.flatMap((record, index) => {
    const title = titles[index];
    // Further down, an ID with no words points at a record.
    if (title === undefined && record.headings.length > 1) return [];
    readLinks(scan, record.fields, { row: record.id.start });
    return definitionOfRecord(record, title ?? '', document);
  });
}
