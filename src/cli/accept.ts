// `drift --accept`: writes the lock into the draft, and says what it did.
import { accept, acceptIn, acceptLinks, linksToAccept } from '../analysis/drift.js';
import type { EditSession } from '../editing/session.js';
import { assertNoGap, everyGapIn } from '../engine/gaps.js';
import { formatLock, LOCK_FILE } from '../engine/lock.js';
import type { Snapshot } from '../engine/workspace.js';
import { unique } from '../model/collections.js';
import type { Lock } from '../model/drift.js';
import { TraceLintError } from '../model/errors.js';
import { type Gap, mayHideRequirements } from '../model/gaps.js';
import { childOf, isWithin } from '../model/paths.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import { count, listOf } from '../model/words.js';
import type { Io } from './io.js';
import { warnOfGaps } from './open-project.js';

/** With no IDs, the files of which nothing was read. With IDs, those that hold one, or may hide one that seems gone. */
function gapsInTheWay(project: Project, gaps: readonly Gap[], ids: readonly string[]): Gap[] {
  if (ids.length === 0) return gaps.filter(({ file }) => file.facts.unread);
  const named = ids.map((id) => project.lookUp(id));
  const seemsGone = named.some((items) => items.length === 0);
  const homes = new Set(named.flat().map(({ file }) => file));
  return gaps.filter((gap) => homes.has(gap.file) || (seemsGone && mayHideRequirements(project, gap)));
}

/** `items` are accepted as wholes, and so in the locks of inner projects too. */
function writeLocks(
  { workspace, draft }: EditSession,
  { project, layout }: Snapshot,
  lock: Lock,
  items: readonly Item[],
): void {
  draft.write(LOCK_FILE, formatLock(lock));
  for (const folder of layout.configured) {
    const own = workspace.lockIn(folder);
    if (own) draft.write(childOf(folder, LOCK_FILE), formatLock(acceptIn(project, own, folder, items)));
  }
}

export function acceptIds(io: Io, session: EditSession, snapshot: Snapshot, ids: readonly string[]): string {
  const [{ workspace }, { project }] = [session, snapshot];
  const gaps = everyGapIn(snapshot);
  assertNoGap(workspace, gapsInTheWay(project, gaps, ids), 'Nothing was accepted');
  const renewed = accept(project, workspace.lock(), ids, gaps);
  if (ids.length === 0) warnOfGaps(io, workspace, gaps, 'Nothing leaves the lock, which may be incomplete');
  writeLocks(session, snapshot, renewed.lock, renewed.items);
  return `Accepted ${count(renewed.count, 'ID')} in ${workspace.shown(LOCK_FILE)}.`;
}

export function acceptInFiles(
  session: EditSession,
  snapshot: Snapshot,
  ids: readonly string[],
  written: readonly string[],
): string {
  const [{ workspace }, { project }] = [session, snapshot];
  if (!project.accepted) throw new TraceLintError(`There is no ${LOCK_FILE} yet. Start one without --only.`);
  const all = linksToAccept(project, ids);
  const links = written.flatMap((each) => {
    const found = all.filter(({ file }) => isWithin(workspace.pathOf(each), file.path));
    if (found.length > 0) return found;
    throw new TraceLintError(
      `${each} has no tag ${ids.length > 0 ? `for ${listOf(ids, 3, 'or')}` : 'that is suspect'}. Nothing was accepted.`,
    );
  });
  // A file that is not read whole may hold further tags, which must not be accepted unseen.
  const gaps = everyGapIn(snapshot);
  const named = unique(links.flatMap(({ target }) => (target ? qualifiedId(target) : [])));
  assertNoGap(
    workspace,
    [...gapsInTheWay(project, gaps, named), ...gaps.filter(({ file }) => file.facts.unread)],
    'Nothing was accepted',
  );
  const lock = workspace.lock() ?? { version: 2, accepted: new Map(), merged: new Map() };
  const { lock: renewed, settled, open } = acceptLinks(project, lock, links);
  writeLocks(session, snapshot, renewed, settled);
  const waiting = unique(open.map(({ file }) => workspace.shown(file.path)));
  const rest = waiting.length > 0 ? `Still waiting: ${listOf(waiting)}.` : 'No other tag waits.';
  return `Accepted ${count(unique(links).length, 'tag')} of ${listOf(named, 3)}. ${rest}`;
}
