// The fast way to read a project that will be read just once: from the cache, and on several threads. The files'
// bytes are not kept, and the few whose text is needed are read again.
import type { FoundFile } from '../files/discovery.js';
import type { FileSystem } from '../files/file-system.js';
import { sha256 } from '../files/hashing.js';
import type { FileFacts } from '../model/facts.js';
import { type CacheEntry, type FactCache, stampOf } from './cache.js';
import { type FileStore, StoredFile } from './file-store.js';
import type { ProjectLayout } from './folder-settings.js';
import type { Reading } from './read-job.js';
import { type ReadAids, readFromDisk } from './read-pool.js';

export interface ReadOnce extends ReadAids {
  fs: FileSystem;
  store: FileStore;
  layout: ProjectLayout;
  cache: FactCache | undefined;
}

function stillTrue(fs: FileSystem, found: FoundFile, entry: CacheEntry): CacheEntry | undefined {
  try {
    const stamp = stampOf(`${fs.root}/${found.path}`);
    if (stamp !== '' && stamp === entry.stamp) return entry;
    return sha256(fs.read(found.path)) === entry.hash ? { ...entry, stamp } : undefined;
  } catch {
    return undefined;
  }
}

// Implements: REQ.83.27.04
export function readOnce(files: readonly FoundFile[], { fs, store, layout, cache, ...aids }: ReadOnce): StoredFile[] {
  aids.onListed?.(files.length);
  const blobs = fs.isFromGit ? new Map(files.map((found) => [found, fs.blobOf?.(found.path)])) : undefined;
  const renew = (found: FoundFile, old: CacheEntry): CacheEntry | undefined => {
    if (!blobs) return stillTrue(fs, found, old);
    return old.hash === blobs.get(found) ? old : undefined;
  };
  const stored = new Map<FoundFile, StoredFile>();
  for (const found of files) {
    const entry = cache?.reuse(found, (old) => renew(found, old));
    if (entry) stored.set(found, new StoredFile(found, fs, JSON.parse(entry.json.toString()) as FileFacts));
  }
  const keep = (found: FoundFile, { facts, stamp, hash }: Reading): void => {
    if (!facts.unread) cache?.add(found, { stamp, hash, json: JSON.stringify(facts) });
  };

  const missing = files.filter((found) => !stored.has(found));
  const job = { root: fs.root, files: missing, hashed: cache !== undefined };
  const readings = readFromDisk({ ...job, blobs: blobs && missing.map((found) => blobs.get(found)) }, layout, aids);
  missing.forEach((found, index) => {
    const reading = readings[index];
    if (!reading) return;
    keep(found, reading);
    stored.set(found, new StoredFile(found, fs, reading.facts));
  });

  const rest = missing.filter((found) => !stored.has(found));
  fs.prefetch?.(rest.map(({ path }) => path));
  for (const found of rest) {
    const file = store.read(fs, found, layout.settingsAt(found.path).readOptions);
    const hash = blobs?.get(found);
    // A file that could not be opened has no bytes, and is tried again by the next run.
    if (hash !== undefined && file.bytes.length > 0) keep(found, { facts: file.facts, stamp: '', hash });
    stored.set(found, file);
  }
  cache?.save();
  return files.flatMap((found) => stored.get(found) ?? []);
}
