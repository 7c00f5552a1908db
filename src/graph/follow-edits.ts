// Most edits leave a document defining the same things in the same order. The catalogue then need not be built again.
import { memoize, unique } from '../model/collections.js';
import { hasLayerTag, titleDefinition } from '../model/documents.js';
import { isDocumentFile, type ProjectFile } from '../model/project.js';
import type { Catalog } from './catalog.js';
import { duplicatesByFile } from './duplicates.js';

/** All that the catalogue's structure depends on. A fact is left out by name, so that a new one counts until it is. */
const shapeOf = memoize(({ path, facts }: ProjectFile): string => {
  const {
    tags,
    definitions,
    title,
    markers,
    hyperlinks,
    suppressions,
    problems,
    flaws,
    traceability,
    outline,
    openFence,
    codeBlocks,
    has,
    looseIds,
    fields,
    ...rest
  } = facts;
  const offsets = definitions.flatMap(({ start, from, to, kind }) => (kind === 'key' ? [start, from, to] : [from]));
  const order = new Map(
    unique([0, title?.start ?? 0, ...offsets])
      .sort((a, b) => a - b)
      .map((offset, index) => [offset, index]),
  );
  return JSON.stringify([
    path,
    rest,
    hasLayerTag(facts),
    // What a document is for goes by its title too.
    title && [title.text, order.get(title.start)],
    definitions.map(({ start, end, from, to, title, parent, ...what }) => [
      what,
      order.get(from),
      // Which of two places is the home of a keyed ID also depends on what they say, and what they lie in.
      what.kind === 'key' && [title, order.get(start), order.get(to), order.get(parent ?? -1)],
    ]),
  ]);
});

function replaceFile({ itemsByFile, documentOfFile, repeats }: Catalog, before: ProjectFile, after: ProjectFile): void {
  // A new list, since what is worked out from the offsets is kept by list.
  const items = [...(itemsByFile.get(before) ?? [])];
  itemsByFile.delete(before);
  itemsByFile.set(after, items);
  const moved = new Map(before.facts.definitions.map((each, index) => [each, after.facts.definitions[index]]));
  for (const item of [...items, ...repeats.map(({ item }) => item).filter(({ file }) => file === before)]) {
    item.file = after;
    item.definition = moved.get(item.definition) ?? titleDefinition({ file: after, id: item.id });
  }
  const document = documentOfFile.get(before);
  if (!document || !isDocumentFile(after)) return;
  documentOfFile.delete(before);
  documentOfFile.set(after, document);
  document.files = document.files.map((file) => (file === before ? after : file));
  if (document.main === before) document.main = after;
}

/** Moves a catalogue on to edited versions of its files, if it can. Each item stays the same object, so links hold. */
export function followEdits(catalog: Catalog, files: readonly ProjectFile[]): boolean {
  if (files.length !== catalog.files.length) return false;
  const edits = catalog.files.flatMap((before, index) =>
    before === files[index] ? [] : { before, after: files[index] as ProjectFile },
  );
  // A field may say whether its item is due.
  if (edits.length > 0 && catalog.profile.stated.some(({ where }) => where)) return false;
  const isTwin = (each: ProjectFile): boolean =>
    catalog.twins.some(({ file, earlier }) => each === file || each === earlier.file);
  if (edits.some(({ before, after }) => shapeOf(before) !== shapeOf(after) || isTwin(before))) return false;
  for (const { before, after } of edits) replaceFile(catalog, before, after);
  catalog.files = files;
  if (edits.length > 0) catalog.duplicatesByFile = duplicatesByFile(files, catalog.twins, catalog.repeats);
  return true;
}
