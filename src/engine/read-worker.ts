import { setImmediate } from 'node:timers/promises';
import { type MessagePort, workerData } from 'node:worker_threads';
import { buildConventions } from '../conventions/build.js';
import { packFacts } from './packed-facts.js';
import { BATCH_SIZE, type BatchMessage, readBatch, type ReadJob } from './read-job.js';

const { job, port } = workerData as { job: ReadJob; port: MessagePort };
const options = { ...job.options, conventions: buildConventions(job.scheme) };

for (let batch; (batch = Atomics.add(job.next, 0, 1)) * BATCH_SIZE < job.files.length;) {
  const readings = readBatch(job, batch, options).map((each) => each && { ...each, facts: packFacts(each.facts) });
  port.postMessage({ batch, readings } satisfies BatchMessage);
  // The native parsers' buffers are freed only between turns of the event loop.
  await setImmediate();
}
port.close();
