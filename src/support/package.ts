import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { once } from './lazy.js';

const manifest = once(() => createRequire(import.meta.url).resolve('trace-lint/package.json'));

/** The path of a file that ships with trace-lint. */
export function packagePath(...parts: string[]): string {
  return path.join(path.dirname(manifest()), ...parts);
}

export const packageVersion = once(() => (JSON.parse(readFileSync(manifest(), 'utf8')) as { version: string }).version);

/** Tells builds apart where the version does not, as when they are installed from git. */
export const buildHash = (): string => readFileSync(packagePath('dist', 'build-hash'), 'utf8');
