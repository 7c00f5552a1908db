// Gives an item its fields, in whatever format they were written.
import { plainTextOf } from '../formats/markdown/titles.js';
import { groupBy, memoize, unique } from '../model/collections.js';
import type { FieldSpan } from '../model/facts.js';
import { type Fields, isEvidenceField, plainName } from '../model/fields.js';
import type { Item, ProjectFile } from '../model/project.js';
import { textOf } from '../model/text.js';
import { oneLine } from '../model/words.js';
import { innermostAt } from './owners.js';

export type ItemsByFile = ReadonlyMap<ProjectFile, readonly Item[]>;
type Entry = readonly [name: string, value: string];

const LONGEST_VALUE = 4000;
/** These say what the document is, and nothing of the items in it. */
const OF_THE_DOCUMENT = /^(?:id|title|name|description)$/i;

/** `[a, "b"] # why` in front matter, `'1.0'`, or the `>>>` that opens a text. */
const plainYaml = (value: string): string =>
  value.replace(/ #.*|^\s*\[(?=[^(]*\]\s*$)|\]\s*$|^\s*>+-?\s*$/g, '').replace(/(^\s*|, *)(["'])(.*?)\2/g, '$1$3');

function entryOf({ text }: ProjectFile, span: FieldSpan, isKey: boolean): Entry {
  const cell = textOf(text, span).replace(/^\s*\||(?<!\\)[|·•]\s*$/g, '');
  const written = (isKey ? plainYaml(cell) : cell).replace(/<br ?\/?>/g, ', ');
  // The links of evidence are checked, so they stay whole.
  const value = isEvidenceField(span.name) ? oneLine(written) : plainTextOf(written.slice(0, LONGEST_VALUE));
  return [span.name, value.replace(/[\s*_\\]+$/, '')];
}

/** A row's cells are its own alone. What is in the front matter belongs to no item. */
const spansByOwner = memoize((items: readonly Item[]) =>
  groupBy(items[0]?.file.facts.fields ?? [], ({ start, row, isShared }) => {
    if (isShared) return 'all';
    const owner = innermostAt(items, row ?? start);
    return row === undefined || owner?.definition.start === row ? owner : undefined;
  }),
);

/** A name that stands several times has all its values. */
function joined(entries: readonly Entry[]): Entry[] {
  const filled = entries.filter(([, value]) => value !== '');
  return [...groupBy(filled, ([name]) => plainName(name)).values()].map((same) => [
    same[0]?.[0] ?? '',
    unique(same.map(([, value]) => value)).join(', '),
  ]);
}

/** Its own; then those of the requirement that it is a part of; then those of its file's front matter. */
export function fieldsOf(itemsByFile: ItemsByFile, item: Item): Fields {
  const all = new Map<string, Entry>();
  const add = (entries: readonly Entry[]): void => {
    for (const entry of joined(entries)) if (!all.has(plainName(entry[0]))) all.set(plainName(entry[0]), entry);
  };
  const spansOf = ({ file }: Item, owner: Item | 'all'): FieldSpan[] =>
    spansByOwner(itemsByFile.get(file) ?? []).get(owner) ?? [];
  for (let each: Item | undefined = item; each && (each === item || each.kind !== 'document'); each = each.parent) {
    const { file, definition } = each;
    add(Object.entries(definition.fields ?? {}));
    add(spansOf(each, each).map((span) => entryOf(file, span, definition.declared !== undefined)));
  }
  const shared = spansOf(item, 'all').filter(({ name }) => !OF_THE_DOCUMENT.test(name));
  add(shared.map((span) => entryOf(item.file, span, true)));
  return Object.fromEntries(all.values());
}
