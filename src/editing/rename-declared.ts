// Renames an item of another tool's notation. Its ID may have any shape, so it is found by its exact spelling.
import type { Snapshot } from '../engine/workspace.js';
import { textAt } from '../files/text-file.js';
import { disjoint } from '../model/edits.js';
import type { Item } from '../model/project.js';
import { escapeRegExp, type Span } from '../model/text.js';
import { editableIn } from './editable.js';
import { watchLeftovers } from './leftovers.js';
import { qualifiedItems, qualifierBefore } from './mention-meaning.js';
import { referencesIn } from './mentions.js';
import type { Renamed } from './references.js';
import { refuse } from './refusals.js';
import type { EditSession } from './session.js';
import { rewritablePaths } from './texts.js';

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

function editsIn(session: EditSession, whole: Snapshot, path: string, text: string, item: Item): Span[] {
  const { project } = whole;
  const file = project.fileAt(path);
  const links = referencesIn(project, path);
  const own = links.filter(({ target }) => target === item).map(({ tag }) => tag);
  // A range or a short list does not spell it out.
  const spelled = own.filter(({ start }) => text.startsWith(item.id, start));
  const spans = spelled.map(({ start }) => ({ start, end: start + item.id.length }));
  if (file === item.file)
    spans.push(...occurrences(text, item.id).filter(({ start }) => start === item.definition.start));
  // In prose, a single word may be anything.
  if (project.lookUp(item.id).length > 1 || !/[\d_.~-]/.test(item.id)) return spans;
  const others = new Set(links.map(({ tag }) => tag.start));
  const meansItem = (start: number): boolean => {
    const qualifier = qualifierBefore(text, start);
    return qualifier === undefined || qualifiedItems(project, qualifier, item.id).includes(item);
  };
  const inProse = occurrences(text, item.id).filter(({ start }) => !others.has(start) && meansItem(start));
  const isEditable = inProse.length > 0 ? editableIn(session, whole, path, text) : undefined;
  return [...spans, ...inProse.filter(({ start }) => isEditable?.(start))];
}

/** Also where it opens a file's name or the ID of a part. */
function looseOccurrences(text: string, id: string): Span[] {
  const loose = new RegExp(String.raw`(?<![\p{L}\p{N}])${escapeRegExp(id)}(?![\p{L}\p{N}])`, 'gu');
  return Array.from(text.matchAll(loose), ({ index }) => ({ start: index, end: index + id.length }));
}

export function renameDeclared(session: EditSession, whole: Snapshot, item: Item, newId: string): Renamed {
  if (!VALID_NAME.test(newId)) refuse(`"${newId}" is not a valid ID.`);
  const { project } = whole;
  const changing = new Map(
    rewritablePaths(whole).map((path) => [
      path,
      editsIn(session, whole, path, textAt(session.draft, path) ?? '', item),
    ]),
  );
  const leftIn = (path: string, text: string): Span[] => {
    const ofOthers = referencesIn(project, path).flatMap(({ tag, target }) => (target && target !== item ? [tag] : []));
    const homes = project.fileAt(path)?.facts.definitions ?? [];
    const settled = new Set([...(changing.get(path) ?? []), ...ofOthers, ...homes].map(({ start }) => start));
    return looseOccurrences(text, item.id).filter(({ start }) => !settled.has(start));
  };
  const leftovers = watchLeftovers(session, leftIn, (name) => looseOccurrences(name, item.id));
  for (const [path, spans] of changing)
    session.draft.edit(path, disjoint(spans.map((span) => ({ ...span, text: newId }))));
  session.noteRenames(project.items, (each) => (each === item ? newId : undefined));
  return { left: leftovers(), overruled: [] };
}
