import { realpathSync } from 'node:fs';
import path from 'node:path';
import { withCapitalDrive } from './letter-case.js';

/** An absolute path with its links followed, as far as it exists. */
export function realPathOf(file: string): string {
  try {
    return withCapitalDrive(realpathSync.native(file));
  } catch {
    const folder = path.dirname(file);
    return folder === file ? withCapitalDrive(file) : path.join(realPathOf(folder), path.basename(file));
  }
}
