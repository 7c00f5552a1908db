import fs from 'node:fs';
import path from 'node:path';
import { TraceLintError } from '../model/errors.js';
import { isOutside } from '../model/paths.js';
import { projectPath } from './file-system.js';

/** True of a link that leads nowhere, too. */
export const isThere = (file: string): boolean => {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
};

/** The real path of a project path, which need not exist. Throws if links lead it out of the project, or into `.git`. */
export function assertInside(root: string, file: string): string {
  const wanted = path.resolve(root, file);
  let existing = wanted;
  while (!isThere(existing)) existing = path.dirname(existing);
  const real = fs.existsSync(existing)
    ? path.join(fs.realpathSync(existing), path.relative(existing, wanted))
    : undefined;
  const relative = real === undefined ? '..' : projectPath(fs.realpathSync(root), real);
  if (
    real === undefined ||
    isOutside(relative) ||
    path.isAbsolute(relative) ||
    /(?:^|\/)\.git(?:\/|$)/i.test(relative)
  ) {
    throw new TraceLintError(`${file} lies outside the project, so it cannot be changed. Nothing was written.`);
  }
  return real;
}

/** Writes a new file through to the disk. With no `mode` it gets the usual one. */
export function writeDurably(file: string, bytes: Buffer, mode: number | null): void {
  const descriptor = fs.openSync(file, 'wx', mode ?? 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (mode !== null) fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Under `sudo`, a file that takes another's place would otherwise become root's. */
export function keepOwner(file: string, { uid, gid }: fs.Stats): void {
  if (process.getuid?.() === 0) fs.chownSync(file, uid, gid);
}

/** Removes those of some folders that are empty, deepest first. */
export function removeEmptyFolders(root: string, folders: readonly string[]): void {
  for (const folder of folders.toSorted((a, b) => b.length - a.length)) {
    const native = path.resolve(root, folder);
    const isEmpty = isThere(native) && fs.lstatSync(native).isDirectory() && fs.readdirSync(native).length === 0;
    if (isEmpty) fs.rmdirSync(assertInside(root, folder));
  }
}
