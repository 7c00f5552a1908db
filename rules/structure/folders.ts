import { parseDocumentName } from '../../src/conventions/layered/paths.js';
import { documentKey } from '../../src/formats/ids/grammar.js';
import type { Fix } from '../../src/model/edits.js';
import { childOf, folderOf, nameOf } from '../../src/model/paths.js';
import type { DocumentFile, LayerDocument, Project } from '../../src/model/project.js';
import type { RuleContext } from '../../src/model/rule.js';
import { slugOf } from '../../src/model/words.js';

export interface OwnFolder {
  slug: string;
  path: string;
  key: string;
}

/** The nearest `TYPE-NN_slug` folder above a file, below its layer's folder. */
export function documentFolder(project: Project, { path, role }: DocumentFile): OwnFolder | undefined {
  for (let folder = folderOf(path); role.place && folder.length > role.place.folder.length; folder = folderOf(folder)) {
    const name = parseDocumentName(nameOf(folder), project.schemeAt(path));
    if (name) return { slug: name.slug, path: folder, key: documentKey(name.layer, name.number) };
  }
  return undefined;
}

/** The file being checked, if it is a numbered document's first in its folder: folder findings are made once there. */
export function firstInFolder({ file, document }: RuleContext): DocumentFile | undefined {
  const first = document?.number
    ? document.files.find((each) => each === file || folderOf(each.path) === folderOf(file.path))
    : undefined;
  return first === file && first.role.place?.layer === document?.layer.name ? first : undefined;
}

export function folderNameFor(document: LayerDocument, file: DocumentFile): string {
  const { section = '', slug = '' } = file.role.name ?? {};
  return [document.id, section === '' && slug !== '' ? slug : slugOf(document.item.definition.title)]
    .filter(Boolean)
    .join('_');
}

/** Moves a document's files, and the reports beside them, into a folder. Nothing, if a name there is taken. */
export function moveInto(
  project: Project,
  document: LayerDocument,
  file: DocumentFile,
  target: string,
): Fix | undefined {
  const [from, { surroundings }] = [folderOf(file.path), project];
  const isOwn = (name: string): boolean => {
    const parsed = parseDocumentName(name, project.schemeAt(file.path), true);
    return (
      name === nameOf(file.path) || (parsed !== undefined && documentKey(parsed.layer, parsed.number) === document.key)
    );
  };
  const names = surroundings
    .namesIn(from)
    .filter((name) => isOwn(name) && surroundings.kindOf(childOf(from, name)) === 'file');
  const moves = names.map((name) => ({ from: childOf(from, name), to: childOf(target, name) }));
  // With two documents of one number, which files are whose is for a person to say.
  const isTwin = document.files.some((each) =>
    project.duplicatesIn(each).some(({ definition }) => definition.id === document.id),
  );
  if (isTwin || surroundings.kindOf(target) === 'file' || moves.some(({ to }) => surroundings.kindOf(to)))
    return undefined;
  return { kind: 'move', moves, title: `Move ${document.id} into ${target}/` };
}
