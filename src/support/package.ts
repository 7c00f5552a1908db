import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from './lazy.js';

/** The nearest above this file. Resolving the package by its name would first load Node's resolver. */
const manifest = once(() => {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(folder, 'package.json')) && folder !== path.dirname(folder))
    folder = path.dirname(folder);
  return path.join(folder, 'package.json');
});

/** The path of a file that ships with trace-lint. */
export function packagePath(...parts: string[]): string {
  return path.join(path.dirname(manifest()), ...parts);
}

export const packageVersion = once(() => (JSON.parse(readFileSync(manifest(), 'utf8')) as { version: string }).version);

/** Tells builds apart where the version does not, as when they are installed from git. */
export const buildHash = (): string => readFileSync(packagePath('dist', 'build-hash'), 'utf8');
