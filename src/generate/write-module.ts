// Puts a requirement's files into the draft. Several requirements can share a folder and its index.
import { mapNamedIn } from '../conventions/business-rules/generator-input.js';
import type { EditSession } from '../editing/session.js';
import { TraceLintError } from '../model/errors.js';
import { childOf } from '../model/paths.js';
import { listOf } from '../model/words.js';
import { exportsOf, indexText, type Module, moduleText, stubsText, testText, todoText } from './module-text.js';
import { originOf, stamped } from './stamp.js';

export interface Target {
  folder: string;
  stem: string;
  /** The hash of what the module is made from. */
  source: string;
  force: boolean;
  stubs: boolean;
}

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
      originOf(draft.read(path)) === 'foreign' ||
      mapNamedIn(path, draft.read(path).toString()) !== undefined
    )
      return [];
    const clashes = exportsOf(draft.read(path).toString()).filter((each) => exported.includes(each));
    if (clashes.length === 0) return [other];
    throw new TraceLintError(
      `${workspace.shown(path)} already exports ${listOf(clashes)}. Retitle the rule, choose another --out, or delete that file and its test. Nothing was written.`,
    );
  });
}

/** Stubs are the user's from the start, so they have no stamp and are never written again. */
function writeStubs({ draft }: EditSession, module: Module, { folder, stem }: Target): string[] {
  const stubs = module.contracts.flatMap((contract) => contract.stubs ?? []);
  if (stubs.length === 0) return [];
  const files = new Map([
    [childOf(folder, `${stem}.stubs.ts`), stubsText(stubs, exportsOf(moduleText(module)), stem)],
    [childOf(folder, `${stem}.stubs.test.ts`), todoText(stubs)],
  ]);
  for (const [path, text] of files) if (!draft.kindOf(path)) draft.write(path, text);
  return [...files.keys()];
}

/** Replaces only files that are as an earlier run wrote them. */
export function writeGenerated(
  { draft, workspace }: EditSession,
  files: ReadonlyMap<string, string>,
  { folder, force }: Pick<Target, 'folder' | 'force'>,
): void {
  if (draft.kindOf(folder) === 'file')
    throw new TraceLintError(`${workspace.shown(folder)} is a file, and --out takes a folder.`);
  const kept = [...files.keys()].flatMap((path) => {
    const origin = draft.kindOf(path) === 'file' && !force ? originOf(draft.read(path)) : 'generated';
    const cause = origin === 'edited' ? 'was edited after it was generated' : 'was not written by this command';
    return origin === 'generated' ? [] : [`${workspace.shown(path)} ${cause}`];
  });
  if (kept.length > 0) throw new TraceLintError(`${listOf(kept)}. Nothing was written; --force overwrites.`);
  for (const [path, text] of files) draft.write(path, text);
}

/** Returns the paths of the files. */
export function writeModule(session: EditSession, module: Module, target: Target): string[] {
  const { draft } = session;
  const { folder, stem, source } = target;
  const [code, testPath] = [moduleText(module), childOf(folder, `${stem}.test.ts`)];
  // Tests of an earlier run would import what is gone.
  const hadTests = draft.kindOf(testPath) === 'file' && originOf(draft.read(testPath)) !== 'foreign';
  const tests =
    testText(module, stem) ?? (hadTests ? todoText([{ names: ['types have no tests'], code: undefined }]) : undefined);
  const index = indexText([stem, ...neighbours(session, folder, stem, exportsOf(code))].sort());
  const files = new Map([[childOf(folder, `${stem}.ts`), stamped(code, source)]]);
  if (tests !== undefined) files.set(testPath, stamped(tests));
  files.set(childOf(folder, 'index.ts'), stamped(index));
  writeGenerated(session, files, target);
  return [...files.keys(), ...(target.stubs ? writeStubs(session, module, target) : [])];
}
