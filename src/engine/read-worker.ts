import type { MessagePort } from 'node:worker_threads';
import { buildScheme } from '../conventions/scheme.js';
import { governing } from '../model/paths.js';
import { type BatchMessage, readBatch, type ReadJob, take } from './read-job.js';

export async function readAsWorker(job: ReadJob, port: MessagePort): Promise<void> {
  const at = governing(
    job.folders.map(({ folder, settings, options }) => ({ folder, ...options, scheme: buildScheme(settings) })),
  );
  // From the far end: code usually lies there and documents at the start, so each thread warms up fewer readers.
  for (let batch = job.taken.length - 1; batch >= 0; batch--) {
    if (!take(job, batch)) continue;
    port.postMessage({ batch, json: JSON.stringify(readBatch(job, batch, at)) } satisfies BatchMessage);
    // The native parsers' buffers are freed only between turns of the event loop.
    await new Promise(setImmediate);
  }
  port.close();
}
