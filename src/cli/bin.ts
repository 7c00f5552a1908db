#!/usr/bin/env node
import { Bundles } from '../support/bundles.js';
import type * as Program from './program.js';
import { tuneForShortRun } from './short-run.js';

// The reference parsers are JavaScript, and run long enough to want V8's defaults.
const usesNativeParsers = !process.argv.some((argument) => /^(?:--parser=)?reference$/.test(argument));
if (usesNativeParsers) tuneForShortRun();

const bundles = new Bundles(`${import.meta.dirname}/bundles`);
void (bundles.load('program') as typeof Program).runInTerminal(() => usesNativeParsers && bundles.keepCompiledCode());
