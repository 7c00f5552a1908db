import type * as ChildProcess from 'node:child_process';
import { errorCode, TraceLintError } from '../model/errors.js';
import { lazyLibrary } from '../support/lazy.js';

const processes = lazyLibrary<typeof ChildProcess>('node:child_process');

/** A folder to run git in, or a submodule's repository. */
export type GitPlace = string | { gitDir: string; workTree: string };

/** Git gives these to a hook. They are about the hook's repository, and would mislead git in a submodule. */
const REPOSITORY_VARIABLES = [
  'GIT_INDEX_FILE',
  'GIT_COMMON_DIR',
  'GIT_OBJECT_DIRECTORY',
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
  'GIT_PREFIX',
];

function optionsFor(place: GitPlace): { cwd: string; env?: NodeJS.ProcessEnv } {
  if (typeof place === 'string') return { cwd: place };
  const kept = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.includes(name));
  const env = { ...Object.fromEntries(kept), GIT_DIR: place.gitDir, GIT_WORK_TREE: place.workTree };
  return { cwd: place.workTree, env };
}

// Implements: REQ.82.27.06
/** The repository's config could name a monitor program, so that is turned off. */
function spawnGit(place: GitPlace, args: readonly string[], input?: string): ChildProcess.SpawnSyncReturns<Buffer> {
  const options = { ...optionsFor(place), input, maxBuffer: Infinity };
  const done = processes().spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], options);
  // A git that stops early closes its input, and then its own message says more.
  if (!done.error || (errorCode(done.error) === 'EPIPE' && done.status)) return done;
  const isMissing = errorCode(done.error) === 'ENOENT';
  throw new TraceLintError(
    isMissing ? 'This needs git, which is not installed.' : `git did not run: ${done.error.message}`,
  );
}

/** The whole of git's message, since its cause may follow a warning, and its advice follows the cause. */
function failure(args: readonly string[], done: ChildProcess.SpawnSyncReturns<Buffer>): TraceLintError {
  const command = args.find((arg) => !arg.startsWith('-'));
  const message = done.stderr.toString().trim() || (done.signal ?? `exit code ${done.status}`);
  return new TraceLintError(`git ${command} failed: ${message}`);
}

const withoutLineEnd = (output: Buffer): string => output.toString().replace(/\r?\n$/, '');

/** Runs a git command that only reads. */
export function git(place: GitPlace, args: readonly string[], input?: string): Buffer {
  const done = spawnGit(place, args, input);
  if (done.status !== 0) throw failure(args, done);
  return done.stdout;
}

/** The output of a command that exits 1 for "there is none", such as `config`. Any other failure is thrown. */
export function findInGit(place: GitPlace, ...args: string[]): string | undefined {
  const done = spawnGit(place, args);
  if (done.status === 0) return withoutLineEnd(done.stdout);
  if (done.status === 1) return undefined;
  throw failure(args, done);
}

/** A command's output, or nothing if it fails. Only for what can be done without. */
export function askGit(place: GitPlace, ...args: string[]): string | undefined {
  try {
    return withoutLineEnd(git(place, args));
  } catch {
    return undefined;
  }
}

/** The ID of the object that a name means, if there is one. */
export const objectNamed = (place: GitPlace, name: string): string | undefined =>
  findInGit(place, 'rev-parse', '--verify', '--quiet', '--end-of-options', name);

/** The settings whose keys match a pattern, in git's order. A key with no value is `true`. */
export function gitSettings(place: GitPlace, keys: string, ...source: string[]): [key: string, value: string][] {
  const listed = findInGit(place, 'config', ...source, '-z', '--get-regexp', keys) ?? '';
  return listed
    .split('\0')
    .filter(Boolean)
    .map((setting) => {
      const end = setting.indexOf('\n');
      return end < 0 ? [setting, 'true'] : [setting.slice(0, end), setting.slice(end + 1)];
    });
}

/** The contents of objects, by their IDs. One that is missing is left out. */
export function readObjects(place: GitPlace, ids: readonly string[]): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  const output = git(place, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
  for (let at = 0; at < output.length;) {
    const body = output.indexOf(10, at) + 1;
    const [id = '', , size] = output.toString('latin1', at, body - 1).split(' ');
    if (size !== undefined) contents.set(id, output.subarray(body, body + Number(size)));
    at = size === undefined ? body : body + Number(size) + 1;
  }
  return contents;
}
