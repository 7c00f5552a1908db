// What git knows of the past: which commit a user means, and where files have moved since.
import path from 'node:path';
import { TraceLintError } from '../model/errors.js';
import { projectPath } from './file-system.js';
import { repositoryTop } from './git-root.js';
import { askGit, findInGit, objectNamed } from './git.js';

function shallowHint(top: string): string {
  const isShallow = askGit(top, 'rev-parse', '--is-shallow-repository') === 'true';
  return isShallow ? ' This clone is shallow; fetch its whole history.' : '';
}

function named(top: string, revision: string, kind: 'tree' | 'commit'): string {
  const id = objectNamed(top, `${revision}^{${kind}}`);
  if (id === undefined) throw new TraceLintError(`git knows no commit "${revision}".${shallowHint(top)}`);
  return id;
}

/** `main...` is the commit at which the present branch left `main`, and `main...topic` that at which `topic` did. */
export function treeOf(top: string, revision: string): string {
  const [, branch, tip] = /^(.+)\.{3}(.*)$/.exec(revision) ?? [];
  if (branch === undefined) return named(top, revision, 'tree');
  const other = tip || 'HEAD';
  const base = findInGit(top, 'merge-base', named(top, branch, 'commit'), named(top, other, 'commit'));
  if (base === undefined)
    throw new TraceLintError(`${branch} and ${other} have no commit in common.${shallowHint(top)}`);
  return named(top, base, 'tree');
}

/** The two ends of `v1..v2`. Without a second, the change runs up to the working tree, as `main...HEAD` does too. */
export function endsOf(range: string): { from: string; to: string | undefined } {
  const [, from, dots, to] = /^(.+?)(\.{2,3})([^.].*)?$/.exec(range) ?? [];
  if (from === undefined) return { from: range, to: undefined };
  return dots === '..' ? { from, to } : { from: range, to: to === 'HEAD' ? undefined : to };
}

/** The path that each moved file has in the index, by the one that it had. The working tree could run a filter. */
export function movesSince(root: string, revision: string): Map<string, string> {
  const top = repositoryTop(root, `Reading ${revision}`);
  const flags = ['--cached', '-z', '--name-status', '--find-renames', '--diff-filter=R'];
  const fields = askGit(top, 'diff-index', ...flags, treeOf(top, revision), '--')?.split('\0') ?? [];
  const inProject = (index: number): string => projectPath(root, path.join(top, fields[index] ?? ''));
  const moves = new Map<string, string>();
  for (let index = 0; index + 2 < fields.length; index += 3) moves.set(inProject(index + 1), inProject(index + 2));
  return moves;
}
