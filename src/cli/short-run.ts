import { setFlagsFromString } from 'node:v8';

/**
 * V8's defaults suit a server. In a run of seconds, eager optimising takes a core from the reading, and a young heap
 * that grows slowly is collected too often. Flags differ between versions, so these are set only where they were measured.
 */
export function tuneForShortRun(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  // Once a flag has changed, Node compiles its own modules anew. Those that every run needs are loaded before that.
  void [process.stdout, process.stderr, process.getBuiltinModule('node:child_process')];
  // A pattern that is first interpreted is compiled twice. Not --no-regexp-tier-up: V8 crashes when it is set this late.
  setFlagsFromString('--regexp-tier-up-ticks=0');
  setFlagsFromString('--semi-space-growth-factor=4 --no-turbo-inlining --interrupt-budget=1500000');
}
