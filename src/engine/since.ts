// Tells the findings that a change brought from those that were there before it.
import { movesSince } from '../files/git-history.js';
import { groupBy } from '../model/collections.js';
import type { ProjectFile } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import { applyBaseline, entriesFor } from './baseline.js';
import { diagnose } from './check.js';
import { collisionsSince } from './collisions.js';
import type { Snapshot, Workspace } from './workspace.js';

const ANY = (): boolean => true;

/** The moves that git cannot know of yet: a file is gone, and a new one has just its text. */
function unstagedMoves(before: Snapshot, now: Snapshot): [from: string, to: string][] {
  const onlyIn = (one: Snapshot, other: Snapshot): ProjectFile[] =>
    one.project.files.filter(({ path }) => !other.project.fileAt(path));
  const gone = onlyIn(before, now);
  const added = groupBy(gone.length > 0 ? onlyIn(now, before) : [], ({ text }) => text);
  return gone.flatMap(({ path, text }): [string, string][] => {
    const twin = added.get(text)?.shift();
    return twin ? [[path, twin.path]] : [];
  });
}

/** A guess at a typo would link the code to a neighbour of the requirement that went. */
function withRemovalSaid(workspace: Workspace, before: Snapshot, now: Snapshot, found: Diagnostic): Diagnostic {
  const { rule, id, path } = found;
  if (rule !== 'unknown-id' || !id || now.project.lookUp(id, path).length > 0) return found;
  const [item, another] = before.project.lookUp(id, path);
  if (!item || another) return found;
  const message = `This change removed ${id} from ${workspace.shown(item.file.path)}. Bring it back, or correct the tag.`;
  return { ...found, message, fix: undefined };
}

/**
 * Each finding that is new, with how it is to be shown. The commit's own findings serve as a baseline, so one that only
 * moved to another line or path is not new. `collisions` are findings that only the other branch shows.
 */
export function broughtSince(
  workspace: Workspace,
  now: Snapshot,
  found: readonly Diagnostic[],
  revision: string,
): { brought: Map<Diagnostic, Diagnostic>; collisions: Diagnostic[] } {
  const before = workspace.readAt(revision);
  const moves = new Map([...unstagedMoves(before, now), ...movesSince(workspace.root, revision)]);
  const old = diagnose(workspace, before, ANY).map((each) => ({ ...each, path: moves.get(each.path) ?? each.path }));
  const { shown } = applyBaseline(found, entriesFor(old, ANY), ANY);
  return {
    brought: new Map(shown.map((each) => [each, withRemovalSaid(workspace, before, now, each)])),
    collisions: collisionsSince(workspace, now, before, revision),
  };
}
