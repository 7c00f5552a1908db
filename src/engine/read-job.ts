// Reading files on more than one thread. This part is shared by the main thread and the workers.
import type { SchemeSettings } from '../conventions/scheme.js';
import { checkedOutBlob } from '../files/checked-out.js';
import type { FoundFile } from '../files/discovery.js';
import { borrowBytes } from '../files/file-system.js';
import { sha256 } from '../files/hashing.js';
import type { ReadOptions } from '../formats/input.js';
import type { FileFacts } from '../model/facts.js';
import { stampOf } from './cache.js';
import { factsOfBytes } from './facts-of.js';

/** Few, so that the threads finish together. */
export const BATCH_SIZE = 6;

export interface ReadJob {
  root: string;
  files: readonly FoundFile[];
  /** For each config's folder, the root first. A scheme holds functions, so a worker builds its own from the settings. */
  folders: readonly { folder: string; settings: SchemeSettings; options: Omit<ReadOptions, 'scheme'> }[];
  /** The cache wants each file's stamp and hash. */
  hashed: boolean;
  /** Where git's files are meant: the blob of each. A file on disk stands in for it only if it holds the same bytes. */
  blobs?: readonly (string | undefined)[];
  /** A cell for each batch, set by the thread that takes it. */
  taken: Int32Array;
}

export const take = ({ taken }: ReadJob, batch: number): boolean => Atomics.exchange(taken, batch, 1) === 0;

export interface Reading {
  facts: FileFacts;
  stamp: string;
  hash: string;
}

/** A file that could not be opened, or is not git's, has none, and is left to the main thread. */
export type Readings = (Reading | null)[];

/** What a worker sends back. JSON passes between threads faster than objects do. */
export interface BatchMessage {
  batch: number;
  json: string;
}

function readOnDisk({ root, hashed }: ReadJob, found: FoundFile, options: ReadOptions): Reading {
  const native = `${root}/${found.path}`;
  // The stamp is taken first, so that a change during the reading cannot hide behind it.
  const stamp = hashed ? stampOf(native) : '';
  const bytes = borrowBytes(native);
  return { facts: factsOfBytes(found, bytes, options), stamp, hash: hashed ? sha256(bytes) : '' };
}

function readAsBlob({ root }: ReadJob, found: FoundFile, options: ReadOptions, blob?: string): Reading | null {
  if (blob === undefined) return null;
  const bytes = checkedOutBlob(`${root}/${found.path}`, blob, borrowBytes);
  return bytes ? { facts: factsOfBytes(found, bytes, options), stamp: '', hash: blob } : null;
}

export function readBatch(job: ReadJob, batch: number, optionsAt: (path: string) => ReadOptions): Readings {
  const first = batch * BATCH_SIZE;
  return job.files.slice(first, first + BATCH_SIZE).map((found, index) => {
    try {
      const options = optionsAt(found.path);
      return job.blobs ? readAsBlob(job, found, options, job.blobs[first + index]) : readOnDisk(job, found, options);
    } catch {
      return null;
    }
  });
}
