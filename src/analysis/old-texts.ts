import { LOCK_FILE } from '../engine/lock.js';
import type { Workspace } from '../engine/workspace.js';
import { committedTree } from '../files/git-tree.js';
import { askGit } from '../files/git.js';
import { wordingOf } from '../graph/wording.js';
import { stillSays } from '../model/drift.js';
import { qualifiedId } from '../model/project.js';

const COMMITS_TO_TRY = 8;

/** The accepted text of some IDs, where git has it: in the last commit, or in one that changed the lock. */
export function acceptedTexts(
  workspace: Workspace,
  ids: readonly string[],
  accepted: ReadonlyMap<string, string>,
): Map<string, string> {
  const texts = new Map<string, string>();
  const wanted = new Set(ids);
  const log =
    wanted.size > 0
      ? askGit(workspace.root, 'rev-list', `--max-count=${COMMITS_TO_TRY}`, 'HEAD', '--', LOCK_FILE)
      : undefined;
  for (const revision of log === undefined ? [] : ['HEAD', ...log.split('\n').filter(Boolean)]) {
    if (texts.size === wanted.size) break;
    const { project } = workspace.read(committedTree(workspace.root, revision));
    for (const item of project.items) {
      const id = qualifiedId(item);
      if (wanted.has(id) && stillSays(project, item, accepted.get(id))) texts.set(id, wordingOf(project, item).shown);
    }
  }
  return texts;
}
