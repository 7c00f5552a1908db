// How far each document's upstream has moved since the lock was accepted.
import { targetsOf, upstreamLinks } from '../model/citations.js';
import { unique } from '../model/collections.js';
import {
  isSuspect,
  isUnaccepted,
  keyInFile,
  type Lock,
  OLD_HASH,
  splitKey,
  stillSays,
  watchedLinks,
} from '../model/drift.js';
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

function dropFileEntries(accepted: Lock['accepted'], ids: ReadonlySet<string>): void {
  for (const key of accepted.keys())
    if (splitKey(key).path !== undefined && ids.has(splitKey(key).id)) accepted.delete(key);
}

const withChildren = (project: Project, item: Item): Item[] => [
  item,
  ...project.childrenOf(item).flatMap((child) => withChildren(project, child)),
];

/** The tags that name some IDs or their children; or with no IDs, all that the lock does not vouch for. */
export function linksToAccept(project: Project, ids: readonly string[]): Link[] {
  const asked = new Set(ids.flatMap((id) => withChildren(project, findItem(project, id))));
  const isOpen = (link: Link): boolean => isSuspect(project, link) || isUnaccepted(project, link);
  return watchedLinks(project).filter(
    (link) => link.target && (ids.length > 0 ? asked.has(link.target) : isOpen(link)),
  );
}

/** The lock after accepting some tags. Once all of an ID's are, the ID itself is. `open` are those that still wait. */
export function acceptLinks(
  project: Project,
  lock: Lock,
  links: readonly Link[],
): { lock: Lock; settled: Item[]; open: Link[] } {
  const before = upgraded(project, lock, project.items, qualifiedId);
  const accepted = new Map(before.accepted);
  const chosen = new Set(links);
  const targets = new Set(targetsOf(links));
  const open = linksToAccept(project, []).filter(
    (link) =>
      !chosen.has(link) && targets.has(link.target as Item) && !project.ownerAt(link.file, link.tag.start)?.retired,
  );
  const waiting = new Set(targetsOf(open));
  for (const { target, file } of links)
    if (target) accepted.set(keyInFile(qualifiedId(target), file.path), project.hashOf(target));
  const settled = [...targets].filter((item) => !waiting.has(item));
  for (const item of settled) accepted.set(qualifiedId(item), project.hashOf(item));
  const names = new Set(settled.map(qualifiedId));
  dropFileEntries(accepted, names);
  const merged = new Map([...before.merged].filter(([key]) => !names.has(mergedId(key))));
  return { lock: { ...before, accepted, merged }, settled, open };
}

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
  const asked =
    ids.length > 0
      ? unique(ids.filter((id) => !gone.includes(id)).flatMap((id) => withChildren(project, findItem(project, id))))
      : lockable(project);
  const broken = new Set(gaps.map(({ file }) => file));
  const items = asked.filter((item) => !broken.has(item.file) || !accepted.has(qualifiedId(item)));
  for (const item of items) accepted.set(qualifiedId(item), project.hashOf(item));
  const settled = new Set([...gone, ...items.map(qualifiedId)]);
  dropFileEntries(accepted, settled);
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
  const suspect = new Set(targetsOf(links.filter((link) => isSuspect(project, link))));
  const modified = cited.filter((item) => !item.retired && differs(item) && suspect.has(item) && isOpen(item));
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
