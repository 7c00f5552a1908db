// V8's defaults suit a server. Flags differ between versions, so these are set only where they were measured.
import { setFlagsFromString } from 'node:v8';

const IS_MEASURED = process.versions.v8.startsWith('11.');
/** With more files, the check runs long enough to gain from collecting on a second thread. */
const MOST_FILES = 4000;

export function tuneForShortRun(usesCache: boolean): void {
  if (!IS_MEASURED) return;
  // Once a flag has changed, Node compiles its own modules anew. Those that every run needs are loaded before that.
  void [process.stdout, process.stderr, process.getBuiltinModule('node:child_process')];
  if (usesCache) process.getBuiltinModule('node:crypto');
  // A pattern that is first interpreted is compiled twice. Not --no-regexp-tier-up: V8 crashes when it is set this late.
  setFlagsFromString('--regexp-tier-up-ticks=0');
  // Eager optimising, and collecting on a second thread, take a core from the reading.
  setFlagsFromString('--no-turbo-inlining --interrupt-budget=500000 --no-parallel-scavenge');
  // A small young heap is collected in the middle of a file, while its whole tree is alive.
  setFlagsFromString('--semi-space-growth-factor=4');
}

export function tuneForFiles(count: number): void {
  if (IS_MEASURED && count > MOST_FILES) setFlagsFromString('--parallel-scavenge');
}
