// The links between a page's items: in their fields and columns, and in the rows of a matrix.
import type { ListedId } from '../../formats/ids/id-run.js';
import type { Scan } from '../../formats/ids/scan.js';
import type { Blocks, TableBlock } from '../../formats/markdown/blocks.js';
import { headerOf } from '../../formats/markdown/sites.js';
import { partitionPoint } from '../../model/collections.js';
import type { Definition, Tag, TagField } from '../../model/facts.js';
import { stemOf } from '../../model/paths.js';
import { contains } from '../../model/text.js';
import { once } from '../../support/lazy.js';
import type { ParsedDocument } from '../convention.js';
import { idsInValue, isParentLabel, MATRIX_NAME, parentsInValue } from '../field-links.js';
import { addTags } from './add-tags.js';

class LinkWriter {
  readonly #scan: Scan;
  /** A keyword such as `Verifies:` has made its tags already. */
  readonly #known: () => Map<number, Tag>;
  readonly #defining: () => ReadonlySet<number>;

  constructor(scan: Scan, definitions: readonly Definition[]) {
    this.#scan = scan;
    this.#known = once(() => new Map(scan.tags.map((tag) => [tag.start, tag])));
    this.#defining = once(() => new Set(definitions.map(({ start }) => start)));
  }

  add(named: readonly ListedId[], field: TagField): void {
    // An element of a layered document has tags of its own.
    const ids = named.filter(({ id }) => !this.#scan.scheme.ids.isElement(id));
    if (ids.length === 0) return;
    const [scan, known] = [this.#scan, this.#known()];
    const isParent = isParentLabel(field.name);
    const first = scan.tags.length;
    const fresh = ids.filter(({ start }) => !known.has(start));
    addTags(scan.region('document', { start: 0, end: 0 }), fresh, {
      kind: isParent ? 'cites' : 'related',
      at: ids[0]?.start ?? 0,
      bare: true,
    });
    const earlier = ids.flatMap(({ start }) => known.get(start) ?? []);
    for (const tag of isParent ? earlier.filter(({ inProse }) => inProse) : []) {
      tag.bare = true;
      delete tag.inProse;
    }
    for (const tag of [...earlier, ...scan.tags.slice(first)]) {
      known.set(tag.start, tag);
      tag.field ??= field;
      if (isParent) tag.isParent = true;
      // Below a label, `- AC-1: …` may as well define its ID.
      if (this.#defining().has(tag.start)) tag.inProse = true;
    }
  }
}

function isMatrix({ path, title }: ParsedDocument, { headings }: Blocks, table: TableBlock): boolean {
  const above = headings[partitionPoint(headings, ({ start }) => start < table.start) - 1];
  return [stemOf(path), title?.text, above?.visibleText()].some((name) => MATRIX_NAME.test(name ?? ''));
}

/** A row links its first ID with those in its other cells. */
function readRows(table: TableBlock, keys: readonly Definition[], document: ParsedDocument, writer: LinkWriter): void {
  const { scan, page } = document;
  if (!scan.scheme.ids.occursIn(scan.text.slice(table.start, table.end))) return;
  const header = once(() => headerOf(table));
  const inMatrix = once(() => page !== undefined && isMatrix(document, page.blocks, table));
  for (const row of table.rows.slice(1)) {
    if (scan.scheme.ids.startsIn(scan.text.slice(row.start, row.end)).length < 2) continue;
    const first = keys[partitionPoint(keys, ({ start }) => start < row.start)];
    const own = first?.from === row.start && !first.inRange ? first : undefined;
    const columns = row.cells().flatMap((cell, column) => {
      if (own && contains(cell, own.start)) return [];
      const name = header()[column] ?? '';
      const ids = (isParentLabel(name) ? parentsInValue : idsInValue)(scan, cell);
      return ids.length > 0 ? { name, ids } : [];
    });
    if (!own && columns.length < 2) continue;
    for (const { name, ids } of columns)
      writer.add(ids, { name, row: own?.start ?? row.start, ...(inMatrix() && { inMatrix: true }) });
  }
}

export function readLinks(keys: readonly Definition[], document: ParsedDocument): void {
  const { scan, page } = document;
  const writer = new LinkWriter(scan, keys);
  for (const field of keys.length > 0 ? scan.fields : []) {
    const { name, row } = field;
    if (row === undefined) writer.add((isParentLabel(name) ? parentsInValue : idsInValue)(scan, field), { name });
  }
  for (const table of page?.blocks.tables ?? []) readRows(table, keys, document, writer);
}
