// Brings the baselines and the locks along when IDs are renamed and files move.
import { mergedId } from '../analysis/drift.js';
import { BASELINE_FILE, formatBaseline } from '../engine/baseline.js';
import { formatLock, LOCK_FILE } from '../engine/lock.js';
import type { Snapshot } from '../engine/workspace.js';
import { keyInFile, splitKey, stillSays } from '../model/drift.js';
import { childOf, isWithin, pathBelow } from '../model/paths.js';
import { type Item, localId, type Project, qualifiedId } from '../model/project.js';
import { counterparts } from './counterparts.js';
import type { EditSession } from './session.js';

interface Edit {
  session: EditSession;
  before: Project;
  after: Project;
  pairs: ReadonlyMap<Item, Item | undefined>;
}

function carryBaseline({ session, before, pairs }: Edit, folder: string): void {
  const entries = session.workspace.baselineIn(folder);
  if (!entries) return;
  const subjectNow = (subject: string, file: string): string => {
    const item = before.lookUp(subject, file).find((each) => [qualifiedId(each), localId(each)].includes(subject));
    const same = item && pairs.get(item);
    if (!item || !same) return session.idNow(subject);
    return subject === localId(item) ? localId(same) : qualifiedId(same);
  };
  const carried = entries.flatMap((entry) => {
    const was = childOf(folder, entry.file);
    const now = session.pathNow(was);
    return isWithin(folder, now)
      ? [{ ...entry, file: pathBelow(folder, now), subject: subjectNow(entry.subject, was) }]
      : [];
  });
  if (formatBaseline(carried) !== formatBaseline(entries))
    session.draft.write(childOf(folder, BASELINE_FILE), formatBaseline(carried));
}

function carryLock({ session, before, after, pairs }: Edit, folder: string): void {
  const lock = session.workspace.lockIn(folder);
  if (!lock) return;
  const nameOf = folder === '' ? qualifiedId : localId;
  const own = before.items.filter(({ namespace }) => folder === '' || namespace === folder);
  const named = new Map(own.map((item) => [nameOf(item), item]));
  const idNow = (id: string): string => {
    const item = named.get(id);
    const same = item && pairs.get(item);
    return same ? nameOf(same) : session.idNow(id);
  };
  // A text that was accepted is still accepted once its IDs or tags are rewritten. One that was suspect stays so.
  const hashNow = (id: string, hash: string): string => {
    const item = named.get(id);
    const same = item && stillSays(before, item, hash) ? pairs.get(item) : undefined;
    return same ? after.hashOf(same, hash) : hash;
  };
  const accepted = new Map(
    [...lock.accepted].map(([key, hash]) => {
      const { id, path } = splitKey(key);
      return [path === undefined ? idNow(id) : keyInFile(idNow(id), session.pathNow(path)), hashNow(id, hash)];
    }),
  );
  const merged = new Map(
    [...lock.merged].map(([key, hash]) => [key.split(' ').map(idNow).join(' '), hashNow(mergedId(key), hash)]),
  );
  if (formatLock({ ...lock, accepted, merged }) !== formatLock(lock))
    session.draft.write(childOf(folder, LOCK_FILE), formatLock({ ...lock, accepted, merged }));
}

/** `start` is the project as it was when the session began. */
export function carryStoredFiles(session: EditSession, start: Snapshot): void {
  const { workspace, draft } = session;
  const folders = ['', ...start.layout.configured].filter(
    (folder) => workspace.baselineIn(folder) ?? workspace.lockIn(folder),
  );
  if (draft.changes().length === 0 || folders.length === 0) return;
  const [before, after] = [start.project, session.read().project];
  const edit = { session, before, after, pairs: counterparts(session, before, after) };
  for (const folder of folders) {
    carryBaseline(edit, folder);
    carryLock(edit, folder);
  }
}
