// The places where HTML in Markdown may define an ID: a table's rows, the summary of a `<details>`, and a comment.
import { lineEnd, matchAt, skip, spanAt } from '../../model/text.js';
import { oneLine } from '../../model/words.js';
import type { Scan } from '../ids/scan.js';
import { type Blocks, quotedSpans } from './blocks.js';
import { CELL_OPENING, loneIdAt, type Site } from './sites.js';
import { titleIn } from './titles.js';

const ROW = /<tr\b[^>]{0,400}>(?:(?!<tr\b)[^]){0,20000}?<\/tr>/gi;
const CELL = /(<t[dh]\b[^>]{0,400}>(?:\s*<(?:p|span)\b[^>]{0,400}>)*)([^]*?)<\/t[dh]>/gi;
const SUMMARY = /(<summary\b[^>]{0,400}>)([^]{0,2000}?)<\/summary>/gi;
const COMMENT_OPENING = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)]|\|) +)?<!-- */gm;

const withoutMarkup = (html: string): string => oneLine(html.replace(/<[^<>]*>/g, ' '));

function inRows(scan: Scan, isShown: (offset: number) => boolean): Site[] {
  let header: string[] = [];
  return [...scan.text.matchAll(ROW)].flatMap(({ index: from, 0: row }): Site[] => {
    const cells = [...row.matchAll(CELL)];
    const [first] = cells;
    if (!first || !isShown(from)) return [];
    const texts = cells.map(({ 2: content = '' }) => withoutMarkup(content));
    const named = loneIdAt(scan, skip(CELL_OPENING, scan.text, from + first.index + (first[1]?.length ?? 0)));
    if (!named) {
      if (/^<th/i.test(first[0]) || header.length === 0) header = texts;
      return [];
    }
    const own = header;
    const extent = { from, to: from + row.length, titleEnd: named.end };
    return [{ ...named, ...extent, kind: 'row', row: { header: () => own, cells: () => texts, column: 0 } }];
  });
}

function inSummaries(scan: Scan, isShown: (offset: number) => boolean): Site[] {
  const { text } = scan;
  return [...text.matchAll(SUMMARY)].flatMap(({ index: from, 0: whole, 1: opener = '', 2: content = '' }): Site[] => {
    const named = isShown(from) && loneIdAt(scan, skip(CELL_OPENING, text, from + opener.length));
    if (!named) return [];
    const close = text.indexOf('</details>', from);
    const rest = withoutMarkup(text.slice(named.end, from + opener.length + content.length));
    const extent = { from, to: close < 0 ? from + whole.length : close, titleEnd: named.end };
    return [{ ...named, ...extent, kind: 'heading', title: titleIn(rest, 0, rest.length) }];
  });
}

/** `<!-- REQ-7 --> The kiln…`: the ID is hidden from readers, and its text follows on the line. */
function inComments(scan: Scan, isShown: (offset: number) => boolean): Site[] {
  const { text } = scan;
  return [...text.matchAll(COMMENT_OPENING)].flatMap(({ index: from, 0: opening }): Site[] => {
    const named = loneIdAt(scan, from + opening.length);
    const closing = named && matchAt(/ *-->[ \t]*(?=\S)/y, text, named.end)?.[0];
    if (!named || !closing || !isShown(named.end + closing.length)) return [];
    const to = lineEnd(text, from);
    return [{ ...named, from, to, titleEnd: to, kind: 'hidden', title: titleIn(text, named.end + closing.length, to) }];
  });
}

export function htmlSitesOf(scan: Scan, blocks: Blocks): Site[] {
  if (blocks.html.length === 0 || !/<(?:tr\b|summary\b|!--)/i.test(scan.text)) return [];
  const quoted = quotedSpans(blocks, scan.text);
  const isShown = (offset: number): boolean => !spanAt(quoted, offset);
  return [...inRows(scan, isShown), ...inSummaries(scan, isShown), ...inComments(scan, isShown)];
}
