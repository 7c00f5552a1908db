// Renumbers one of two definitions of an ID. The other, and every mention that is not known to mean this one, are hidden
// in the draft while an ordinary rename runs, and are then put back.
import { formatLock, LOCK_FILE } from '../engine/lock.js';
import type { Snapshot } from '../engine/workspace.js';
import { History } from '../files/git-blame.js';
import { textAt } from '../files/text-file.js';
import { unique } from '../model/collections.js';
import { stillSays } from '../model/drift.js';
import { insertAt } from '../model/edits.js';
import { folderOf, isWithin, nameOf } from '../model/paths.js';
import { findItem, type Item, locationOf, type Project, qualifiedId } from '../model/project.js';
import { lineAt, lineUpTo, textOf } from '../model/text.js';
import { listOf } from '../model/words.js';
import { type Defined, rivalAt } from './collision-history.js';
import { type Leftover, spellingFinder } from './leftovers.js';
import { referencesIn } from './mentions.js';
import { refuse } from './refusals.js';
import { type RenameOutcome, renameInDraft } from './rename.js';
import { otherDefinitionsOf } from './second-definition.js';
import type { EditSession } from './session.js';
import { rewritablePaths } from './texts.js';

/** Put after an ID's first character, it makes a word that nothing reads. Every encoding can hold it. */
const MASK = 'xqhiddenqx';

interface Collision {
  item: Item;
  chosen: Defined;
  others: Defined[];
}

function collisionAt(project: Project, id: string, path: string, line: number): Collision {
  const [near] = id.includes('/') ? [] : project.lookUp(id, path);
  const item = near ?? findItem(project, id);
  const all = [item, ...otherDefinitionsOf(project, item)];
  if (all.length === 1) refuse(`${item.id} is defined only once, at ${locationOf(item)}. Leave out --at.`);
  const lineOf = ({ file }: Defined, offset: number): number => file.lines.positionOf(offset).line;
  const chosen = all.findLast(
    (each) =>
      each.file.path === path &&
      (item.kind === 'document' ||
        (lineOf(each, each.definition.from) <= line && line <= lineOf(each, each.definition.to - 1))),
  );
  if (!chosen) refuse(`${item.id} is not defined there, but at ${listOf(all.map(locationOf))}.`);
  const isOther = (each: Defined): boolean => (item.kind === 'document' ? each.file !== chosen.file : each !== chosen);
  return { item, chosen, others: all.filter(isOther) };
}

/** A document with a folder of its own has all that is in it. */
function holds({ item }: Collision, { file, definition }: Defined, path: string, offset: number): boolean {
  if (item.kind !== 'document') return file.path === path && definition.from <= offset && offset < definition.to;
  const folder = folderOf(file.path);
  return file.path === path || (nameOf(folder).startsWith(item.id) && isWithin(folder, path));
}

/** Where a file names the ID or one of its parts, outside the paths of links, which follow their files. */
function offsetsIn(project: Project, { item }: Collision, path: string, text: string): number[] {
  const isOfIt = (each: Item | undefined): boolean => each !== undefined && (each === item || isOfIt(each.parent));
  const tagged = referencesIn(project, path).flatMap(({ tag, target }) => (isOfIt(target) ? tag.start : []));
  const spelled = spellingFinder([item.id])(text).map(({ start }) => start);
  const own = project.fileAt(path)?.facts.definitions.flatMap(({ id, start }) => (id === item.id ? start : [])) ?? [];
  return unique([...tagged, ...spelled, ...own]).filter((start) => !/\]\([^)\s#]*$/.test(lineUpTo(text, start, 400)));
}

/** Hides what is not the chosen definition's, and returns the mentions that could be either's. */
function hideOthers(session: EditSession, whole: Snapshot, collision: Collision, history: History): Leftover[] {
  const { chosen, others } = collision;
  const rivalOf = rivalAt(whole, history, [chosen, ...others]);
  const unsure: Leftover[] = [];
  for (const path of rewritablePaths(whole)) {
    const text = textAt(session.draft, path) ?? '';
    const offsets = offsetsIn(whole.project, collision, path, text);
    if (offsets.length === 0) continue;
    const authorOf = history.authorsOf(path, text);
    const hidden = offsets.filter((offset) => {
      const line = text.slice(0, offset).split('\n').length;
      const commit = authorOf(line);
      const owner =
        [chosen, ...others].find((each) => holds(collision, each, path, offset)) ?? (commit && rivalOf(commit));
      const isListed = unsure.some((each) => each.path === path && each.line === line);
      if (!owner && !isListed)
        unsure.push({ path, line, text: textOf(text, lineAt(text, offset)).trim().slice(0, 120) });
      return owner !== chosen;
    });
    session.draft.edit(
      path,
      hidden.map((offset) => insertAt(offset + 1, MASK)),
    );
  }
  return unsure;
}

function unhide({ draft }: EditSession): void {
  for (const { to } of draft.changes()) {
    const found = [...(textAt(draft, to.path) ?? '').matchAll(new RegExp(MASK, 'g'))];
    draft.edit(
      to.path,
      found.map(({ index }) => ({ start: index, end: index + MASK.length, text: '' })),
    );
  }
}

/** The lock's hash goes with the text that it was made from. */
function carryHash(session: EditSession, alone: Project, item: Item, newId: string): void {
  const lock = session.workspace.lock();
  const hash = lock?.accepted.get(qualifiedId(item));
  if (!lock || !stillSays(alone, item, hash)) return;
  const after = session.readWhole().project;
  const renamed = after.lookUp(newId, session.pathNow(item.file.path))[0];
  if (!renamed) return;
  const accepted = new Map(lock.accepted).set(qualifiedId(renamed), after.hashOf(renamed, hash));
  accepted.delete(qualifiedId(item));
  session.draft.write(LOCK_FILE, formatLock({ ...lock, accepted }));
}

export function renameDuplicate(
  session: EditSession,
  oldId: string,
  newId: string,
  at: { path: string; line: number },
): RenameOutcome & { unsure: Leftover[]; doubt: string | undefined } {
  const whole = session.readWhole();
  const collision = collisionAt(whole.project, oldId, at.path, at.line);
  const history = new History(session.workspace.root);
  const unsure = hideOthers(session, whole, collision, history);
  // A document is known by its file's name.
  const twins =
    collision.item.kind === 'document'
      ? whole.stored.filter(({ path }) => collision.others.some((each) => holds(collision, each, path, 0)))
      : [];
  twins.forEach(({ path }, index) => session.draft.move(path, `${MASK}${index}`));

  const alone = session.readWhole().project;
  const item = alone
    .lookUp(oldId, at.path)
    .find(({ file }) => holds(collision, collision.chosen, file.path, collision.chosen.definition.start));
  if (!item) refuse(`Without its twin, ${oldId} would not be defined there, so renumber it by hand.`);
  const { left, captured } = renameInDraft(session, qualifiedId(item), newId);
  twins.forEach(({ path }, index) => session.draft.move(`${MASK}${index}`, path));
  unhide(session);
  carryHash(session, alone, item, newId);

  const doubt =
    unsure.length > 0 && history.gap
      ? `${history.gap}, so it is not known which of the two some tags meant.`
      : undefined;
  const isShown = ({ path }: Leftover): boolean =>
    !path.includes(MASK) && !twins.some((twin) => path.startsWith(twin.path));
  const listed = left.filter(isShown).map((each) => ({ ...each, text: each.text.replaceAll(MASK, '') }));
  return {
    left: listed,
    captured,
    unsure: unsure.map((each) => ({ ...each, path: session.pathNow(each.path) })),
    doubt,
  };
}
