// The places where Markdown may define an ID: headings, list items, paragraphs and rows. A convention decides.
import { lineEnd, matchAt, skip, type Span } from '../../model/text.js';
import { once } from '../../support/lazy.js';
import { goesOn, isPlaceholderId, readEscaped } from '../ids/grammar.js';
import type { Scan } from '../ids/scan.js';
import { REQUIREMENT_WORD } from '../words.js';
import { type Blocks, type HeadingBlock, type ParagraphBlock, type TableBlock } from './blocks.js';
import { titleIn } from './titles.js';

/** The span is the ID. */
export interface Site extends Span {
  id: string;
  /**
   * An `inHeading` ID does not open its heading, and a `hidden` one is in a comment before its text. A `line` is any
   * line of a paragraph but a list item's first, and a `field` one that says `ID:`.
   */
  kind: 'heading' | 'inHeading' | 'item' | 'line' | 'row' | 'hidden' | 'field';
  /** The extent of its text. `to` is `OPEN_END` for a paragraph outside a list. */
  from: number;
  to: number;
  /** Where the title ends at the latest. */
  titleEnd: number;
  bold?: boolean;
  checkbox?: boolean;
  /** A later line of its paragraph, onto which a sentence may merely have wrapped. */
  wrapped?: boolean;
  /** In a heading: it stands alone in brackets. */
  bracketed?: boolean;
  /** In a row: an ID of another family follows it, as in `FR-7 / KR-2`. */
  isPaired?: boolean;
  /** The title, where that is not the text after the ID. */
  title?: string;
  /** `column` is the ID's own. */
  row?: { header: () => readonly string[]; cells: () => readonly string[]; column: number };
}

/** The extent of a paragraph outside a list runs on to the next definition or heading, which is settled later. */
export const OPEN_END = -1;

const ANCHOR = String.raw`(?:<a [^>\n]{0,200}>(?:</a>)? *)?`;
const EMPHASIS = String.raw`[*_\x60[]*`;
const SECTION_NUMBER = String.raw`(?:\d+(?:\\?\.\d+)*(?:\\?[.)])? +${EMPHASIS})?`;
/** The word that may stand before the ID: `Requirement: `, `Use Case `. */
const NOUN = String.raw`(?:(?:${REQUIREMENT_WORD}|Scenario|Feature|(?:User )?Story|Use [Cc]ase|Epic|Rule):? +${EMPHASIS})?`;
/** `### 2.1 **Requirement: ` */
const HEADING_OPENING = new RegExp(String.raw`#*[ \t]*${ANCHOR}[^\p{L}\p{N}\n]{0,12}${SECTION_NUMBER}${NOUN}`, 'uy');
const BULLET = String.raw`(?:[-*+]|\d{1,9}[.)])[ \t]+`;
const CHECKBOX = String.raw`\\?\[[^\]\n]{1,2}\][ \t]+`;
const EMOJI = String.raw`(?:(?:[\p{Extended_Pictographic}✓✗☐☑•]|\ufe0f|\u200d){1,8} *)?`;
const MARKS = String.raw`(?:[*_\x60~[【]|\\\[|<(?:b|strong|code)>)*`;
/** `> - [x] 🔒 **` */
const LINE_OPENING = new RegExp(
  String.raw`[ \t>]*(?:${BULLET}(${CHECKBOX})?)?${ANCHOR}${EMOJI}(${MARKS})${ANCHOR}`,
  'uy',
);
export const CELL_OPENING = new RegExp(String.raw`[|\s]*${ANCHOR}${EMOJI}${MARKS}${ANCHOR}`, 'uy');
const JOINER = String.raw`[ \t]*([,/&+·→]|\.{2,3}|…|[-–—~]|\b(?:and|to|through)\b)[ \t]*[*_\x60]*`;
const NEXT_ENTRY = new RegExp(String.raw`[*_\x60]*${JOINER}`, 'y');

