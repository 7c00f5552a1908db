// Facts as one line of JSON, for the cache and for passing between threads. The common tags and definitions are
// written as runs of cells in one list, which is far quicker to parse than objects are.
import type { Definition, FileFacts, Tag, TagKind } from '../model/facts.js';

type Cells<Whole> = (Whole | string | number)[];
type Packed = Omit<FileFacts, 'tags' | 'definitions'> & {
  tags: Cells<Tag>;
  definitions: Cells<Definition>;
};

const isWrittenOut = ({ id, start, end }: Tag | Definition): boolean => end === start + id.length;

function packTags(tags: readonly Tag[]): Cells<Tag> {
  const cells: Cells<Tag> = [];
  for (const tag of tags) {
    const { kind, id, at, start, layer } = tag;
    const keys = isWrittenOut(tag) ? Object.keys(tag).length : 0;
    if (keys === 5) cells.push(id, at, start, kind);
    else if (keys === 6 && kind === 'layer' && layer !== undefined) cells.push(at, start, id, layer);
    else cells.push(tag);
  }
  return cells;
}

function packDefinitions(definitions: readonly Definition[]): Cells<Definition> {
  const cells: Cells<Definition> = [];
  for (const definition of definitions) {
    const { id, kind, form, title, start, from, to } = definition;
    const isPlain =
      kind === 'element' && form === 'declaration' && isWrittenOut(definition) && Object.keys(definition).length === 8;
    if (isPlain) cells.push(id, title, start, from, to);
    else cells.push(definition);
  }
  return cells;
}

export const packFacts = (facts: FileFacts): string =>
  JSON.stringify({ ...facts, tags: packTags(facts.tags), definitions: packDefinitions(facts.definitions) });

/** The type of a run's first cell says which layout it has. */
function unpackTags(cells: Cells<Tag>): Tag[] {
  const tags: Tag[] = [];
  for (let next = 0; next < cells.length;) {
    const first = cells[next++] as Tag | string | number;
    if (typeof first === 'object') tags.push(first);
    else if (typeof first === 'string') {
      const at = cells[next++] as number;
      const start = cells[next++] as number;
      tags.push({ kind: cells[next++] as TagKind, id: first, at, start, end: start + first.length });
    } else {
      const start = cells[next++] as number;
      const id = cells[next++] as string;
      tags.push({ kind: 'layer', id, at: first, start, end: start + id.length, layer: cells[next++] as string });
    }
  }
  return tags;
}

function unpackDefinitions(cells: Cells<Definition>): Definition[] {
  const definitions: Definition[] = [];
  for (let next = 0; next < cells.length;) {
    const id = cells[next++] as Definition | string;
    if (typeof id === 'object') {
      definitions.push(id);
      continue;
    }
    const title = cells[next++] as string;
    const start = cells[next++] as number;
    const from = cells[next++] as number;
    const to = cells[next++] as number;
    definitions.push({ id, kind: 'element', form: 'declaration', title, start, end: start + id.length, from, to });
  }
  return definitions;
}

export function unpackFacts(line: string): FileFacts {
  const packed = JSON.parse(line) as Packed;
  return Object.assign(packed, { tags: unpackTags(packed.tags), definitions: unpackDefinitions(packed.definitions) });
}
