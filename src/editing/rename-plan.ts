// Works out, for one file, which mentions a rename rewrites and which it leaves.
import type { Snapshot } from '../engine/workspace.js';
import { isExampleAt, isInSentenceAt, isQuotedAt } from '../formats/ids/examples.js';
import type { TextEdit } from '../model/edits.js';
import { asEntry, isBareNumber, otherSpellingOf } from '../model/id-lists.js';
import type { Item, Link } from '../model/project.js';
import { contains, lineUpTo, type Span, spanAt } from '../model/text.js';
import { once } from '../support/lazy.js';
import { editableIn } from './editable.js';
import { rewriteRun, spelledLike } from './id-runs.js';
import { looseNumbersIn, spellingFinder } from './leftovers.js';
import type { Meaning } from './mention-meaning.js';
import { mentionsIn, referencesIn } from './mentions.js';
import { pathJudge } from './path-mentions.js';
import type { Moves } from './moves.js';
import type { EditSession } from './session.js';
import { listEverything } from './texts.js';

export interface Renaming {
  newIds: ReadonlyMap<Item, string>;
  /** For a whole document: the new spelling of any ID that lies in it, defined or not. */
  respell?: (id: string, path: string, item: Item | undefined) => string | undefined;
  moves?: Moves;
}

/** A renaming, with what is worked out once for all files. */
interface Job extends Renaming {
  session: EditSession;
  whole: Snapshot;
  findSpellings: (text: string) => Span[];
  judgePath: ReturnType<typeof pathJudge>;
  /** Whether an ID is one of the old ones, in any scope. */
  isOld: (id: string, path: string) => boolean;
}

interface FilePlan {
  edits: TextEdit[];
  /** What may name an old ID, and is not rewritten. */
  left: Span[];
  overruled: Link[];
}

/** In a test's name an ID has no dash or dot, and other numbers may follow it. */
function nameEdit({ tag, target }: Link, { newIds }: Renaming): TextEdit | undefined {
  const renamed = target && newIds.get(target);
  if (!target || renamed === undefined) return undefined;
  const partCount = target.id.match(/[A-Z]+|\d+/gi)?.length ?? 0;
  const last = [...tag.id.matchAll(/[A-Z]+|\d+/gi)][partCount - 1];
  const text = renamed.replace(/[-.]/g, tag.id.includes('_') ? '_' : '');
  return (
    last && { start: tag.start, end: tag.start + last.index + last[0].length, text: spelledLike(tag.id, text, text) }
  );
}

/** A criterion or clause is defined by its label, which is the last part of its ID or the whole of it. */
function labelEdit(item: Item, { newIds }: Renaming): TextEdit | undefined {
  const { start, end } = item.definition;
  const renamed = item.kind === 'document' ? undefined : newIds.get(item);
  const isWhole = end - start >= item.id.length;
  if (renamed === undefined || end === start || (isWhole && !isBareNumber(item.id))) return undefined;
  return { start, end, text: isWhole ? renamed : renamed.replace(/.*[.-]/, '') };
}

function newSpelling({ respell, newIds }: Renaming, id: string, path: string, meaning: Meaning): string {
  if (meaning === 'unsure') return id;
  const mayLieInDocument = !meaning || meaning.kind === 'document' || meaning.document !== undefined;
  const renamed = (mayLieInDocument ? respell?.(id, path, meaning) : undefined) ?? (meaning && newIds.get(meaning));
  if (renamed === undefined) return id;
  const entry = meaning?.definition.entries ? asEntry(id) : undefined;
  if (meaning && entry?.of.toUpperCase() === meaning.id.toUpperCase())
    return spelledLike(entry.of, meaning.id, renamed) + id.slice(entry.of.length);
  return spelledLike(id, meaning?.id ?? id, renamed);
}

/** A comment that gives an example, or describes a test's own data. */
function mayBeAboutData({ tag, file }: Link): boolean {
  if (!tag.inProse || file.role.kind !== 'source') return false;
  if (!tag.bare) return isQuotedAt(file.text, tag.at) || (file.isTest && isInSentenceAt(file.text, tag.at));
  const isPointedAt = /\b(?:see|per) $/i.test(lineUpTo(file.text, tag.start, 8));
  return file.isTest ? !isPointedAt : isExampleAt(file.text, tag.start);
}