const ID_COLUMN = /^(?:req(?:uirement)?\.? )?id$/i;
/** Such a column counts only where the table has none for requirements. */
export const TEST_COLUMN = /^(?:test(?: case)?|case|scenario) id$/i;
const SIGN_OF_ID_COLUMN = /id(?![a-z])/i;

/** Whether an ID is the first of a list or range, which names IDs and defines none: `FR-1, FR-2` or `FR-1..5`. */
function opensList({ text, scheme }: Scan, { id, end }: Span & { id: string }): boolean {
  const match = matchAt(NEXT_ENTRY, text, end);
  if (!match) return false;
  const { 0: gap, 1: joiner = '' } = match;
  const next = scheme.ids.read(text, end + gap.length);
  if (next === undefined)
    return (
      /^(?:[-–/~…+]|\.{2,3}|, 0)\d/.test(text.slice(end, end + 4)) ||
      /^ (?:through|to) \d/.test(text.slice(end, end + 10))
    );
  // After a dash stands the title, which may well open with `S3` or `UTF-8`.
  return !/[-–—·]/.test(joiner) || next.slice(0, 2) === id.slice(0, 2);
}

/** The ID at an offset, unless it is the first of several, a blank, a wildcard or a file's name. */
export function loneIdAt(scan: Scan, start: number): (Span & { id: string }) | undefined {
  if (!scan.scheme.ids.mayStartAt(scan.text, start)) return undefined;
  const named = readEscaped(scan.scheme.ids, scan.text, start);
  return named && !isPlaceholderId(named.id) && !goesOn(scan.text, named.end) && !opensList(scan, named)
    ? named
    : undefined;
}

