import type { Snapshot } from '../engine/workspace.js';
import { textAt } from '../files/text-file.js';
import { isPlaceholderId } from '../formats/ids/grammar.js';
import { childOf, folderOf, nameOf } from '../model/paths.js';
import { findItem, type Item, localId, locationOf, type Project, qualifiedId } from '../model/project.js';
import type { IdShape } from '../model/scheme.js';
import { LineIndex } from '../model/text.js';
import { runsIn } from './id-runs.js';
import { documentRenaming, misfitInDocument } from './layered/rename-document.js';
import { type Leftover, renameItems, type Renaming, searchedPaths } from './references.js';
import { assertEditable, refuse } from './refusals.js';
import { leftoversOfName, renameDeclared } from './rename-declared.js';
import type { EditSession } from './session.js';
import { carryStoredFiles, counterparts } from './stored-files.js';

/** The item and the children whose IDs start with its own. */
function familyRenaming(project: Project, item: Item, newId: string): Renaming {
  const newIds = new Map([[item, newId]]);
  for (const [parent, renamed] of newIds) {
    for (const child of project.childrenOf(parent))
      if (child.id.startsWith(parent.id)) newIds.set(child, renamed + child.id.slice(parent.id.length));
  }
  // A file that is named after the ID follows it.
  const { path } = item.file;
  const isNamedAfter = item.definition.namesFile && nameOf(path).startsWith(item.id);
  return {
    newIds,
    moves: new Map(isNamedAfter ? [[path, childOf(folderOf(path), newId + nameOf(path).slice(item.id.length))]] : []),
  };
}

function assertFits(project: Project, item: Item, newId: string, shape: IdShape | undefined): void {
  const misfit = shape && !item.definition.declared && misfitInDocument(project, item, newId, shape);
  if (misfit) refuse(misfit);

  const sameScope = (other: Item): boolean =>
    other.namespace === item.namespace &&
    (item.kind !== 'key' || localId(other).replace(/[^/]*$/, item.id) === localId(item));
  const taken = project.lookUp(newId).find((other) => other !== item && sameScope(other));
  if (taken || newId === item.id) refuse(`${newId} is taken, at ${locationOf(taken ?? item)}.`);
}

/** The safety net: every ID must still be defined, and be cited by as many tags as before. */
function assertGraphKept(session: EditSession, before: Project, after: Project): void {
  for (const [item, same] of counterparts(session, before, after)) {
    const id = session.idNow(qualifiedId(item)).replace(/.*\//, '');
    const cause = item.definition.candidate
      ? 'its family would be too small to be learned. List the family under "families" in the config'
      : `${locationOf(item)} cannot carry that ID`;
    if (!same) refuse(`After this rename ${id} would not be defined, since ${cause}.`);
    if (after.linksTo(same).length < before.linksTo(item).length)
      refuse(`After this rename some tags would no longer reach ${id}.`);
  }
}

function leftovers(session: EditSession, after: Snapshot, item: Item, newIds: Renaming['newIds']): Leftover[] {
  const { project } = after;
  const keys = new Set([...newIds.keys()].map(({ key }) => key));
  return searchedPaths(after).flatMap((path) => {
    const text = textAt(session.draft, path) ?? '';
    const file = project.fileAt(path);
    const links = file ? [...project.linksIn(file), ...project.mentionsIn(file)] : [];
    // What resolves, or is defined, belongs to another scope.
    const settled = new Set([
      ...links.flatMap(({ target, tag }) => (target ? [tag.start] : [])),
      ...(file?.facts.definitions ?? []).map(({ start }) => start),
    ]);
    const isOld = ({ id }: { id: string }): boolean => {
      const shape = project.schemeAt(path).ids.shapeOf(id);
      return keys.has(shape?.key ?? '') || (item.kind === 'document' && shape?.documentKey === item.key);
    };
    const runs = runsIn(text, project.schemeAt(path), new Set(links.map(({ tag }) => tag.start))).filter(
      (run) => !settled.has(run.start) && run.ids.some(isOld),
    );
    const lines = runs.length > 0 ? new LineIndex(text) : undefined;
    return runs.map((run) => ({
      path,
      line: lines?.positionOf(run.start).line ?? 1,
      text: text.slice(run.start, run.end),
    }));
  });
}

/** Renames an element, a keyed ID or a whole document in the session's draft, and returns the mentions that it left. */
export function rename(session: EditSession, oldId: string, written: string): Leftover[] {
  const [start, whole] = [session.read(), session.readWhole()];
  const { project } = whole;
  const item = findItem(project, oldId);
  assertEditable('rename', item);
  const newId = written.replace(/.*\//, '');
  if (newId !== written && !project.lookUp(written.replace(/[^/]*$/, item.id)).includes(item))
    refuse('A rename cannot move an ID to another scope.');
  const shape = project.schemeAt(item.file.path).ids.shapeOf(newId);
  if (!item.definition.declared && (!shape || isPlaceholderId(newId))) refuse(`"${newId}" is not a valid ID.`);
  assertFits(project, item, newId, shape);

  const renaming =
    item.kind === 'document' ? documentRenaming(session, whole, item, newId) : familyRenaming(project, item, newId);
  if (item.definition.declared) renameDeclared(session, whole, item, newId);
  else renameItems(session, whole, renaming);
  const after = session.readWhole();
  assertGraphKept(session, project, after.project);
  carryStoredFiles(session, start);
  return item.definition.declared
    ? leftoversOfName(session, after, item)
    : leftovers(session, after, item, renaming.newIds);
}
