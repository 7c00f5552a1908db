// Reads a table, a workbook, JSON or a ReqIF export.
import type { ParsedDocument } from '../conventions/convention.js';
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { parseCsv } from '../formats/records/csv.js';
import { idReaderOf } from '../formats/records/id-reader.js';
import { parseJson } from '../formats/records/json.js';
import type { Records } from '../formats/records/record.js';
import { parseReqif } from '../formats/records/reqif.js';
import { recordsOfSheet } from '../formats/records/sheet.js';
import { recordsOfTrees } from '../formats/records/tree.js';
import { sheetsOf } from '../formats/records/workbook-text.js';
import { type DataFormat, dataFormatOf } from '../model/data-formats.js';
import type { FileFacts } from '../model/facts.js';
import { isOwnData } from '../model/own-output.js';
import type { DocumentRole } from '../model/scheme.js';
import type { Span } from '../model/text.js';
import { definitionsOf } from './document.js';
import { exemptFacts, factsOf } from './facts.js';
import { looseIdsIn } from './loose-ids.js';
import { markRecords } from './retirement.js';

type Parsed = Pick<ParsedDocument, 'data' | 'reqif'> & { fault?: Span & { message: string } };

const PARSERS: Record<DataFormat, (text: string, scan: Scan) => Parsed> = {
  csv(text, { scheme }) {
    const readId = idReaderOf(scheme.ids);
    const { rows, openQuote } = parseCsv(text, readId);
    const message =
      'A quote in this row does not close its cell, so the rows below may be misread. Close it, and write a quote inside a cell as "".';
    return { data: recordsOfSheet({ rows }, readId), fault: openQuote && { ...openQuote, message } };
  },
  workbook(text, { scheme }) {
    const sheets = sheetsOf(text).map((sheet) => recordsOfSheet(sheet, idReaderOf(scheme.ids)));
    const data: Records = {
      records: sheets.flatMap(({ records }) => records),
      unnamed: sheets.flatMap(({ unnamed }) => unnamed),
    };
    return { data };
  },
  json(text, { scheme }) {
    const { root, error } = parseJson(text);
    const fault = error && { ...error, message: `This is not valid JSON: ${error.message}. Mend it here.` };
    return { data: recordsOfTrees([root], idReaderOf(scheme.ids)), fault };
  },
  reqif(text) {
    const reqif = parseReqif(text);
    const { error } = reqif;
    const message = `This could not be read from here on: ${error?.message}. Export it again.`;
    return { reqif, fault: error && { start: error.offset, end: error.offset, message } };
  },
};

export function readData({ path, text, scheme }: ReadInput, role: DocumentRole): FileFacts {
  const format = dataFormatOf(path) as DataFormat;
  if (isOwnData(text)) return exemptFacts('a report by trace-lint');
  const scan = new Scan(text, scheme);
  // With no ID it is some other tool's data, in whatever state.
  if (!role.mustDefine && !scheme.ids.occursIn(scan.text)) return factsOf(scan);

  const { fault, ...parsed } = PARSERS[format](text, scan);
  if (fault) scan.problems.push({ ...fault, kind: 'unreadable' });
  const definitions = definitionsOf({ path, role, scan, written: text, title: undefined, ...parsed });
  markRecords(definitions);
  const looseIds = format === 'reqif' ? [] : looseIdsIn(scan, definitions, 'data');
  return factsOf(scan, { definitions, looseIds, isPartlyRead: fault && true });
}
