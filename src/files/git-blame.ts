// Which commit wrote each line of a file, and what that commit was about. Only commits are read, never the working
// tree, since git would run its filters on that.
import path from 'node:path';
import type * as Diff from 'diff';
import { remembered } from '../model/collections.js';
import { lazyLibrary } from '../support/lazy.js';
import { decode } from './encoding.js';
import { projectPath } from './file-system.js';
import { gitRootOf } from './git-root.js';
import { askGit, git, objectNamed, readObjects } from './git.js';

const diff = lazyLibrary<typeof Diff>('diff');

export interface Commit {
  message: string;
  /** From the project's root. */
  paths: string[];
}

/** For each line of `now` that stands in `then`, its index there. */
function linesKept(then: string, now: string): Map<number, number> {
  const kept = new Map<number, number>();
  let [old, fresh] = [0, 0];
  for (const { added, removed, count } of diff().diffArrays(then.split('\n'), now.split('\n'))) {
    for (let step = 0; !added && !removed && step < count; step++) kept.set(fresh + step, old + step);
    if (!added) old += count;
    if (!removed) fresh += count;
  }
  return kept;
}

export class History {
  readonly #root: string;
  readonly #top: string | undefined;
  /** In the middle of a merge, a line may come from either side. */
  readonly #tips: string[];
  readonly #isShallow: boolean;

  constructor(root: string) {
    const top = gitRootOf(root);
    this.#root = root;
    this.#top = top;
    const works = top !== undefined && askGit(top, 'rev-parse', '--git-dir') !== undefined;
    this.#tips = works ? ['HEAD', 'MERGE_HEAD'].flatMap((name) => objectNamed(top, name) ?? []) : [];
    this.#isShallow = works && askGit(top, 'rev-parse', '--is-shallow-repository') === 'true';
  }

  /** Why the past is not all known, as the start of a sentence. */
  get gap(): string | undefined {
    if (this.#tips.length === 0) return 'There is no git history here';
    return this.#isShallow ? 'This clone is shallow' : undefined;
  }

  #inRepository(file: string): string {
    return projectPath(this.#top ?? this.#root, path.resolve(this.#root, file));
  }

  /** A file's text at a commit, if it was there. */
  textAt(commit: string, file: string): string | undefined {
    const id = this.#top && objectNamed(this.#top, `${commit}:${this.#inRepository(file)}`);
    const bytes = id && this.#top && readObjects(this.#top, [id]).get(id);
    return bytes ? decode(bytes) : undefined;
  }

  #blame(tip: string, file: string): (string | undefined)[] {
    const flags = ['--line-porcelain', '--no-textconv', '-w', ...(this.#isShallow ? [] : ['--root'])];
    const output = askGit(this.#top ?? '', 'blame', ...flags, tip, '--', this.#inRepository(file)) ?? '';
    // The oldest commit of a shallow clone seems to have written all that is older.
    const entries = output.split(/^\t.*\n?/m).filter(Boolean);
    return entries.map((entry) => (/^boundary$/m.test(entry) ? undefined : /^[0-9a-f]{40,}/m.exec(entry)?.[0]));
  }

  /** Returns the commit that wrote each line of a text, counted from 1. An uncommitted line has none. */
  authorsOf(file: string, text: string): (line: number) => string | undefined {
    const sides = this.#tips.flatMap((tip) => {
      const then = this.textAt(tip, file);
      return then === undefined ? [] : { kept: linesKept(then, text), commits: this.#blame(tip, file) };
    });
    return (line) => sides.map(({ kept, commits }) => commits[kept.get(line - 1) ?? -1]).find(Boolean);
  }

  readonly commit = remembered((id: string): Commit => {
    const top = this.#top ?? '';
    const changed = git(top, ['diff-tree', '--root', '-r', '-z', '--no-commit-id', '--name-only', id]).toString();
    const object = readObjects(top, [id]).get(id)?.toString() ?? '';
    return {
      message: object.slice(object.indexOf('\n\n') + 2),
      paths: changed.split('\0').flatMap((file) => (file ? projectPath(this.#root, path.join(top, file)) : [])),
    };
  });

  /** Every text that some files have had on any branch, where a change to it held a match for a pattern. */
  versionsWith(pattern: string, extensions: readonly string[]): { path: string; bytes: Buffer }[] {
    const top = this.#top;
    if (top === undefined || this.#tips.length === 0) return [];
    const flags = ['--all', '-m', '--root', '--format=', '--raw', '-z', '--no-abbrev', '--no-renames', '--no-textconv'];
    const globs = extensions.map((extension) => `:(glob,icase)**/*.${extension}`);
    const log = git(this.#root, [
      '-c',
      'log.showSignature=false',
      'log',
      ...flags,
      '--no-relative',
      `-G${pattern}`,
      '--',
      ...globs,
    ]).toString();
    const versions = new Map<string, string>();
    for (const [, id = '', file = ''] of log.matchAll(/ ([0-9a-f]{40,}) [AMT]\0([^\0]+)\0/g)) versions.set(id, file);
    return Array.from(readObjects(top, [...versions.keys()]), ([id, bytes]) => ({
      path: projectPath(this.#root, path.join(top, versions.get(id) ?? '')),
      bytes,
    }));
  }
}
