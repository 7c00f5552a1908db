import { existsSync } from 'node:fs';
import path from 'node:path';

/** The nearest folder, from `start` upwards, that holds one of the names. */
export function findUp(start: string, ...names: string[]): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (names.some((name) => existsSync(path.join(folder, name)))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}

export const gitRootOf = (start: string): string | undefined => findUp(start, '.git');
