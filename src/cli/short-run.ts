// V8's defaults suit a server. Flags differ between versions, so these are set only where they were measured.
import { setFlagsFromString } from 'node:v8';

const [IS_NODE_20, IS_NODE_24] = ['11.', '13.'].map((major) => process.versions.v8.startsWith(major));
/** With fewer files, little is optimised at all. */
const FEWEST_FILES = 200;
/** With more files, the check runs long enough to gain from collecting on a second thread. */
const MOST_FILES = 4000;

export function tuneForShortRun(usesCache: boolean): void {
  if (!IS_NODE_20) return;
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
  // Set any earlier, a flag would make the compile cache useless.
  if (IS_NODE_24 && count > FEWEST_FILES)
    setFlagsFromString('--no-turbo-inlining --invocation-count-for-turbofan=30000');
  if (IS_NODE_20 && count > MOST_FILES) setFlagsFromString('--parallel-scavenge');
}
