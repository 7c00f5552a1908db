import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/**
 * Writes a cache. It is written beside its place and renamed, so two runs at once each leave a whole file. Where it
 * cannot be written, that costs the next run its speed and nothing else, and the content is not even made.
 */
export function replaceIfAble(file: string, content: () => Buffer): void {
  const staged = `${file}.${process.pid}.tmp`;
  let descriptor: number | undefined;
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    descriptor = openSync(staged, 'w');
    try {
      writeFileSync(descriptor, content());
    } finally {
      closeSync(descriptor);
    }
    renameSync(staged, file);
  } catch {
    if (descriptor !== undefined) rmSync(staged, { force: true });
  }
}
