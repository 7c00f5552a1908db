// Carries upstream changes into TASKS documents, by tier.
import { type DocumentDrift, driftOf } from '../../analysis/drift.js';
import { formatLock, LOCK_FILE } from '../../engine/lock.js';
import type { Snapshot } from '../../engine/workspace.js';
import { yaml } from '../../formats/yaml/library.js';
import { groupBy, unique } from '../../model/collections.js';
import { GONE, type Lock, OLD_HASH, stillSays } from '../../model/drift.js';
import { childOf, folderOf, nameOf } from '../../model/paths.js';
import { isMarkdown, type LayerDocument, qualifiedId } from '../../model/project.js';
import { today } from '../../model/words.js';
import { relocate } from '../relocate.js';
import type { EditSession } from '../session.js';
import { cancelledTasks, changelogEntry, newTasks } from './task-changes.js';
import { versionBump } from './version-bump.js';

export interface Merge {
  drift: DocumentDrift;
  from: string;
  to: string;
  added: string[];
  cancelled: string[];
  /** At tier 3: the folder that holds the copy. */
  archive: string | undefined;
}

/** The `archive` folder is not read, so the copy defines nothing. */
function archive({ draft }: EditSession, { drift, from, to, added, cancelled }: Omit<Merge, 'archive'>): string {
  const { id, main, files } = drift.document;
  const home = childOf(folderOf(main.path), 'archive');
  const manifestPath = (number: number): string =>
    childOf(home, `${id}_archive_manifest_v${String(number).padStart(3, '0')}.yaml`);
  let number = 1;
  while (draft.kindOf(manifestPath(number))) number++;
  const usual = childOf(home, `${id}_v${from}`);
  const folder = draft.kindOf(usual) ? `${usual}_${number}` : usual;
  for (const { path } of files) draft.create(childOf(folder, nameOf(path)), draft.read(path));
  const manifest = {
    version: 1,
    archive: {
      document: id,
      archived_version: from,
      archive_date: today(),
      archive_location: `archive/${nameOf(folder)}/`,
    },
    drift_summary: {
      total_change_percentage: drift.percent,
      changed: drift.modified.map(qualifiedId),
      added: drift.added.map(qualifiedId),
      removed: unique(drift.removed.map(({ tag }) => tag.id)),
    },
    affected_tasks: { added, cancelled },
    regeneration: { new_version: to, human_review_required: true },
  };
  draft.create(manifestPath(number), yaml().stringify(manifest));
  return folder;
}

function mergeOne(session: EditSession, { project }: Snapshot, drift: DocumentDrift): Merge {
  const [bump, added, cancelled] = [
    versionBump(project, drift.document, drift.tier),
    newTasks(project, drift),
    cancelledTasks(project, drift),
  ];
  const merge = { drift, from: bump.from, to: bump.to, added: added.ids, cancelled: cancelled.ids };
  const archived = drift.tier === 3 ? archive(session, merge) : undefined;
  const log = drift.tier > 1 ? [changelogEntry(project, drift, bump.to, added.ids, cancelled.ids)] : [];
  for (const [file, edits] of groupBy([...bump.edits, ...cancelled.edits, ...added.edits, ...log], ([each]) => each)) {
    session.draft.edit(
      file.path,
      edits.map(([, edit]) => edit),
    );
  }
  return { ...merge, archive: archived };
}

/** `documents` are the TASKS documents to merge. The lock notes what was merged, so a second run changes nothing. */
export function mergeDrift(
  session: EditSession,
  snapshot: Snapshot,
  lock: Lock,
  documents: readonly LayerDocument[],
): Merge[] {
  const { project } = snapshot;
  const merged = new Map(lock.merged);
  const merges = documents
    .filter(({ main }) => isMarkdown(main))
    .flatMap((document) => {
      const drift = driftOf(project, document, lock.accepted, (id, item) => {
        const hash = lock.merged.get(`${document.id} ${id}`);
        return item ? stillSays(project, item, hash) : hash === GONE;
      });
      if (!drift) return [];
      for (const item of [...drift.modified, ...drift.added])
        merged.set(`${document.id} ${qualifiedId(item)}`, project.hashOf(item, lock.version === 1 ? OLD_HASH : ''));
      for (const { tag } of drift.removed) merged.set(`${document.id} ${tag.id}`, GONE);
      return [mergeOne(session, snapshot, drift)];
    });
  if (merges.length > 0) session.draft.write(LOCK_FILE, formatLock({ ...lock, merged }));
  followCancelledHeadings(session, merges);
  return merges;
}

/** `[CANCELLED]` changes a heading's anchor, and links to it follow. */
function followCancelledHeadings(session: EditSession, merges: readonly Merge[]): void {
  if (merges.every(({ cancelled }) => cancelled.length === 0)) return;
  const whole = session.readWhole();
  const paths = new Set(merges.flatMap(({ drift }) => drift.document.files.map(({ path }) => path)));
  relocate(session, whole, new Map(), (path, anchor) => {
    const anchors = paths.has(path) ? (whole.project.surroundings.outlineOf(path)?.anchors ?? []) : [];
    return !anchors.includes(anchor) && anchors.includes(`${anchor}-cancelled`) ? `${anchor}-cancelled` : undefined;
  });
}
