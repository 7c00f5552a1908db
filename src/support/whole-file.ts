// Writes that leave the whole file or nothing, whatever stops them.
import { chmodSync, lstatSync, renameSync, rmSync, writeFileSync } from 'node:fs';

/** Writes a file beside its place, and renames it. `prepare` may look at the written file first, and throw. */
export function writeWhole(file: string, content: string | Buffer, prepare?: (staged: string) => void): void {
  const staged = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(staged, content, { flush: true });
    const before = lstatSync(file, { throwIfNoEntry: false });
    if (before?.isFile()) chmodSync(staged, before.mode);
    prepare?.(staged);
    renameSync(staged, file);
  } finally {
    rmSync(staged, { force: true });
  }
}

/** The same, where nothing may be replaced. */
export function createWhole(file: string, content: string | Buffer): void {
  writeWhole(file, content, () => {
    if (lstatSync(file, { throwIfNoEntry: false })) throw new Error('it already exists');
  });
}
