// Facts as one line of JSON, for the cache and for passing between threads. The common tags and definitions are
// written as rows, which takes half the time to parse that objects do.
import type { Definition, FileFacts, Tag } from '../model/facts.js';

type TagRow = [kind: Tag['kind'], id: string, at: number, start: number, layer?: string];
type DefinitionRow = [id: string, title: string, start: number, from: number, to: number];
type Packed = Omit<FileFacts, 'tags' | 'definitions'> & {
  tags: (Tag | TagRow)[];
  definitions: (Definition | DefinitionRow)[];
};

const isWrittenOut = ({ id, start, end }: Tag | Definition): boolean => end === start + id.length;

function packTag(tag: Tag): Tag | TagRow {
  const { kind, id, at, start, layer } = tag;
  if (!isWrittenOut(tag) || Object.keys(tag).length !== (layer === undefined ? 5 : 6)) return tag;
  return layer === undefined ? [kind, id, at, start] : [kind, id, at, start, layer];
}

function packDefinition(definition: Definition): Definition | DefinitionRow {
  const { id, kind, form, title, start, from, to } = definition;
  const isPlain =
    kind === 'element' && form === 'declaration' && isWrittenOut(definition) && Object.keys(definition).length === 8;
  return isPlain ? [id, title, start, from, to] : definition;
}

export const packFacts = (facts: FileFacts): string =>
  JSON.stringify({ ...facts, tags: facts.tags.map(packTag), definitions: facts.definitions.map(packDefinition) });

function unpackTag(row: Tag | TagRow): Tag {
  if (!Array.isArray(row)) return row;
  const { 0: kind, 1: id, 2: at, 3: start, 4: layer } = row;
  return layer === undefined
    ? { kind, id, at, start, end: start + id.length }
    : { kind, id, at, start, end: start + id.length, layer };
}

function unpackDefinition(row: Definition | DefinitionRow): Definition {
  if (!Array.isArray(row)) return row;
  const { 0: id, 1: title, 2: start, 3: from, 4: to } = row;
  return { id, kind: 'element', form: 'declaration', title, start, end: start + id.length, from, to };
}

export function unpackFacts(line: string): FileFacts {
  const packed = JSON.parse(line) as Packed;
  return Object.assign(packed, {
    tags: packed.tags.map(unpackTag),
    definitions: packed.definitions.map(unpackDefinition),
  });
}
