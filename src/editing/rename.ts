import { parseDocumentName } from '../conventions/file-roles.js';
import { documentKey, isPlaceholderId, typeCodeOf } from '../conventions/ids.js';
import type { Snapshot } from '../engine/workspace.js';
import type { IdShape } from '../model/conventions.js';
import { TraceLintError } from '../model/errors.js';
import { childOf, folderOf, isWithin, nameOf } from '../model/paths.js';
import { findItem, type Item, locationOf, type Project, qualifiedId } from '../model/project.js';
import { LineIndex } from '../model/text.js';
import { runsIn } from './mentions.js';
import { renameItems, type Renaming, searchedPaths } from './references.js';
import { addMove } from './relocate.js';
import type { EditSession } from './session.js';
import { textAt } from './texts.js';

export interface Leftover {
  path: string;
  line: number;
  text: string;
}

function refuse(cause: string): never {
  throw new TraceLintError(`${cause} Nothing was written.`);
}

/** The item and the children whose IDs start with its own. */
function familyRenaming(project: Project, item: Item, newId: string): Renaming {
  const newIds = new Map([[item, newId]]);
  for (const [parent, renamed] of newIds) {
    for (const child of project.childrenOf(parent))
      if (child.id.startsWith(parent.id)) newIds.set(child, renamed + child.id.slice(parent.id.length));
  }
  return { newIds };
}

function documentRenaming(session: EditSession, whole: Snapshot, item: Item, newId: string): Renaming {
  const { project } = whole;
  const [oldNumber = '', newNumber = ''] = [item.id, newId].map((id) => id.replace(/.*-/, ''));
  const respell = (id: string): string | undefined => {
    if (project.conventions.ids.shapeOf(id)?.documentKey !== item.key) return undefined;
    // `REQ-001` for `REQ-01` keeps its extra zero.
    return id.replace(/(?<=^[A-Za-z0-9]+[-.])\d+/, (digits) =>
      digits === oldNumber ? newNumber : String(Number(newNumber)).padStart(digits.length, '0'),
    );
  };
  const renamed = (name: string): string => {
    const parsed = parseDocumentName(name, project.conventions);
    return parsed && documentKey(parsed.layer, parsed.number) === item.key
      ? name.replace(/^[A-Za-z0-9]+-\d+/, (id) => respell(id) ?? id)
      : name;
  };

  // Its folder, its files, and the reports, stubs and diagrams that carry its ID.
  const tree = item.document?.main.role.place?.folder ?? folderOf(item.file.path);
  const own = (item.document?.files ?? [item.file]).map(({ path }) => path);
  const named = [...whole.discovery.folders, ...searchedPaths(whole)].filter(
    (path) => own.includes(path) || isWithin(tree, path),
  );
  const moves = new Map<string, string>();
  for (const path of named.sort()) {
    if (!moves.has(path) && renamed(nameOf(path)) !== nameOf(path))
      addMove(session.draft, moves, path, childOf(folderOf(path), renamed(nameOf(path))), renamed);
  }
  const members = [item, ...(item.document?.elements ?? project.childrenOf(item))];
  return {
    newIds: new Map(
      members.flatMap((each) => (respell(each.id) === undefined ? [] : [[each, respell(each.id) ?? ''] as const])),
    ),
    respell,
    moves,
  };
}

function assertFits(project: Project, item: Item, newId: string, shape: IdShape): void {
  const { document, kind } = item;
  const own = project.conventions.ids.shapeOf(item.id);
  if (kind === 'document' && (shape.family !== own?.family || !/^\w+-\d*[1-9]\d*$/.test(newId)))
    refuse(`${item.id} is a document, so its new ID must be like ${own?.family}-NN.`);
  const isElement = document && ['element', 'malformed', 'legacy'].includes(kind) && own?.kind !== 'custom';
  if (isElement && (shape.kind !== 'element' || shape.documentKey !== document.key)) {
    refuse(
      `${item.id} is defined in ${document.id}, so its new ID must be like ${document.layer.name}.${document.number}.TT.SS.`,
    );
  }
  const types = isElement ? document.layer.typeCodes : undefined;
  if (types && !types.includes(typeCodeOf(newId)))
    refuse(`${newId} has no valid type code: use one of ${types.join(', ')}.`);

  const sameScope = (other: Item): boolean => isElement || kind === 'document' || other.scope === item.scope;
  const taken = project.lookUp(newId).find((other) => other !== item && sameScope(other));
  if (taken || newId === item.id) refuse(`${newId} is taken, at ${locationOf(taken ?? item)}.`);
}

/** The safety net: every ID must still be defined, and be cited by as many tags as before. */
function assertGraphKept(session: EditSession, before: Project, after: Project): void {
  const now = new Map(after.items.map((item) => [qualifiedId(item), item]));
  for (const item of before.items) {
    const id = session.idNow(qualifiedId(item));
    const same = now.get(id) ?? (item.kind === 'legacy' ? now.get(id.replace(/.*\//, '')) : undefined);
    if (!same) refuse(`After this rename ${id} would not be defined, since ${locationOf(item)} cannot carry that ID.`);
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
    const links = file ? project.linksIn(file) : [];
    // What resolves, or is defined, belongs to another scope.
    const settled = new Set([
      ...links.flatMap(({ target, tag }) => (target ? [tag.start] : [])),
      ...(file?.facts.definitions ?? []).map(({ start }) => start),
    ]);
    const isOld = ({ id }: { id: string }): boolean => {
      const shape = project.conventions.ids.shapeOf(id);
      return keys.has(shape?.key ?? '') || (item.kind === 'document' && shape?.documentKey === item.key);
    };
    const runs = runsIn(text, project.conventions, new Set(links.map(({ tag }) => tag.start))).filter(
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
  const newId = written.replace(/.*\//, '');
  if (newId !== written && !project.lookUp(written.replace(/[^/]*$/, item.id)).includes(item))
    refuse('A rename cannot move an ID to another scope.');
  const shape = project.conventions.ids.shapeOf(newId);
  if (!shape || isPlaceholderId(newId)) refuse(`"${newId}" is not a valid ID.`);
  assertFits(project, item, newId, shape);

  const renaming =
    item.kind === 'document' ? documentRenaming(session, whole, item, newId) : familyRenaming(project, item, newId);
  renameItems(session, whole, renaming);
  const after = session.readWhole();
  assertGraphKept(session, project, after.project);
  session.carryStoredFiles(start);
  return leftovers(session, after, item, renaming.newIds);
}