function inHeading(scan: Scan, heading: HeadingBlock, written: string): Site[] {
  const { text } = scan;
  const opening = skip(HEADING_OPENING, text, heading.start);
  const { start: from, sectionEnd: to, end: titleEnd } = heading;
  const leading = loneIdAt(scan, opening);
  // Most definitions come this way, and a spread here would cost a check three in a hundred of its time.
  if (leading) return [{ id: leading.id, start: leading.start, end: leading.end, from, to, titleEnd, kind: 'heading' }];

  const line = text.slice(heading.start, Math.min(heading.end, heading.start + 2000));
  if (!/[-._\d]/.test(line) || !scan.scheme.ids.occursIn(line)) return [];
  const starts = scan.scheme.ids.startsIn(line).filter((index) => !/[\w.-]/.test(line.charAt(index - 1)));
  const isAlone = (id: string): boolean =>
    starts.filter((index) => line.startsWith(id.slice(0, 2), index)).length === 1;
  return starts.flatMap((index): Site[] => {
    const named = loneIdAt(scan, heading.start + index);
    const before = line.slice(0, index);
    if (!named || /@[\w-]+\W*$|\]\([^)]*$/.test(before)) return [];
    const bracketed =
      /[([][*`]*$/.test(before) && /^[*`]*[)\]]/.test(text.slice(named.end, named.end + 4)) && isAlone(named.id);
    const title = bracketed
      ? titleIn(written, opening, named.start).replace(/\s*[([（]$/, '')
      : titleIn(written, opening, heading.end);
    return [{ ...named, from, to, titleEnd, kind: 'inHeading', bracketed, title }];
  });
}

/** A row that a heading or a blank line has cut off from its table, so that Markdown sees a line of text. */
function inLooseRow(scan: Scan, from: number, into: Site[]): void {
  const named = loneIdAt(scan, skip(CELL_OPENING, scan.text, from));
  const to = lineEnd(scan.text, from);
  const cells = scan.text
    .slice(from + 1, to)
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
  const titleEnd = scan.text.indexOf('|', from + 1);
  if (!named || cells.length < 3 || named.end > titleEnd) return;
  into.push({ ...named, kind: 'row', from, to, titleEnd, row: { header: () => [], cells: () => cells, column: 0 } });
}

function inParagraph(scan: Scan, paragraph: ParagraphBlock, into: Site[]): void {
  const { text } = scan;
  for (let from = paragraph.start; from < paragraph.end; from = lineEnd(text, from) + 1) {
    if (text[from] === '|') inLooseRow(scan, from, into);
    const named = loneIdAt(scan, skip(LINE_OPENING, text, from));
    if (!named) continue;
    const [, checkbox, marks = ''] = matchAt(LINE_OPENING, text, from) ?? [];
    const isFirst = from === paragraph.start;
    // The title above ends where the next line opens with an ID and a colon.
    const above = into.at(-1);
    if (!isFirst && above?.from === paragraph.start && above.titleEnd > from && matchAt(/[*_]*:/y, text, named.end))
      above.titleEnd = from;
    into.push({
      id: named.id,
      start: named.start,
      end: named.end,
      kind: isFirst && paragraph.opens ? 'item' : 'line',
      from,
      to: paragraph.item?.end ?? OPEN_END,
      titleEnd: isFirst ? paragraph.end : lineEnd(text, from),
      bold: /\*\*|__|<b>|<strong>/.test(marks),
      wrapped: !isFirst,
      checkbox: checkbox !== undefined,
    });
  }
}

/** Exporters leave the header empty, and put its words in the first row. */
export function headerOf({ rows }: TableBlock): string[] {
  const own = rows[0]?.texts() ?? [];
  return own.some(Boolean) ? own : (rows[1]?.texts() ?? []);
}

function idColumnOf(header: readonly string[]): number {
  const own = header.findIndex((cell) => ID_COLUMN.test(cell));
  return own >= 0 ? own : header.findIndex((cell) => TEST_COLUMN.test(cell));
}

/** The `FR-7` of `FR-7 / KR-2`, which is no list of like things. */
function firstOfPair({ text, scheme: { ids } }: Scan, start: number): (Span & { id: string }) | undefined {
  const id = ids.mayStartAt(text, start) ? ids.read(text, start) : undefined;
  const gap = id && matchAt(/[*_`]* \/ [*_`]*/y, text, start + id.length)?.[0];
  const other = gap && ids.read(text, start + id.length + gap.length);
  const isPair = other && !ids.isElement(id) && ids.shapeOf(other)?.family !== ids.shapeOf(id)?.family;
  return isPair && !isPlaceholderId(id) ? { id, start, end: start + id.length } : undefined;
}

function inTable(scan: Scan, table: TableBlock, into: Site[]): void {
  const { rows } = table;
  const header = once(() => headerOf(table));
  const mayHaveIdColumn = SIGN_OF_ID_COLUMN.test(scan.text.slice(table.start, rows[1]?.end));
  const idColumn = mayHaveIdColumn ? idColumnOf(header()) : -1;
  for (const row of rows.slice(1)) {
    const first = skip(CELL_OPENING, scan.text, row.start);
    const lone = loneIdAt(scan, first);
    const opening = lone ?? firstOfPair(scan, first);
    if (!opening && idColumn <= 0) continue;
    const cells = row.cells();
    const column = opening && opening.end <= (cells[0]?.end ?? 0) ? 0 : idColumn;
    const cell = cells[column];
    const named = column === 0 ? opening : cell && loneIdAt(scan, skip(CELL_OPENING, scan.text, cell.start));
    if (!named || !cell || named.end > cell.end) continue;
    const { id, start, end } = named;
    const texts = { header, cells: once(() => row.texts()), column };
    const isPaired = column === 0 && !lone;
    const titleEnd = isPaired ? end : cell.end;
    into.push({ id, start, end, from: row.start, to: row.end, titleEnd, kind: 'row', row: texts, isPaired });
  }
}

export function sitesOf(scan: Scan, blocks: Blocks, written: string): Site[] {
  const sites: Site[] = [];
  for (const heading of blocks.headings) for (const site of inHeading(scan, heading, written)) sites.push(site);
  for (const paragraph of blocks.paragraphs) inParagraph(scan, paragraph, sites);
  for (const table of blocks.tables) inTable(scan, table, sites);
  return sites;
}
