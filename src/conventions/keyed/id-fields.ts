// A requirement that is written as a form, one field of which is its ID: `**Requirement ID:** REQ-7`.
import type { Scan } from '../../formats/ids/scan.js';
import type { Blocks } from '../../formats/markdown/blocks.js';
import { loneIdAt, OPEN_END, type Site } from '../../formats/markdown/sites.js';
import { titleIn } from '../../formats/markdown/titles.js';
import { partitionPoint } from '../../model/collections.js';
import { enclosing } from '../../model/nesting.js';
import { lineEnd, matchAt, spanAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';

const ID_FIELD = /^(?:[-*+] )?\*\*(?:Req(?:uirement|\.)? )?ID(?::\*\*|\*\*:) +`?/gm;
const TITLE_FIELD = /[^]{0,200}?\n(?:[-*+] )?\*\*(?:Title|Name)(?::\*\*|\*\*:)/y;

/** By its Title field; else by the heading just above it. */
function titleOf(text: string, { headings }: Blocks, from: number, end: number): string {
  const field = matchAt(TITLE_FIELD, text, end)?.[0];
  if (field !== undefined) return titleIn(text, end + field.length, lineEnd(text, end + field.length));
  const heading = headings[partitionPoint(headings, ({ start }) => start < from) - 1];
  return heading && from - heading.end <= '\n\n'.length ? heading.visibleText().trim() : '';
}

function idFieldsIn(scan: Scan, blocks: Blocks): Site[] {
  const { text } = scan;
  if (!text.includes('ID:**') && !text.includes('ID**:')) return [];
  return [...text.matchAll(ID_FIELD)].flatMap(({ index: from, 0: label }): Site[] => {
    const start = from + label.length;
    const named = spanAt(blocks.paragraphs, start) && loneIdAt(scan, start);
    // `REQ-UVW-XYZ` shows the form of an ID.
    if (!named || !/\d/.test(named.id) || !matchAt(/`?[ \t]*$/my, text, named.end)) return [];
    const title = titleOf(text, blocks, from, named.end);
    return [{ ...named, kind: 'field', from, to: OPEN_END, titleEnd: named.end, title }];
  });
}

/** Under a heading with an ID, such a field repeats that, or names what a test case is for. */
export function freeIdFields(
  { scan, title }: ParsedDocument,
  { blocks, sites }: NonNullable<ParsedDocument['page']>,
): Site[] {
  const fields = idFieldsIn(scan, blocks);
  if (fields.length === 0) return fields;
  const ownTitle = (from: number, id: string): boolean =>
    from === title?.start && !fields.some((field) => field.id === id);
  const round = enclosing(
    sites.filter(({ kind, bracketed, from, id }) => (kind === 'heading' || bracketed) && !ownTitle(from, id)),
  );
  return fields.filter(({ start }) => round(start).length === 0);
}
