import type { Fix } from '../../src/model/edits.js';
import { childOf, folderOf, isWithin, nameOf } from '../../src/model/paths.js';
import type { Rule } from '../../src/model/rule.js';
import { documentFolder, firstInFolder, folderNameFor, moveInto } from './folders.js';

export const folderName: Rule = {
  name: 'folder-name',
  description: "A document's folder carries another ID",
  level: 'error',
  codes: ['REQ-E021', 'REV-STR002'],
  fixable: true,
  check(context) {
    const { project, document, report } = context;
    const file = firstInFolder(context);
    const folder = file && documentFolder(project, file);
    if (!document || !file || !folder || folder.key === document.key) return;
    const name = file.role.name?.section ? `${document.id}_${folder.slug}` : folderNameFor(document, file);
    const target = childOf(folderOf(folder.path), name);
    const isShared = project.documents.some(
      (other) => other !== document && other.files.some(({ path }) => isWithin(folder.path, path)),
    );
    const rename: Fix = {
      kind: 'move',
      moves: [{ from: folder.path, to: target }],
      title: `Rename ${folder.path}/ to ${name}/`,
    };
    report({
      at: file.facts.title ?? { start: 0, end: 0 },
      id: document.id,
      code: document.layer.name === 'TASKS' ? 'REV-STR002' : undefined,
      message: `${document.id} lies in the folder ${nameOf(folder.path)}. ${isShared ? 'Move it into' : 'Rename the folder to'} ${name}.`,
      fix: isShared || project.surroundings.kindOf(target) ? moveInto(project, document, file, target) : rename,
    });
  },
};
