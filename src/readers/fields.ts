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
  const fields: FieldSpan[] = [];
  for (const row of table.rows) {
    const own = definitions[partitionPoint(definitions, ({ start }) => start < row.start)];
    if (own?.from === row.start) {
      row.cells().forEach(({ start, end }, column) => {
        const name = header[column];
        if (name && !contains({ start, end }, own.start)) fields.push({ name, start, end, row: own.start });
      });
    } else if (header.length === 2) {
      const [label, value] = row.cells();
      const name = label?.visibleText().trim().replace(/:$/, '');
      if (!value || !name || name.length > LONGEST_NAME || NAMES_COLUMN.test(name) || opensWithId(name)) continue;
      fields.push({ name, start: value.start, end: value.end });
    }
  }
  return fields;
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
  const fields: FieldSpan[] = [...shared.map((field): FieldSpan => ({ ...field, isShared: true })), ...labelled];
  for (const table of page?.blocks.tables ?? [])
    for (const field of inTable(table, definitions, document)) fields.push(field);
  return fields.sort(byStart);
}
