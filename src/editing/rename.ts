import { isPlaceholderId } from '../formats/ids/grammar.js';
import { whyReadOnly } from '../model/data-formats.js';
import { childOf, folderOf, nameOf } from '../model/paths.js';
import { isExternal, findItem, type Item, type Link, localId, locationOf, type Project } from '../model/project.js';
import type { IdShape } from '../model/scheme.js';
import { capturedTags } from './captures.js';
import { counterparts, ownIdNow } from './counterparts.js';
import { documentRenaming, misfitInDocument } from './layered/rename-document.js';
import type { Leftover } from './leftovers.js';
import { testFileMoves } from './named-tests.js';
import { renameItems } from './references.js';
import { assertEditable, refuse } from './refusals.js';
import { renameDeclared } from './rename-declared.js';
import type { Renaming } from './rename-plan.js';
import { otherDefinitionsOf } from './second-definition.js';
import type { EditSession } from './session.js';
import { carryStoredFiles } from './stored-files.js';

export interface RenameOutcome {
  /** What may still name the old ID. */
  left: Leftover[];
  /** The tags that named the new ID before, and now count for the item. */
  captured: Leftover[];
}

/** The item and the children whose IDs start with its own. */
function familyRenaming(session: EditSession, project: Project, item: Item, newId: string): Renaming {
  const newIds = new Map([[item, newId]]);
  for (const [parent, renamed] of newIds) {
    for (const child of project.childrenOf(parent))
      if (child.id.startsWith(parent.id)) newIds.set(child, renamed + child.id.slice(parent.id.length));
  }
  // A file that is named after the ID follows it.
  const { path } = item.file;
  const isNamedAfter = item.definition.namesFile && nameOf(path).startsWith(item.id);
  const moves = new Map(testFileMoves(session, project, item, newId));
  if (isNamedAfter) moves.set(path, childOf(folderOf(path), newId + nameOf(path).slice(item.id.length)));
  return { newIds, moves };
}

function assertFits(project: Project, item: Item, newId: string, shape: IdShape | undefined): void {
  if (isExternal(item.file))
    refuse(`${item.id} is defined in ${item.file.path}, which is not this project's to change.`);
  // Its definition, and every link to it, would have to change there.
  for (const { path } of [item.file, ...project.linksTo(item).map(({ file }) => file)]) {
    const cause = whyReadOnly(path);
    if (cause !== undefined) refuse(`${item.id} stands in ${path}, and ${cause}.`);
  }
  const misfit = shape && !item.definition.declared && misfitInDocument(project, item, newId, shape);
  if (misfit) refuse(misfit);

  const sameScope = (other: Item): boolean =>
    other.namespace === item.namespace &&
    (item.kind !== 'key' || localId(other).replace(/[^/]*$/, item.id) === localId(item));
  const taken = project.lookUp(newId).find((other) => other !== item && sameScope(other));
  if (taken || newId === item.id) refuse(`${newId} is taken, at ${locationOf(taken ?? item)}.`);
}

/** The safety net: every ID must still be defined, and be cited by as many tags as before. */
function assertGraphKept(session: EditSession, before: Project, after: Project, overruled: readonly Link[]): void {
  for (const [item, same] of counterparts(session, before, after)) {
    const id = ownIdNow(session, item);
    const cause =
      (item.definition.hasOwnPrefix ?? item.series.source === 'config')
        ? 'its family would not be known there. State it under "series" in the config'
        : `${locationOf(item)} cannot carry that ID`;
    if (!same) refuse(`After this rename ${id} would not be defined, since ${cause}.`);
    if (after.linksTo(same).length < before.linksTo(item).filter((link) => !overruled.includes(link)).length)
      refuse(`After this rename some tags would no longer reach ${id}.`);
  }
}

/** The same as `rename`, but the baseline and the lock stay as they are. */
export function renameInDraft(session: EditSession, oldId: string, written: string): RenameOutcome {
  const whole = session.readWhole();
  const { project } = whole;
  const item = findItem(project, oldId);
  assertEditable('rename', item);
  const [second] = otherDefinitionsOf(project, item);
  if (second)
    refuse(
      `${item.id} is defined twice, at ${locationOf(item)} and ${locationOf(second)}, so its tags could mean either. Say which to rename, as in --at ${locationOf(second)}.`,
    );
  const newId = written.replace(/.*\//, '');
  if (newId !== written && !project.lookUp(written.replace(/[^/]*$/, item.id)).includes(item))
    refuse('A rename cannot move an ID to another scope.');
  const shape = project.schemeAt(item.file.path).ids.shapeOf(newId);
  if (!item.definition.declared && (!shape || isPlaceholderId(newId))) refuse(`"${newId}" is not a valid ID.`);
  assertFits(project, item, newId, shape);

  const renaming = (): Renaming =>
    item.kind === 'document'
      ? documentRenaming(session, whole, item, newId)
      : familyRenaming(session, project, item, newId);
  const { left, overruled } = item.definition.declared
    ? renameDeclared(session, whole, item, newId)
    : renameItems(session, whole, renaming());
  const after = session.readWhole().project;
  assertGraphKept(session, project, after, overruled);
  const renamed = [...counterparts(session, project, after)].flatMap(([old, now]) =>
    now && now.id !== old.id ? [[old, now] as const] : [],
  );
  return { left, captured: capturedTags(session, project, after, new Map(renamed)) };
}

// Implements: REQ.85.27.04
/** Renames an element, a keyed ID or a whole document in the session's draft. */
export function rename(session: EditSession, oldId: string, newId: string): RenameOutcome {
  const start = session.read();
  const outcome = renameInDraft(session, oldId, newId);
  carryStoredFiles(session, start);
  return outcome;
}
