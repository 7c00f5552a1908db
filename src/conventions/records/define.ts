// Each record with an ID and some words.
import { readIdList } from '../../formats/ids/id-list.js';
import type { ListedId } from '../../formats/ids/id-run.js';
import type { Scan } from '../../formats/ids/scan.js';
import { namesParents, titleOf } from '../../formats/records/columns.js';
import type { Cell, DataRecord, Row } from '../../formats/records/record.js';
import type { Definition } from '../../model/facts.js';
import { holdsOneOf } from '../../model/patterns.js';
import { skip } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { RECORDS } from '../data-files.js';
import { cite, definitionOf, namedByScalar } from '../declared.js';
import { obliges, withFields } from '../record-facts.js';

const RESTATING_KEY = /traceab|mapping|coverage|summary|changelog|history/i;
const INFORMING_KEY = holdsOneOf(
  'decision risk assumption question task milestone',
  'actor stakeholder persona glossary scope test',
);
/** Between the IDs of a cell: a line break, also as JSON writes one, or a bar. */
const GAP = /(?:[\s|;,]|\\[rn])*/y;

/** The IDs that a cell opens with, and whether it holds nothing else. */
function idsIn(scan: Scan, cell: Cell): { ids: ListedId[]; isAll: boolean } {
  const ids: ListedId[] = [];
  if (!scan.scheme.ids.mayStartAt(scan.text, cell.start)) return { ids, isAll: false };
  const region = scan.region('document', cell);
  let at = 0;
  for (let list; (list = readIdList(region, at)).ids.length > 0; at = skip(GAP, region.text, list.end))
    for (const id of list.ids) ids.push(id);
  return { ids, isAll: at >= region.text.length };
}

/** A column such as `Parent` names what a record works out. Any other that holds only IDs refers to them. */
function readLinks(scan: Scan, { fields }: Row): void {
  for (const { name, cells } of fields) {
    for (const cell of cells) {
      const { ids, isAll } = idsIn(scan, cell);
      for (const listed of isAll || namesParents(name) ? ids : []) {
        if (!namesParents(name)) scan.tags.push({ ...listed, kind: 'related', at: cell.start, bare: true });
        else Object.assign(cite(scan, listed, 'cites', { notation: RECORDS, relation: 'linked' }, cell.start), listed);
      }
    }
  }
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
  const titles = data.records.map(titleOf);
  // A list in which no record has words only tracks IDs.
  if (!titles.some(Boolean)) return [];
  scan.unnamed += data.unnamed.filter((row) => obliges(row.fields) || (row.fields.length > 1 && titleOf(row))).length;
  return data.records.flatMap((record, index) => {
    const title = titles[index];
    // Further down, an ID with no words points at a record.
    if (title === undefined && record.headings.length > 1) return [];
    readLinks(scan, record);
    return definitionOfRecord(record, title ?? '', document);
  });
}
