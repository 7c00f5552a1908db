// What a worker thread starts from.
import { type MessagePort, workerData } from 'node:worker_threads';
import type { ReadJob } from '../engine/read-job.js';
import { readAsWorker } from '../engine/read-worker.js';

const port = workerData as MessagePort;
port.once('message', (job: ReadJob) => void readAsWorker(job, port));
