import { setFlagsFromString } from 'node:v8';

/**
 * Loads the program with V8 tuned for a run of seconds; its defaults suit a server. Flags differ between versions, so
 * these are set only where they were measured.
 */
export function loadForShortRun<T>(load: () => T): T {
  if (!process.versions.v8.startsWith('11.')) return load();
  // Once a flag has changed, Node compiles its own modules anew. Those that every run needs are loaded before that.
  void [process.stdout, process.stderr, process.getBuiltinModule('node:child_process')];
  // A pattern that is first interpreted is compiled twice. Not --no-regexp-tier-up: V8 crashes when it is set this late.
  setFlagsFromString('--regexp-tier-up-ticks=0');
  // Eager optimising takes a core from the reading.
  setFlagsFromString('--no-turbo-inlining --interrupt-budget=1500000');
  // The young heap grows once, to 4 MB. Little outlives a file, and memory that is used again costs less than fresh pages.
  setFlagsFromString('--semi-space-growth-factor=4');
  const program = load();
  setFlagsFromString('--semi-space-growth-factor=1');
  return program;
}
