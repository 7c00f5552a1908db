// How far each document's upstream has moved since the lock was accepted.
import { targetsOf, upstreamLinks } from '../model/citations.js';
import { unique } from '../model/collections.js';
import { type Lock, OLD_HASH, stillSays, watchedLinks } from '../model/drift.js';
import type { Gap } from '../model/gaps.js';
import {
  findItem,
  type Item,
  type LayerDocument,
  type Link,
  localId,
  type Project,
  qualifiedId,
} from '../model/project.js';
import { percentOf } from '../model/words.js';
import { depthOf } from './trace.js';

export type Tier = 1 | 2 | 3;

export interface DocumentDrift {
  document: LayerDocument;
  modified: Item[];
  /** New in a document that it draws on directly, and not cited by it yet. */
  added: Item[];
  /** Its tags that name something that was accepted, and has since been removed or retired. */
  removed: Link[];
  changed: number;
  references: number;
  percent: number;
  tier: Tier;
}

/** All that tags point at, and the other elements of those documents, so that a new element shows as new. */
function lockable(project: Project): Item[] {
  const targets = targetsOf(watchedLinks(project));
  return unique([
    ...targets,
    ...unique(targets.map(({ document }) => document)).flatMap((document) => document?.elements ?? []),
  ]);
}

/** A lock with today's hashes. The old hash of a text that has changed stays, so that its links stay suspect. */
function upgraded(project: Project, lock: Lock, items: readonly Item[], nameOf: (item: Item) => string): Lock {
  const named = new Map(items.map((item) => [nameOf(item), item]));
  const renewed = (hashes: Lock['accepted'], idOf: (key: string) => string): Lock['accepted'] =>
    new Map(
      [...hashes].map(([key, hash]) => {
        const item = hash.startsWith(OLD_HASH) ? named.get(idOf(key)) : undefined;
        return [key, item && project.hashOf(item, hash) === hash ? project.hashOf(item) : hash];
      }),
    );
  return {
    version: lock.version === 1 ? 2 : lock.version,
    accepted: renewed(lock.accepted, String),
    merged: renewed(lock.merged, mergedId),
  };
}

/** The ID that a key of the lock's `merged` ends in. */
export const mergedId = (key: string): string => key.replace(/.* /, '');

/**
 * The lock after accepting some IDs, with their children; or, with no IDs, everything. Where there are gaps nothing
 * leaves it, and a text that may be cut short keeps its hash.
 */
export function accept(
  project: Project,
  lock: Lock | undefined,
  ids: readonly string[],
  gaps: readonly Gap[],
): { lock: Lock; items: Item[]; count: number } {
  const keepsRest = ids.length > 0 || gaps.length > 0;
  const before = lock && keepsRest ? upgraded(project, lock, project.items, qualifiedId) : undefined;
  const accepted = new Map(before?.accepted);
  const gone = ids.filter((id) => project.lookUp(id).length === 0 && accepted.delete(id));
  const family = (item: Item): Item[] => [item, ...project.childrenOf(item).flatMap(family)];
  const asked =
    ids.length > 0
      ? unique(ids.filter((id) => !gone.includes(id)).flatMap((id) => family(findItem(project, id))))
      : lockable(project);
  const broken = new Set(gaps.map(({ file }) => file));
  const items = asked.filter((item) => !broken.has(item.file) || !accepted.has(qualifiedId(item)));
  for (const item of items) accepted.set(qualifiedId(item), project.hashOf(item));
  const settled = new Set([...gone, ...items.map(qualifiedId)]);
  const merged = new Map([...(before?.merged ?? [])].filter(([key]) => !settled.has(mergedId(key))));
  return { lock: { version: before?.version ?? 3, accepted, merged }, items, count: settled.size };
}

/** The lock of a project inside this one, after the items that are its own have been accepted. */
export function acceptIn(project: Project, lock: Lock, folder: string, items: readonly Item[]): Lock {
  const isOwn = ({ namespace }: Item): boolean => namespace === folder;
  const before = upgraded(project, lock, project.items.filter(isOwn), localId);
  const renewed = items.filter(isOwn).map((item) => [localId(item), project.hashOf(item)] as const);
  return { ...before, accepted: new Map([...before.accepted, ...renewed]) };
}

/** One or two changes are a large share of a small document, but no rewrite. */
const CHANGES_IN_REWRITE = 3;

function tierOf(percent: number, changed: number, removed: number): Tier {
  if (percent < 5) return 1;
  return percent > 15 && (changed >= CHANGES_IN_REWRITE || removed > 0) ? 3 : 2;
}

function addedFor(cited: readonly Item[], accepted: Lock['accepted']): Item[] {
  const nearest = cited.reduce((deepest, item) => Math.max(deepest, depthOf(item)), 0);
  const direct = unique(
    cited
      .filter((item) => depthOf(item) === nearest || item.document?.layer.requirements)
      .flatMap(({ document }) => document ?? []),
  );
  const known = new Set(cited);
  return direct
    .filter(({ elements }) => elements.some((each) => accepted.has(qualifiedId(each))))
    .flatMap(({ elements, layer }) =>
      elements.filter((each) => (layer.requirements ? each.isRequirement : each.kind === 'element' && !each.retired)),
    )
    .filter((each) => !accepted.has(qualifiedId(each)) && !known.has(each));
}

/** `isSettled` leaves out the changes that have been dealt with. It gets no item for one that is gone. */
export function driftOf(
  project: Project,
  document: LayerDocument,
  accepted: Lock['accepted'],
  isSettled: (id: string, item?: Item) => boolean = () => false,
): DocumentDrift | undefined {
  const links = upstreamLinks(project, document.item).filter(
    ({ file, tag }) => !project.ownerAt(file, tag.start)?.retired,
  );
  const cited = targetsOf(links);
  const differs = (item: Item): boolean =>
    accepted.has(qualifiedId(item)) && !stillSays(project, item, accepted.get(qualifiedId(item)));
  const isOpen = (item: Item): boolean => !isSettled(qualifiedId(item), item);
  const modified = cited.filter((item) => !item.retired && differs(item) && isOpen(item));
  const added = addedFor(cited, accepted).filter(isOpen);
  const removed = links.filter(
    ({ target, tag, status }) =>
      (target ? target.retired && differs(target) : status.startsWith('unknown') && accepted.has(tag.id)) &&
      !isSettled(tag.id),
  );

  const removedIds = new Set(removed.map(({ tag }) => tag.id)).size;
  const changed = modified.length + added.length + removedIds;
  // The larger of the counts before and after.
  const references = cited.filter(({ retired }) => !retired).length + Math.max(added.length, removedIds);
  const percent = Math.min(100, percentOf(changed, Math.max(1, references)));
  const tier = tierOf((changed * 100) / references, changed, removedIds);
  return changed === 0 ? undefined : { document, modified, added, removed, changed, references, percent, tier };
}
