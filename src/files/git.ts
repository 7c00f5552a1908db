import type * as ChildProcess from 'node:child_process';
import { errorCode, TraceLintError } from '../model/errors.js';
import { lazyLibrary } from '../support/lazy.js';

const processes = lazyLibrary<typeof ChildProcess>('node:child_process');

/** Runs a git command that only reads. The repository's config could name a monitor program, so that is turned off. */
export function git(cwd: string, args: readonly string[], input?: string): Buffer {
  const { error, status, stdout, stderr } = processes().spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd,
    input,
    maxBuffer: Infinity,
  });
  if (error)
    throw new TraceLintError(
      errorCode(error) === 'ENOENT' ? 'This needs git, which is not installed.' : `git did not run: ${error.message}`,
    );
  if (status !== 0)
    throw new TraceLintError(
      `git ${args[0]} failed: ${stderr.toString().trim().split('\n')[0] || `exit code ${status}`}`,
    );
  return stdout;
}

/** A command's one line of output, or nothing if it fails. */
export function askGit(cwd: string, ...args: string[]): string | undefined {
  try {
    return git(cwd, args)
      .toString()
      .replace(/\r?\n$/, '');
  } catch {
    return undefined;
  }
}

/** The contents of objects, by their IDs. One that is missing is left out. */
export function readObjects(cwd: string, ids: readonly string[]): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  const output = git(cwd, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
  for (let at = 0; at < output.length;) {
    const body = output.indexOf(10, at) + 1;
    const [id = '', , size] = output.toString('latin1', at, body - 1).split(' ');
    if (size !== undefined) contents.set(id, output.subarray(body, body + Number(size)));
    at = size === undefined ? body : body + Number(size) + 1;
  }
  return contents;
}
