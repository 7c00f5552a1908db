// The text of any file that is read, packed ones too.
import { PART_MARK } from '../formats/records/reqif.js';
import { workbookText } from '../formats/records/workbook.js';
import { SheetLines } from '../formats/records/workbook-text.js';
import { openZip } from '../formats/zip.js';
import { dataFormatOf } from '../model/data-formats.js';
import { extensionOf } from '../model/paths.js';
import { LineIndex } from '../model/text.js';
import { decode } from './encoding.js';

function reqifzText(bytes: Buffer): string {
  const zip = openZip(bytes);
  const exports = zip.names.filter((name) => extensionOf(name) === 'reqif' && !name.startsWith('__MACOSX/'));
  if (exports.length === 0) throw new Error('it holds no .reqif file');
  return exports.map((name) => decode(zip.read(name))).join(PART_MARK);
}

/** Throws if the file is damaged, or is not text. */
export function fileText(path: string, bytes: Buffer): string {
  if (dataFormatOf(path) === 'workbook') return workbookText(openZip(bytes));
  return extensionOf(path) === 'reqifz' ? reqifzText(bytes) : decode(bytes);
}

export const linesIn = (path: string, text: string): LineIndex =>
  dataFormatOf(path) === 'workbook' ? new SheetLines(text) : new LineIndex(text);
