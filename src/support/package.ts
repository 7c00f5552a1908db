import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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

interface Manifest {
  version: string;
  dependencies: Record<string, string>;
}

const readManifest = (file: string): Manifest => JSON.parse(readFileSync(file, 'utf8')) as Manifest;

export const packageVersion = once(() => readManifest(manifest()).version);

function installedVersion(name: string): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const file = folders.map((folder) => path.join(folder, name, 'package.json')).find(existsSync);
  return file && readManifest(file).version;
}

/** Tells installations apart where the version does not: another build from git, or an updated parser. */
export function installationKey(): unknown[] {
  const libraries = Object.keys(readManifest(manifest()).dependencies).map(installedVersion);
  return [packageVersion(), readFileSync(packagePath('dist', 'build-hash'), 'utf8'), libraries];
}
