#!/usr/bin/env node
import Module, { createRequire } from 'node:module';
import { COMMANDS } from './commands.js';
import { deservesHeadStart, startEarly } from './head-start.js';
import { tuneForShortRun } from './short-run.js';
import type * as Program from './terminal-run.js';

const args = process.argv.slice(2);

// Node 20 has no compile cache.
(Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// The program is built twice. Most runs are plain checks, and those need not compile the commands.
const isPlainCheck = !COMMANDS.has(args[0] ?? '') && !args.includes('--fix') && !args.includes('--update-baseline');
const load = (): typeof Program =>
  createRequire(import.meta.url)(isPlainCheck ? './check.cjs' : './commands.cjs') as typeof Program;

// The reference parsers are JavaScript, and run long enough to want V8's defaults.
const usesNativeParsers = !args.some((argument) => /^(?:--parser=)?reference$/.test(argument));

if (isPlainCheck && usesNativeParsers && deservesHeadStart(args)) {
  // V8's flags must not change under a running thread.
  tuneForShortRun();
  const spareThread = startEarly();
  void load().runInTerminal(spareThread);
} else {
  const program = load();
  if (usesNativeParsers) tuneForShortRun();
  void program.runInTerminal();
}
