import { statSync } from 'node:fs';
import type * as Os from 'node:os';
import type * as Threads from 'node:worker_threads';
import type { ReadOptions } from '../formats/input.js';
import { lazyLibrary } from '../support/lazy.js';
import { packagePath } from '../support/package.js';
import type { ProjectLayout } from './folder-settings.js';
import { BATCH_SIZE, type BatchMessage, readBatch, type Readings, type ReadJob, take } from './read-job.js';
import { type ReadThread, startReadThread } from './read-thread.js';

const os = lazyLibrary<typeof Os>('node:os');
const threads = lazyLibrary<typeof Threads>('node:worker_threads');

/** A worker takes about as long to start and warm up as this much text takes to read. */
const BYTES_PER_WORKER = 2_000_000;
/** Opening a file, and asking each convention about it, takes as long as reading this much more. */
const BYTES_TO_OPEN = 2_000;
/** Larger files are data more often than not, and are passed over quickly. */
const LARGEST_TEXT = 100_000;
const SAMPLE_SIZE = 40;
/** Each holds its own parsers, so more cost more memory than they save time. */
const MOST_WORKERS = 3;
/** Up to this many files, their texts take too little memory to be worth freeing. */
const MOST_TEXTS_KEPT = 20_000;

export type Progress = (done: number, total: number) => void;

/** What the owner of the process can do to speed a reading up. */
export interface ProcessAids {
  /** One that the caller started early, so that it is ready by now. It is stopped here. */
  spareThread?: ReadThread;
  /** Is told how many files the project has, before any is read. */
  onListed?: (count: number) => void;
}

export interface ReadAids extends ProcessAids {
  onProgress?: Progress;
}

/** An ID is a slice of its file's text, and keeps all of that in memory until it is copied. */
const withoutTexts = (readings: Readings): Readings => JSON.parse(JSON.stringify(readings)) as Readings;

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

/** How many workers would earn their start, by the sizes of a sample of the files. */
function workersFor({ root, files }: ReadJob): number {
  if (files.length < SAMPLE_SIZE * 2) return 0;
  const step = Math.floor(files.length / SAMPLE_SIZE);
  const sizes = files.filter((_, index) => index % step === 0).map(({ path }) => sizeOf(`${root}/${path}`));
  const mean = sizes.reduce((sum, size) => sum + Math.min(size, LARGEST_TEXT), 0) / sizes.length;
  const wanted = Math.min(MOST_WORKERS, Math.floor((files.length * (mean + BYTES_TO_OPEN)) / BYTES_PER_WORKER));
  return wanted && Math.min(wanted, os().availableParallelism() - 1);
}

/**
 * Reads files from disk, with worker threads where there are enough files. The main thread reads too, and never waits:
 * at the end it reads again whatever a worker has not sent, so a worker that fails costs only time.
 */
export function readFromDisk(
  parts: Omit<ReadJob, 'taken' | 'folders'>,
  layout: ProjectLayout,
  { onProgress, spareThread }: ReadAids,
): Readings {
  const folders = layout.all.map(({ folder, config, readOptions: { scheme, ...options } }) => ({
    folder,
    settings: config,
    options,
  }));
  const optionsAt = (path: string): ReadOptions => layout.settingsAt(path).readOptions;
  const count = Math.ceil(parts.files.length / BATCH_SIZE);
  const job: ReadJob = { ...parts, folders, taken: new Int32Array(new SharedArrayBuffer(4 * count)) };
  const workers = spareThread ? [spareThread] : [];
  for (let missing = workersFor(job) - workers.length; missing > 0; missing--) {
    const started = startReadThread(packagePath('dist', 'worker.cjs'));
    if (started) workers.push(started);
  }
  for (const { port } of workers) port.postMessage(job);
  const batches = new Array<Readings | undefined>(count).fill(undefined);

  const readHere = (batch: number): Readings => {
    const readings = readBatch(job, batch, optionsAt);
    return job.files.length > MOST_TEXTS_KEPT ? withoutTexts(readings) : readings;
  };

  let received = 0;
  const collect = (): void => {
    for (const { port } of workers) {
      for (let next; (next = threads().receiveMessageOnPort(port)); received++) {
        const { batch, json } = next.message as BatchMessage;
        batches[batch] ??= JSON.parse(json) as Readings;
      }
    }
  };
  try {
    for (let batch = 0; batch < count && take(job, batch); batch++) {
      onProgress?.((batch + received) * BATCH_SIZE, job.files.length);
      batches[batch] = readHere(batch);
      collect();
    }
    return batches.flatMap((_, batch) => batches[batch] ?? (collect(), batches[batch]) ?? readHere(batch));
  } finally {
    for (const { stop } of workers) stop();
  }
}
