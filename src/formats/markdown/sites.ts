// The places where Markdown may define an ID: headings, list items, paragraphs and rows. A convention decides.
import type * as Mdast from 'mdast';
import { memoize } from '../../model/collections.js';
import type { Scheme } from '../../model/scheme.js';
import { lineEnd, matchAt, skip, type Span } from '../../model/text.js';
import { once } from '../../support/lazy.js';
import { isPlaceholderId } from '../ids/grammar.js';
import type { Scan } from '../ids/scan.js';
import { type Blocks, endOf, type HeadingBlock, type ParagraphBlock, startOf, visibleText } from './blocks.js';
import { titleIn } from './titles.js';

/** The span is the ID. */
export interface Site extends Span {
  id: string;
  /** An `inHeading` ID does not open its heading; a `line` is any line of a paragraph but a list item's first. */
  kind: 'heading' | 'inHeading' | 'item' | 'line' | 'row';
  /** The extent of its text. `to` is `OPEN_END` for a paragraph outside a list. */
  from: number;
  to: number;
  /** Where the title ends at the latest. */
  titleEnd: number;
  bold?: boolean;
  checkbox?: boolean;
  /** In a heading: it stands alone in brackets. */
  bracketed?: boolean;
  /** The title, where that is not the text after the ID. */
  title?: string;
  row?: { header: () => readonly string[]; cells: readonly Mdast.TableCell[] };
}

/** The extent of a paragraph outside a list runs on to the next definition or heading, which is settled later. */
export const OPEN_END = -1;

const ANCHOR = String.raw`(?:<a [^>\n]{0,200}>(?:</a>)? *)?`;
const EMPHASIS = String.raw`[*_\x60[]*`;
const SECTION_NUMBER = String.raw`(?:\d+(?:\.\d+)*[.)]? +${EMPHASIS})?`;
/** `### 2.1 **Requirement: ` */
const HEADING_OPENING = new RegExp(
  String.raw`#*[ \t]*${ANCHOR}[^\p{L}\p{N}\n]{0,12}${SECTION_NUMBER}(?:Requirement:? +${EMPHASIS})?`,
  'uy',
);
const BULLET = String.raw`(?:[-*+]|\d{1,9}[.)])[ \t]+`;
/** `> - [x] **` */
const LINE_OPENING = new RegExp(String.raw`[ \t>]*(?:${BULLET}(\[[ xX]\][ \t]+)?)?${ANCHOR}([*_\x60~[]*)`, 'y');
const CELL_OPENING = new RegExp(String.raw`[| \t]*${ANCHOR}[*_\x60~[]*`, 'y');
const JOINER = String.raw`[ \t]*(?:[,/&+]|\.{2,3}|…|[-–~]|\b(?:and|to|through)\b)[ \t]*`;
/** What follows the first ID of a list or range, which mentions IDs and defines none: `, FR-2` or `..5`. */
const MORE_IDS = new RegExp(
  String.raw`[*_\x60]*(?:${JOINER}[*_\x60]*[A-Z]+[-.][A-Z0-9.-]*\d|(?:[-–/~…]|\.{2,3})\d)`,
  'y',
);

const anyId = memoize((scheme: Scheme) => new RegExp(`(?<![\\w.-])${scheme.ids.source}`, 'gi'));

/** The ID at an offset, unless it is the first of several. */
export function loneIdAt({ text, scheme }: Scan, start: number): (Span & { id: string }) | undefined {
  const id = scheme.ids.read(text, start);
  if (id === undefined || isPlaceholderId(id) || matchAt(MORE_IDS, text, start + id.length)) return undefined;
  return { id, start, end: start + id.length };
}

function inHeading(scan: Scan, heading: HeadingBlock, written: string): Site[] {
  const { text } = scan;
  const opening = skip(HEADING_OPENING, text, heading.start);
  const extent = { from: heading.start, to: heading.sectionEnd, titleEnd: heading.end };
  const leading = loneIdAt(scan, opening);
  if (leading) return [{ ...leading, ...extent, kind: 'heading' }];

  const line = text.slice(heading.start, Math.min(heading.end, heading.start + 2000));
  if (!/[-._]/.test(line)) return [];
  const mentions = [...line.matchAll(anyId(scan.scheme))];
  return mentions.flatMap(({ index }): Site[] => {
    const named = loneIdAt(scan, heading.start + index);
    const before = line.slice(0, index);
    if (!named || /@[\w-]+\W*$|\]\([^)]*$/.test(before)) return [];
    const bracketed =
      /[([][*`]*$/.test(before) && /^[*`]*[)\]]/.test(text.slice(named.end, named.end + 4)) && mentions.length === 1;
    const title = bracketed
      ? titleIn(written, opening, named.start).replace(/\s*[([]$/, '')
      : titleIn(written, opening, heading.end);
    return [{ ...named, ...extent, kind: 'inHeading', bracketed, title }];
  });
}

function inParagraph(scan: Scan, paragraph: ParagraphBlock, into: Site[]): void {
  const { text } = scan;
  for (let from = paragraph.start; from < paragraph.end; from = lineEnd(text, from) + 1) {
    const [opening = '', checkbox, marks = ''] = matchAt(LINE_OPENING, text, from) ?? [];
    const named = loneIdAt(scan, from + opening.length);
    if (!named) continue;
    const isFirst = from === paragraph.start;
    into.push({
      ...named,
      kind: isFirst && paragraph.opens ? 'item' : 'line',
      from,
      to: paragraph.item?.end ?? OPEN_END,
      titleEnd: isFirst ? paragraph.end : lineEnd(text, from),
      bold: marks.includes('**') || marks.includes('__'),
      checkbox: checkbox !== undefined,
    });
  }
}

function inTable(scan: Scan, table: Mdast.Table, into: Site[]): void {
  const header = once(() => (table.children[0]?.children ?? []).map(visibleText));
  for (const row of table.children.slice(1)) {
    const [first] = row.children;
    const named = first && loneIdAt(scan, skip(CELL_OPENING, scan.text, startOf(row)));
    if (!named || named.end > endOf(first)) continue;
    const extent = { from: startOf(row), to: endOf(row), titleEnd: endOf(first) };
    into.push({ ...named, ...extent, kind: 'row', row: { header, cells: row.children } });
  }
}

export function sitesOf(scan: Scan, blocks: Blocks, written: string): Site[] {
  const sites = blocks.headings.flatMap((heading) => inHeading(scan, heading, written));
  for (const paragraph of blocks.paragraphs) inParagraph(scan, paragraph, sites);
  for (const table of blocks.tables) inTable(scan, table, sites);
  return sites;
}
