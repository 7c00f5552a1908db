import { memoize, unique } from '../model/collections.js';
import type { DocumentFile } from '../model/project.js';
import { hasLayerTag } from './documents.js';

/** All that the catalogue's structure depends on. A fact is left out by name, so that a new one counts until it is. */
const shapeOf = memoize(({ path, facts }: DocumentFile): string => {
  const { tags, definitions, title, markers, hyperlinks, suppressions, problems, traceability, outline, ...rest } =
    facts;
  const starts = unique([0, title?.start ?? 0, ...definitions.map(({ from }) => from)]).sort((a, b) => a - b);
  const order = new Map(starts.map((start, index) => [start, index]));
  return JSON.stringify([
    path,
    rest,
    hasLayerTag(facts),
    title && order.get(title.start),
    definitions.map(({ start, end, from, to, title, ...what }) => [what, order.get(from)]),
  ]);
});

/** Whether two versions of a file define the same things in the same order, as they do after most edits. */
export const haveSameShape = (before: DocumentFile, after: DocumentFile): boolean => shapeOf(before) === shapeOf(after);
