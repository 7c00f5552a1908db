// What a worker thread starts from.
import { workerData } from 'node:worker_threads';
import { readAsWorker } from '../engine/read-worker.js';

void readAsWorker(workerData as Parameters<typeof readAsWorker>[0]);
