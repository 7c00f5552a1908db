// A test file that is named after an ID follows it, with its snapshot.
import { textAt } from '../files/text-file.js';
import { childOf, folderOf, nameOf } from '../model/paths.js';
import type { Item, Project } from '../model/project.js';
import { textOf } from '../model/text.js';
import { spelledLike } from './id-runs.js';
import { spellingFinder } from './leftovers.js';
import { referencesIn } from './mentions.js';
import type { EditSession } from './session.js';
import { isMarkdownPath, listEverything } from './texts.js';

/** The name with the new ID for the old one, where that is spelled with dashes or underscores. */
function renamedFile(name: string, oldId: string, newId: string): string | undefined {
  const [span] = spellingFinder([oldId])(name);
  const written = span && textOf(name, span);
  if (!span || written === undefined || spelledLike(written, oldId, oldId) !== written) return undefined;
  return name.slice(0, span.start) + spelledLike(written, oldId, newId) + name.slice(span.end);
}

/** Only a file that cites the item moves, and only if no code or script refers to it by name. */
export function testFileMoves(session: EditSession, project: Project, item: Item, newId: string): [string, string][] {
  const { draft } = session;
  const isReferredTo = (name: string): boolean => {
    // An import leaves the extension out. A stem that is just the ID is in every tag, so there a slash must lead to it.
    const stem = name.replace(/\.\w+$/, '');
    const sign = stem === item.id ? `/${stem}` : stem;
    const code = listEverything(session).files.filter((path) => !isMarkdownPath(path));
    return code.some((path) => textAt(draft, path)?.includes(sign));
  };
  return project.files.flatMap(({ path, isTest }): [string, string][] => {
    const [folder, name] = [folderOf(path), nameOf(path)];
    const renamed = isTest ? renamedFile(name, item.id, newId) : undefined;
    if (renamed === undefined || draft.kindOf(childOf(folder, renamed))) return [];
    if (!referencesIn(project, path).some(({ target }) => target === item) || isReferredTo(name)) return [];
    const snapshotOf = (test: string): string => childOf(folder, `__snapshots__/${test}.snap`);
    const snapshot: [string, string][] = draft.kindOf(snapshotOf(name))
      ? [[snapshotOf(name), snapshotOf(renamed)]]
      : [];
    return [[path, childOf(folder, renamed)], ...snapshot];
  });
}
