// Which commit a report is about, and where its files can be read.
import path from 'node:path';
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { projectPath } from '../files/file-system.js';
import { hostingOf } from '../files/git-remote.js';
import { gitRootOf } from '../files/git-root.js';
import { committedTree } from '../files/git-tree.js';
import { askGit } from '../files/git.js';
import { textAt } from '../files/text-file.js';
import { remembered } from '../model/collections.js';
import { folderOf } from '../model/paths.js';

export interface Provenance {
  commit: string;
  /** The git tags of the commit, which name its release. */
  tags: string[];
  commitAddress: string | undefined;
  /** How many of the files that were read are not as the commit has them. */
  uncommitted: number;
  /** By each file's path as it is shown. A file that is not as committed has none, since its lines would be wrong. */
  lineAddresses: Map<string, string>;
}

/** Nothing, outside a repository or before its first commit. */
export function provenanceOf(workspace: Workspace, { project }: Snapshot): Provenance | undefined {
  const { root } = workspace;
  const top = gitRootOf(root);
  const commit = top && askGit(top, 'rev-parse', '--verify', '--quiet', 'HEAD');
  if (!top || !commit) return undefined;
  const tree = committedTree(root, commit);
  tree.prefetch?.(project.files.map((file) => file.path));
  const committed = project.files.filter((file) => file.facts.unread ?? textAt(tree, file.path) === file.text);

  const hosting = hostingOf(top, commit);
  // A submodule's files are at another address.
  const isOwn = remembered((folder: string) => gitRootOf(path.resolve(root, folder)) === top);
  const lineAddresses = new Map<string, string>();
  for (const file of committed) {
    if (hosting && isOwn(folderOf(file.path)))
      lineAddresses.set(
        workspace.shown(file.path),
        hosting.lineAddress(projectPath(top, path.resolve(root, file.path))),
      );
  }
  return {
    commit,
    tags: askGit(top, 'tag', '--points-at', commit)?.split('\n').filter(Boolean) ?? [],
    commitAddress: hosting?.commitAddress,
    uncommitted: project.files.length - committed.length,
    lineAddresses,
  };
}
