// The parts of a rename that only layered documents need.
import { typeCodeOf } from '../../conventions/layered/ids.js';
import { parseDocumentName } from '../../conventions/layered/paths.js';
import type { Snapshot } from '../../engine/workspace.js';
import { documentKey } from '../../formats/ids/grammar.js';
import { childOf, folderOf, isWithin, nameOf } from '../../model/paths.js';
import type { Item, Project } from '../../model/project.js';
import type { IdShape } from '../../model/scheme.js';
import { addMove } from '../relocate.js';
import type { Renaming } from '../rename-plan.js';
import type { EditSession } from '../session.js';
import { rewritablePaths } from '../texts.js';

export function documentRenaming(session: EditSession, whole: Snapshot, item: Item, newId: string): Renaming {
  const { project } = whole;
  const [oldNumber = '', newNumber = ''] = [item.id, newId].map((id) => id.replace(/.*-/, ''));
  const respell = (id: string): string | undefined => {
    if (project.schemeAt(item.file.path).ids.shapeOf(id)?.documentKey !== item.key) return undefined;
    // `REQ-001` for `REQ-01` keeps its extra zero.
    return id.replace(/(?<=^[A-Za-z0-9]+[-.])\d+/, (digits) =>
      digits === oldNumber ? newNumber : String(Number(newNumber)).padStart(digits.length, '0'),
    );
  };
  const renamed = (name: string): string => {
    const parsed = parseDocumentName(name, project.schemeAt(item.file.path));
    return parsed && documentKey(parsed.layer, parsed.number) === item.key
      ? name.replace(/^[A-Za-z0-9]+-\d+/, (id) => respell(id) ?? id)
      : name;
  };

  // Its folder, its files, and the reports, stubs and diagrams that carry its ID.
  const tree = item.document?.main.role.place?.folder ?? folderOf(item.file.path);
  const own = (item.document?.files ?? [item.file]).map(({ path }) => path);
  const named = [...whole.discovery.folders, ...rewritablePaths(whole)].filter(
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
    // Another namespace may have a document of the same number.
    respell: (id, path, named) =>
      (named ? named.namespace === item.namespace : project.lookUp(item.id, path).includes(item))
        ? respell(id)
        : undefined,
    moves,
  };
}

/** Why a document or element cannot take an ID, if it cannot. */
export function misfitInDocument(project: Project, item: Item, newId: string, shape: IdShape): string | undefined {
  const { document, kind } = item;
  const own = project.schemeAt(item.file.path).ids.shapeOf(item.id);
  if (kind === 'document' && (shape.family !== own?.family || !/^\w+-\d*[1-9]\d*$/.test(newId)))
    return `${item.id} is a document, so its new ID must be like ${own?.family}-NN.`;
  const isElement = document && ['element', 'malformed', 'legacy'].includes(kind) && own?.kind !== 'custom';
  if (isElement && (shape.kind !== 'element' || shape.documentKey !== document.key)) {
    return `${item.id} is defined in ${document.id}, so its new ID must be like ${document.layer.name}.${document.number}.TT.SS.`;
  }
  const types = isElement ? document.layer.typeCodes : undefined;
  if (types && !types.includes(typeCodeOf(newId)))
    return `${newId} has no valid type code: use one of ${types.join(', ')}.`;
  return undefined;
}
