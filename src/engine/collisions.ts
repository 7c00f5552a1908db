// The IDs that this branch and another have each given to something new.
import { askGit } from '../files/git.js';
import { type Item, type Project, qualifiedId } from '../model/project.js';
import type { Diagnostic, Rule } from '../model/rule.js';
import { checkFileWith } from './run-rules.js';
import type { Snapshot, Workspace } from './workspace.js';

const byName = ({ items }: Project): Map<string, Item> =>
  new Map(items.map((item) => [`${item.namespace} ${item.scope} ${item.key}`, item]));

/** Nothing, unless the revision is written `BRANCH...`, and that branch has moved on. */
function otherBranchOf({ root }: Workspace, revision: string): string | undefined {
  const branch = /^(.+)\.{3}(?:HEAD)?$/.exec(revision)?.[1];
  const isMerged =
    branch !== undefined &&
    askGit(root, 'merge-base', '--is-ancestor', '--end-of-options', branch, 'HEAD') !== undefined;
  return isMerged ? undefined : branch;
}

/** `base` is where the two branches parted. One item that both took over, with one title, is no collision. */
export function collisionsSince(workspace: Workspace, now: Snapshot, base: Snapshot, revision: string): Diagnostic[] {
  const branch = otherBranchOf(workspace, revision);
  if (branch === undefined) return [];
  const old = byName(base.project);
  const added = [...byName(now.project)].filter(
    ([name, item]) => !old.has(name) && (item.isBinding || item.document !== undefined || item.kind === 'document'),
  );
  if (added.length === 0) return [];
  const theirs = byName(workspace.readAt(branch).project);
  const taken = new Map(
    added.flatMap(([name, item]) => {
      const other = theirs.get(name);
      return other && other.definition.title !== item.definition.title ? [[item, other] as const] : [];
    }),
  );
  const check: Rule['check'] = ({ project, file, report }) => {
    for (const item of project.itemsIn(file)) {
      const other = taken.get(item);
      if (!other || (item.parent && taken.has(item.parent))) continue;
      const message = `${branch} has meanwhile given ${item.id} to "${other.definition.title}", in ${workspace.shown(other.file.path)}. Renumber this one before the merge: trace-lint rename ${qualifiedId(item)} NEW-ID`;
      report({ at: item.definition, id: item.id, message, isDoubtful: true });
    }
  };
  const files = new Set([...taken.keys()].map(({ file }) => file).filter(({ path }) => workspace.isReported(path)));
  return [...files].flatMap((file) => checkFileWith(now, file, 'duplicate-id', check));
}
