// Finds the records in JSON or YAML: each map with an ID in a field, and each key that is an ID.
import { membersOf, rangeOf, scalarOf, scalarText, type YamlMap, type YamlNode } from '../yaml/nodes.js';
import { idNameOf, idRankOf, namesParents, recordOf } from './columns.js';
import type { Cell, Field, IdReader, Records, Row } from './record.js';

const isMap = (node: YamlNode): node is YamlMap => node.kind === 'map';

const cellsOf = (node: YamlNode | undefined): Cell[] =>
  node?.kind === 'list' ? node.items.flatMap(cellsOf) : [scalarOf(node) ?? []].flat();

const mapsOf = (node: YamlNode | undefined): YamlMap[] =>
  node?.kind === 'list' ? node.items.flatMap(mapsOf) : membersOf(node).filter(isMap);

function rowOf({ start, end, pairs }: YamlMap): Row {
  const fields = pairs.map(({ key, value }) => ({ name: scalarText(key) ?? '', cells: cellsOf(value) }));
  return { start, end, fields: fields.filter(({ cells }) => cells.length > 0) };
}

/** The fields that a record has so far, and the keys that lead from it to what is being read. */
interface Owner {
  fields: Field[];
  prefix: string;
}

class TreeReader {
  readonly found: Records = { records: [], unnamed: [] };
  readonly #readId: IdReader;

  constructor(readId: IdReader) {
    this.#readId = readId;
  }

  /** The maps of a list are the rows of a table. What is no record of its own belongs to the one round it. */
  read(node: YamlNode | undefined, headings: string[], owner?: Owner): void {
    const maps = mapsOf(node);
    const rows = maps.map(rowOf);
    const idName = this.#idNameOf(rows, headings, node?.kind === 'list' && !owner);
    maps.forEach((map, index) => {
      const row = rows[index] as Row;
      const record = idName === undefined ? undefined : recordOf(row, idName, headings, this.#readId);
      if (record) this.found.records.push(record);
      else if (idName !== undefined) this.found.unnamed.push(row);
      this.#readInside(map, headings, record ? { fields: record.fields, prefix: '' } : owner, record !== undefined);
    });
  }

  /** A lone map, and one inside a record, must call its ID so: `{ "target": "FR-1" }` only points at one. */
  #idNameOf(rows: readonly Row[], headings: readonly string[], isTable: boolean): string | undefined {
    const name = namesParents(headings.at(-1) ?? '') ? undefined : idNameOf(rows, this.#readId);
    return name !== undefined && (isTable || idRankOf(name) > 0) ? name : undefined;
  }

  #readInside({ pairs }: YamlMap, headings: string[], owner: Owner | undefined, hasItsValues: boolean): void {
    for (const { key, value } of pairs) {
      const name = scalarText(key) ?? '';
      const id = namesParents(headings.at(-1) ?? '') ? undefined : this.#readId(name);
      const cells = cellsOf(value);
      if (id !== undefined && !hasItsValues) {
        this.#readKeyed({ ...(scalarOf(key) as Cell), text: id }, rangeOf(key).start, value, headings);
        continue;
      }
      if (owner && !hasItsValues && cells.length > 0) owner.fields.push({ name: owner.prefix + name, cells });
      this.read(value, [...headings, name], owner && { fields: owner.fields, prefix: `${owner.prefix}${name}.` });
    }
  }

  #readKeyed(id: Cell, start: number, value: YamlNode | undefined, headings: string[]): void {
    const cells = cellsOf(value);
    const fields = cells.length > 0 ? [{ name: value?.kind === 'scalar' ? 'text' : 'items', cells }] : [];
    this.found.records.push({ start, end: Math.max(id.end, rangeOf(value).end), id, headings, fields });
    if (value?.kind !== 'map') return this.read(value, headings, { fields, prefix: '' });
    // Its body may give the ID again.
    const pairs = value.pairs.filter((pair) => scalarText(pair.value) !== id.text);
    this.#readInside({ ...value, pairs }, headings, { fields, prefix: '' }, false);
  }
}

/** A YAML file may hold several documents. */
export function recordsOfTrees(roots: readonly (YamlNode | undefined)[], readId: IdReader): Records {
  const reader = new TreeReader(readId);
  for (const root of roots) reader.read(root, []);
  return reader.found;
}
