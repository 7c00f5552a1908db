// Where a document's fields stand: after labels, in its front matter, and in the columns of its tables.
import type { ParsedDocument } from '../conventions/convention.js';
import { fieldsIn } from '../formats/fields.js';
import { htmlComments, type TableBlock } from '../formats/markdown/blocks.js';
import { headerOf } from '../formats/markdown/sites.js';
import { partitionPoint } from '../model/collections.js';
import type { Definition, FieldSpan } from '../model/facts.js';
import { byStart, contains, spanAt } from '../model/text.js';

/** The header of a table of attributes, which is no attribute itself. */
const NAMES_COLUMN = /^(?:field|attribute|property|item|key|name|)$/i;
const LONGEST_NAME = 40;

/** A row that defines an ID has a field for each other column. In a table of two columns, any other row is a field. */
function inTable(table: TableBlock, definitions: readonly Definition[], { scan }: ParsedDocument): FieldSpan[] {
  const header = headerOf(table);
  const opensWithId = (name: string): boolean => scan.scheme.ids.read(name, 0) !== undefined;
  return table.rows.flatMap((row) => {
    const own = definitions[partitionPoint(definitions, ({ start }) => start < row.start)];
    if (own?.from === row.start) {
      return row.cells().flatMap((cell, column) => {
        const name = header[column];
        return name && !contains(cell, own.start) ? { name, start: cell.start, end: cell.end, row: own.start } : [];
      });
    }
    const value = header.length === 2 ? row.cells()[1] : undefined;
    const name = value && row.cells()[0]?.visibleText().trim().replace(/:$/, '');
    if (!value || !name || name.length > LONGEST_NAME || NAMES_COLUMN.test(name) || opensWithId(name)) return [];
    return { name, start: value.start, end: value.end };
  });
}

/** A record has its fields with it, so data gives none here. */
export function fieldSpansOf(definitions: readonly Definition[], document: ParsedDocument): FieldSpan[] {
  const { scan, page, markdown, role } = document;
  if ((definitions.length === 0 && !role.name) || definitions.some(({ fields }) => fields)) return [];
  const { text, scheme } = scan;
  const matter = markdown?.frontMatter;
  const shared = matter ? fieldsIn(text.slice(0, matter.end), true) : [];
  // A notation's items have keys, and may stand in a fence.
  const hasKeys = !page || definitions.some(({ declared }) => declared);
  const examples = hasKeys ? [] : [...page.blocks.fences, ...htmlComments(page.blocks, text)].sort(byStart);
  const labelled = fieldsIn(text, hasKeys).filter(
    ({ name, start }) => start >= (matter?.end ?? 0) && !spanAt(examples, start) && !scheme.ids.occursIn(name),
  );
  return [
    ...shared.map((field): FieldSpan => ({ ...field, isShared: true })),
    ...labelled,
    ...(page?.blocks.tables.flatMap((table) => inTable(table, definitions, document)) ?? []),
  ].sort(byStart);
}
