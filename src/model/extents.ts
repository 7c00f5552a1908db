// Where an item's text stands.
import type { Item, Project } from './project.js';
import type { Span } from './text.js';

const filesOf = (item: Item): readonly Item['file'][] =>
  item.kind === 'document' ? (item.document?.files ?? [item.file]) : [item.file];

function extentOf({ definition }: Item): { from: number; to: number } {
  const statement = definition.declared?.statement;
  return statement ? { from: statement.start, to: statement.end } : definition;
}

/** The stretches of one file that belong to an item. */
export interface Extent {
  file: Item['file'];
  spans: Span[];
}

/** With all that is nested in it. */
export function extentsOf(item: Item): Extent[] {
  const { from, to } = extentOf(item);
  return filesOf(item).map((file) => ({ file, spans: [{ start: from, end: to }] }));
}

/** Without the items that are nested in it. */
export function ownExtentsOf(project: Project, item: Item): Extent[] {
  const { from, to } = extentOf(item);
  return filesOf(item).map((file) => {
    const spans: Span[] = [];
    let at = from;
    const items = project.itemsIn(file);
    for (let index = items.indexOf(item) + 1, inner; (inner = items[index]?.definition) && inner.from < to; index++) {
      spans.push({ start: at, end: Math.max(at, inner.from) });
      at = Math.max(at, inner.to);
    }
    return { file, spans: [...spans, { start: at, end: to }] };
  });
}
