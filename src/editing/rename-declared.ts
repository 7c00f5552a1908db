// Renames an item of another tool's notation. Its ID may have any shape, so it is found by its exact spelling.
import type { Snapshot } from '../engine/workspace.js';
import { textAt } from '../files/text-file.js';
import { disjoint } from '../model/edits.js';
import type { Item } from '../model/project.js';
import { escapeRegExp, LineIndex, type Span } from '../model/text.js';
import { editableIn, searchedPaths, type Leftover } from './references.js';
import { refuse } from './refusals.js';
import type { EditSession } from './session.js';

const VALID_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.~+-]*$/u;

/** Where an ID stands whole. A dot after it may lead to one of its parts. */
function occurrences(text: string, id: string): Span[] {
  const whole = new RegExp(
    String.raw`(?<![\p{L}\p{N}_~.-])${escapeRegExp(id)}(?![\p{L}\p{N}_~+]|[-.][\p{L}\p{N}])`,
    'gu',
  );
  return text.includes(id)
    ? Array.from(text.matchAll(whole), ({ index }) => ({ start: index, end: index + id.length }))
    : [];
}

function editsIn(session: EditSession, { project }: Snapshot, path: string, text: string, item: Item): Span[] {
  const file = project.fileAt(path);
  const links = file ? [...project.linksIn(file), ...project.mentionsIn(file)] : [];
  const own = links.filter(({ target }) => target === item).map(({ tag }) => tag);
  // A range or a short list does not spell it out.
  const spelled = own.filter(({ start }) => text.startsWith(item.id, start));
  const spans = spelled.map(({ start }) => ({ start, end: start + item.id.length }));
  if (file === item.file)
    spans.push(...occurrences(text, item.id).filter(({ start }) => start === item.definition.start));
  // In prose, a single word may be anything.
  if (project.lookUp(item.id).length > 1 || !/[\d_.~-]/.test(item.id)) return spans;
  const others = new Set(links.map(({ tag }) => tag.start));
  const inProse = occurrences(text, item.id).filter(({ start }) => !others.has(start));
  const isEditable = inProse.length > 0 ? editableIn(session, path, text, file) : undefined;
  return [...spans, ...inProse.filter(({ start }) => isEditable?.(start))];
}

export function renameDeclared(session: EditSession, whole: Snapshot, item: Item, newId: string): void {
  if (!VALID_NAME.test(newId)) refuse(`"${newId}" is not a valid ID.`);
  for (const path of searchedPaths(whole)) {
    const text = textAt(session.draft, path) ?? '';
    const edits = editsIn(session, whole, path, text, item).map((span) => ({ ...span, text: newId }));
    if (edits.length > 0) session.draft.edit(path, disjoint(edits));
  }
  session.noteRenames(whole.project.items, (each) => (each === item ? newId : undefined));
}

export function leftoversOfName(session: EditSession, after: Snapshot, { id }: Item): Leftover[] {
  return searchedPaths(after).flatMap((path) => {
    const text = textAt(session.draft, path) ?? '';
    const left = occurrences(text, id);
    const lines = left.length > 0 ? new LineIndex(text) : undefined;
    return left.map(({ start }) => ({ path, line: lines?.positionOf(start).line ?? 1, text: id }));
  });
}
