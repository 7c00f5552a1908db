import { setImmediate } from 'node:timers/promises';
import { type MessagePort, workerData } from 'node:worker_threads';
import { buildConventions } from '../conventions/build.js';
import { packFacts } from './packed-facts.js';
import { type BatchMessage, readBatch, type ReadJob, take } from './read-job.js';

const { job, port } = workerData as { job: ReadJob; port: MessagePort };
const options = { ...job.options, conventions: buildConventions(job.scheme) };

// From the far end: code usually lies there and documents at the start, so each thread warms up fewer readers.
for (let batch = job.taken.length - 1; batch >= 0; batch--) {
  if (!take(job, batch)) continue;
  const readings = readBatch(job, batch, options).map((each) => each && { ...each, facts: packFacts(each.facts) });
  port.postMessage({ batch, readings } satisfies BatchMessage);
  // The native parsers' buffers are freed only between turns of the event loop.
  await setImmediate();
}
port.close();
