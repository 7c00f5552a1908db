#!/usr/bin/env node
import Module, { createRequire } from 'node:module';
import { COMMANDS } from './commands.js';
import { deservesHeadStart, startEarly } from './head-start.js';
import { tuneForFiles, tuneForShortRun } from './short-run.js';
import type * as Program from './terminal-run.js';

const args = process.argv.slice(2);

// Node 20 has no compile cache.
(Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

const [command = ''] = args;
const isServer = command === 'lsp' || command === 'mcp';
const isPlainCheck = !COMMANDS.has(command) && !args.includes('--fix') && !args.includes('--update-baseline');

// The program is built several times. Most runs are plain checks, and those need not compile the commands.
const build = isServer ? 'servers' : isPlainCheck ? 'check' : 'commands';
const load = (): typeof Program => createRequire(import.meta.url)(`./${build}.cjs`) as typeof Program;

// The servers, and the reference parsers, run long enough to want V8's defaults.
const isShortRun = !isServer && !args.some((argument) => /^(?:--parser=)?reference$/.test(argument));

if (isShortRun) tuneForShortRun(args.some((argument) => /^--(?:cache|staged|tracked)/.test(argument)));
const spareThread = isPlainCheck && isShortRun && deservesHeadStart(args) ? startEarly() : undefined;
void load().runInTerminal(isShortRun ? { spareThread, onListed: tuneForFiles } : {});
