// An XLSX workbook as text: a line for each row, with tabs between the cells. Offsets in a workbook are into that text.
import type * as Numfmt from 'numfmt';
import { LIMITS } from '../../model/limits.js';
import { folderOf, joinPath, nameOf } from '../../model/paths.js';
import { lazyLibrary } from '../../support/lazy.js';
import { walkXml, type XmlVisitor } from '../xml.js';
import type { Zip } from '../zip.js';
import { SHEET_MARK } from './workbook-text.js';

const numfmt = lazyLibrary<typeof Numfmt>('numfmt');

/** The built-in formats that change what a number says. The others are read as it is stored. */
const NUMBER_FORMATS: Partial<Record<string, string>> = { 1: '0', 2: '0.00', 9: '0%', 10: '0.00%' };
const BUILT_IN_DATE = /^(?:1[4-7]|22|2[7-9]|3[0-6]|5[0-8])$/;
const ISO_DATE = 'yyyy-mm-dd';
const DAYS_TO_1904 = 1462;

interface Book {
  strings: string[];
  /** The number format of each style. */
  formats: (string | undefined)[];
  countsFrom1904: boolean;
}

const walkPart = (zip: Zip, name: string, visitor: XmlVisitor): void => walkXml(zip.read(name).toString(), visitor);

/** The parts that one refers to, with the last word of each one's type. */
function relationsOf(zip: Zip, part: string): { id: string; type: string; path: string }[] {
  const relations: ReturnType<typeof relationsOf> = [];
  walkPart(zip, joinPath(folderOf(part), '_rels', `${nameOf(part)}.rels`), {
    open({ attributes: { Id: id, Type: type = '', Target: target = '' } }) {
      const path = target.startsWith('/') ? target.slice(1) : joinPath(folderOf(part), target);
      if (id !== undefined) relations.push({ id, type: nameOf(type), path });
    },
  });
  return relations;
}

/** `_x000D_` stands for a character that XML cannot hold. */
const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const asOneCell = (text: string): string => unescaped(text).replace(/[\t\n\r\f]+/g, ' ');

function sharedStrings(zip: Zip, part: string): string[] {
  const strings: string[] = [];
  let text = '';
  walkPart(zip, part, {
    text(more, { name, parent }) {
      // `rPh` is how a Japanese word is spoken.
      if (name === 't' && parent?.name !== 'rPh') text += more;
    },
    close({ name }) {
      if (name !== 'si') return;
      strings.push(asOneCell(text));
      text = '';
    },
  });
  return strings;
}

function numberFormats(zip: Zip, part: string): Book['formats'] {
  const own = new Map<string, string | undefined>();
  const formats: Book['formats'] = [];
  walkPart(zip, part, {
    open({ name, parent, attributes: { numFmtId: id = '0', formatCode } }) {
      if (name === 'numFmt' && parent?.name === 'numFmts') own.set(id, formatCode);
      if (name === 'xf' && parent?.name === 'cellXfs')
        formats.push(own.get(id) ?? (BUILT_IN_DATE.test(id) ? ISO_DATE : NUMBER_FORMATS[id]));
    },
  });
  return formats;
}

/** As the user sees it, since a format may make `7` into `REQ-007`. A date reads the same in every language. */
function shownNumber(stored: string, format: string | undefined, { countsFrom1904 }: Book): string {
  const value = Number(stored);
  if (Number.isNaN(value)) return stored;
  if (format === undefined || /^(?:general|@)$/i.test(format)) return String(Number(value.toPrecision(15)));
  const { format: apply, getFormatInfo } = numfmt();
  const isDate = getFormatInfo(format).type.startsWith('date');
  return isDate
    ? apply(ISO_DATE, value + (countsFrom1904 ? DAYS_TO_1904 : 0), { throws: false })
    : apply(format, value, { throws: false });
}

function shownValue(stored: string, { t: type, s: style }: Partial<Record<string, string>>, book: Book): string {
  if (type === 's') return book.strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  const isNumber = type === undefined || type === 'n';
  return asOneCell(isNumber ? shownNumber(stored, book.formats[Number(style ?? 0)], book) : stored);
}

/** From 1, for a reference such as `AB12`. */
const columnOf = (reference: string): number =>
  [...(/^[A-Z]{1,3}/.exec(reference)?.[0] ?? '')].reduce(
    (column, letter) => column * 26 + letter.charCodeAt(0) - 64,
    0,
  );

function writeSheet(zip: Zip, part: string, book: Book, write: (text: string, times?: number) => void): void {
  // The cell that is being read, and the one that the text has reached.
  let [row, column, writtenRow, writtenColumn] = [0, 0, 0, 1];
  let stored = '';
  walkPart(zip, part, {
    open({ name, attributes: { r: reference = '' } }) {
      if (name === 'row') [row, column] = [Math.max(Number(reference) || 0, row + 1), 0];
      if (name === 'c') [column, stored] = [Math.max(columnOf(reference), column + 1), ''];
    },
    text(text, { name, parent }) {
      if (name === 'v' || (name === 't' && parent?.name !== 'rPh')) stored += text;
    },
    close({ name, attributes }) {
      const shown = name === 'c' && stored !== '' ? shownValue(stored, attributes, book) : '';
      if (shown === '') return;
      if (row > writtenRow) writtenColumn = 1;
      write('\n', row - writtenRow);
      write('\t', column - writtenColumn);
      write(shown);
      [writtenRow, writtenColumn] = [row, column];
    },
  });
}

/** Throws if the workbook is damaged or too large. */
export function workbookText(zip: Zip): string {
  const main = relationsOf(zip, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const relations = relationsOf(zip, main);
  const partOf = (wanted: string): string | undefined => relations.find(({ type }) => type === wanted)?.path;
  const [strings, styles] = [partOf('sharedStrings'), partOf('styles')];
  const book: Book = {
    strings: strings === undefined ? [] : sharedStrings(zip, strings),
    formats: styles === undefined ? [] : numberFormats(zip, styles),
    countsFrom1904: false,
  };

  let text = '';
  const write = (more: string, times = 1): void => {
    // One long string may stand in a million cells.
    if (text.length + more.length * times > LIMITS.fileBytes)
      throw new Error(`its cells hold more than ${LIMITS.fileBytes / 2 ** 20} MB of text`);
    text += more.repeat(times);
  };
  const sheets = new Map(relations.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  walkPart(zip, main, {
    open({ name, attributes }) {
      if (name === 'workbookPr') book.countsFrom1904 = /^(?:1|true)$/.test(attributes.date1904 ?? '');
      const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      const part = name === 'sheet' ? sheets.get(id) : undefined;
      if (part === undefined) return;
      write(SHEET_MARK + asOneCell(attributes.name ?? ''));
      writeSheet(zip, part, book, write);
      write('\n');
    },
  });
  return text;
}
