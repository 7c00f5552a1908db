import { childOf, folderOf, nameOf } from '../../src/model/paths.js';
import type { Rule } from '../../src/model/rule.js';
import { documentFolder, firstInFolder, folderNameFor, moveInto } from './folders.js';

// Implements: REQ.81.27.04
export const nestedFolder: Rule = {
  name: 'nested-folder',
  description: 'A REQ or TASKS document lies loose in a numbered layer folder',
  level: 'error',
  codes: ['REQ-E020', 'REV-STR001'],
  fixable: true,
  check(context) {
    const { project, document, report } = context;
    const file = document?.layer.nested ? firstInFolder(context) : undefined;
    if (
      !document ||
      !file ||
      (document.layer.nested === 'numbered' && !file.role.place?.numbered) ||
      documentFolder(project, file)
    )
      return;
    const existing = document.files
      .map((each) => documentFolder(project, each))
      .find((folder) => folder?.key === document.key);
    const target = existing?.path ?? childOf(folderOf(file.path), folderNameFor(document, file));
    report({
      at: file.facts.title ?? { start: 0, end: 0 },
      id: document.id,
      code: document.layer.name === 'TASKS' ? 'REV-STR001' : undefined,
      message: `${document.id} needs a folder of its own. Move it into ${nameOf(target)}/.`,
      fix: moveInto(project, document, file, target),
    });
  },
};
