// What a worker thread starts from.
import { workerData } from 'node:worker_threads';
import { Bundles } from '../support/bundles.js';
import type * as Program from './program.js';

const program = new Bundles(`${import.meta.dirname}/bundles`).load('program') as typeof Program;
void program.readAsWorker(workerData as Parameters<typeof program.readAsWorker>[0]);
