// A worker thread takes as long to start as the program takes to load and list the files, so the two can overlap.
import { readdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type ReadThread, startReadThread } from '../engine/read-thread.js';

/** Files and folders. A smaller project is read before a worker could help. */
const FEWEST_ENTRIES = 400;
const NEVER_READ = /^(?:\..*|node_modules|vendor|target|dist|build|venv)$/;
/** With these, few files are read from disk, or none. */
const READS_LITTLE = /^(?:-[hv]$|--(?:help|version|staged|tracked|cache))/;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Where folders are named, only they are read. */
function looksLarge(args: readonly string[]): boolean {
  const named = args.filter(isFolder);
  const folders = named.length > 0 ? named : ['.'];
  let entries = 0;
  for (const folder of folders) {
    const listed = readdirSync(folder, { withFileTypes: true });
    if ((entries += listed.length) >= FEWEST_ENTRIES) return true;
    for (const entry of listed)
      if (entry.isDirectory() && !NEVER_READ.test(entry.name)) folders.push(`${folder}/${entry.name}`);
  }
  return false;
}

/** A guess, made before anything is known of the project. A wrong one costs only time. */
export function deservesHeadStart(args: readonly string[]): boolean {
  try {
    return (
      !args.some((each) => READS_LITTLE.test(each)) &&
      looksLarge(args) &&
      process.getBuiltinModule('node:os').availableParallelism() > 1
    );
  } catch {
    return false;
  }
}

export const startEarly = (): ReadThread | undefined =>
  startReadThread(fileURLToPath(new URL('worker.cjs', import.meta.url)));
