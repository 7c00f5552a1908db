// Puts a requirement's files into the draft. Several requirements can share a folder and its index.
import type { EditSession } from '../editing/session.js';
import { TraceLintError } from '../model/errors.js';
import { childOf } from '../model/paths.js';
import { type Item, qualifiedId } from '../model/project.js';
import { listOf } from '../model/words.js';
import { exportsOf, indexText, moduleText, testText } from './module-text.js';
import { kebabCase } from './names.js';
import type { Made } from './pieces.js';
import { originOf, stamped } from './stamp.js';

/** The stems of the modules that earlier runs wrote for other requirements. */
function neighbours(
  { draft, workspace }: EditSession,
  folder: string,
  stem: string,
  exported: readonly string[],
): string[] {
  const entries = draft.kindOf(folder) === 'folder' ? draft.list(folder) : [];
  return entries.flatMap(({ name }) => {
    const [other, path] = [/^([^.]+)\.ts$/.exec(name)?.[1], childOf(folder, name)];
    if (
      !other ||
      other === stem ||
      other === 'index' ||
      draft.kindOf(path) !== 'file' ||
      originOf(draft.read(path)) === 'foreign'
    )
      return [];
    const clashes = exportsOf(draft.read(path).toString()).filter((each) => exported.includes(each));
    if (clashes.length === 0) return [other];
    throw new TraceLintError(
      `${workspace.shown(path)} already exports ${listOf(clashes)}. Retitle the rule, choose another --out, or delete that file and its test. Nothing was written.`,
    );
  });
}

/** Returns the paths of the files. */
export function writeModule(
  session: EditSession,
  requirement: Item,
  made: readonly Made[],
  folder: string,
  force: boolean,
): string[] {
  const { draft, workspace } = session;
  if (draft.kindOf(folder) === 'file')
    throw new TraceLintError(`${workspace.shown(folder)} is a file, and --out takes a folder.`);
  const stem = kebabCase(qualifiedId(requirement));
  const code = moduleText(made);
  const files = new Map([
    [childOf(folder, `${stem}.ts`), code],
    [childOf(folder, `${stem}.test.ts`), testText(made, stem)],
    [childOf(folder, 'index.ts'), indexText([stem, ...neighbours(session, folder, stem, exportsOf(code))].sort())],
  ]);
  const kept = [...files.keys()].flatMap((path) => {
    const origin = draft.kindOf(path) === 'file' && !force ? originOf(draft.read(path)) : 'generated';
    const cause = origin === 'edited' ? 'was edited after it was generated' : 'was not written by this command';
    return origin === 'generated' ? [] : [`${workspace.shown(path)} ${cause}`];
  });
  if (kept.length > 0) throw new TraceLintError(`${listOf(kept)}. Nothing was written; --force overwrites.`);
  for (const [path, text] of files) draft.write(path, stamped(text));
  return [...files.keys()];
}
