// Starts a worker thread, which waits for a job on its port. This loads nothing else, so that it can run first.
import type * as Threads from 'node:worker_threads';

/** The limits on nesting assume the main thread's stack. */
const STACK_MB = 16;

export interface ReadThread {
  port: Threads.MessagePort;
  stop: () => void;
}

/** Nothing, where threads are not allowed. It never keeps the process alive. */
export function startReadThread(program: string): ReadThread | undefined {
  const { MessageChannel, Worker } = process.getBuiltinModule('node:worker_threads');
  const { port1, port2 } = new MessageChannel();
  try {
    const worker = new Worker(program, {
      workerData: port2,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { stackSizeMb: STACK_MB },
    });
    worker.on('error', () => undefined).unref();
    return { port: port1, stop: () => (port1.close(), void worker.terminate()) };
  } catch {
    return undefined;
  }
}
