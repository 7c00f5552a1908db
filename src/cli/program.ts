// The main bundle. Threads share it, so that a worker starts with the code that the main thread has had compiled.
export { readAsWorker } from '../engine/read-worker.js';
export { runInTerminal } from './terminal-run.js';