export function planFor(job: Job, path: string, text: string, isRewritable: boolean): FilePlan {
  const { project } = job.whole;
  const file = project.fileAt(path);
  const references = referencesIn(project, path);
  const items = file ? project.itemsIn(file) : [];
  const isEditable = once(() => editableIn(job.session, job.whole, path, text));
  const plan: FilePlan = { edits: [], left: [], overruled: [] };
  // What is rewritten, or means another item.
  const settled: Span[] = [];

  for (const { run, qualifier, meanings } of mentionsIn(project, path, text, (id) => job.isOld(id, path))) {
    const asPath = job.judgePath(text, run);
    const isMoved = asPath === 'moves' && run.ids.length === 1;
    const renamed = run.ids.map(({ id }, index) =>
      newSpelling(job, id, path, isMoved ? movedItem(job, id, path) : meanings[index]),
    );
    const changes = run.ids.some(({ id }, index) => id !== renamed[index]);
    const isUnsure = run.ids.some(({ id }, index) => job.isOld(id, path) && typeof meanings[index] !== 'object');
    const links = references.filter(({ tag }) => contains(run, tag.start));
    const mayChange = isRewritable && (asPath !== 'stays' || links.some(({ target }) => target));
    const isAboutData = links.some(mayBeAboutData);
    const isRewritten = changes && mayChange && !isAboutData && isEditable()(run.start);
    if (isRewritten) plan.edits.push(...rewriteRun(run, renamed, qualifier));
    else if (changes || isUnsure) plan.left.push(run);
    if (!isRewritten) plan.overruled.push(...links.filter(({ tag }) => tag.inProse));
    settled.push(run);
  }
  const names = references.filter(({ tag }) => tag.inName);
  plan.edits.push(
    ...items.flatMap((item) => labelEdit(item, job) ?? []),
    ...names.flatMap((link) => nameEdit(link, job) ?? []),
  );

  const known = [...references.flatMap(({ tag, target }) => (target ? [tag] : [])), ...items.map(labelOf)];
  const knownStarts = new Set(known.map(({ start }) => start));
  const ownNumbers = [...job.newIds.keys()].filter((item) => project.specOf(item.file.path) === project.specOf(path));
  const spelled = [
    ...job.findSpellings(text),
    ...looseNumbersIn(
      text,
      ownNumbers.map(({ id }) => id),
    ),
  ];
  const edited = new Set(plan.edits.map(({ start }) => start));
  const left = [...plan.left, ...spelled.filter(({ start }) => !spanAt(settled, start) && !knownStarts.has(start))];
  return { ...plan, left: left.filter(({ start }) => !edited.has(start)) };
}

const labelOf = ({ kind, definition }: Item): Span => (kind === 'document' ? { start: -1, end: -1 } : definition);

/** The folders before a file's name are no qualifier: that the file moves says which item is meant. */
const movedItem = ({ whole, newIds }: Job, id: string, path: string): Item | undefined =>
  whole.project.lookUp(id).find((item) => newIds.has(item)) ?? whole.project.lookUp(id, path)[0];

export function jobFor(session: EditSession, whole: Snapshot, renaming: Renaming): Job {
  const items = [...renaming.newIds.keys()];
  const keys = new Set(items.flatMap(({ key }) => [key, otherSpellingOf(key) ?? key]));
  const lists = new Set(items.flatMap(({ key, definition }) => (definition.entries ? [key] : [])));
  const documents = new Set(items.flatMap(({ kind, key }) => (kind === 'document' ? [key] : [])));
  const { files, folders } = listEverything(session);
  return {
    ...renaming,
    session,
    whole,
    findSpellings: spellingFinder(items.map(({ id }) => id)),
    judgePath: pathJudge([...folders, ...files], renaming.moves ?? new Map()),
    isOld(id, path) {
      const shape = whole.project.schemeAt(path).ids.shapeOf(id);
      const key = shape?.key ?? id;
      return keys.has(key) || lists.has(asEntry(key)?.of ?? '') || documents.has(shape?.documentKey ?? '');
    },
  };
}
