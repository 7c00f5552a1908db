// Where an item's text stands.
import type { Item, Project } from './project.js';
import { type Span, textOf } from './text.js';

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

/** The text of some of an item's stretches, as a person reads it. A record's is its fields, each on a line. */
export function writtenTextOf({ file, id, definition }: Item, extents: readonly Extent[]): string {
  if (file.role.kind === 'document' && file.role.format === 'data')
    return [id, ...Object.entries(definition.fields ?? {}).map(([name, value]) => `${name}: ${value}`)].join('\n');
  return extents.flatMap(({ file: { text }, spans }) => spans.map((span) => textOf(text, span))).join('\n');
}
