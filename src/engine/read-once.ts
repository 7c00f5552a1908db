// The fast way to read a working tree that will be read just once: from the cache, and on several threads. The files'
// bytes are not kept, and the few whose text is needed are read again.
import type { FoundFile } from '../files/discovery.js';
import type { FileSystem } from '../files/file-system.js';
import { sha256 } from '../files/hashing.js';
import type { FileFacts } from '../model/facts.js';
import { type CacheEntry, type FactCache, stampOf } from './cache.js';
import { type FileStore, StoredFile } from './file-store.js';
import type { ProjectLayout } from './folder-settings.js';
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

export function readOnce(files: readonly FoundFile[], { fs, store, layout, cache, ...aids }: ReadOnce): StoredFile[] {
  aids.onListed?.(files.length);
  const cached = files.map((found) => {
    const entry = cache?.reuse(found, (old) => stillTrue(fs, found, old));
    return entry && new StoredFile(found, fs, JSON.parse(entry.json.toString()) as FileFacts);
  });
  const missing = files.filter((_, index) => !cached[index]);
  const readings = readFromDisk({ root: fs.root, files: missing, hashed: cache !== undefined }, layout, aids).values();
  const stored = files.map((found, index) => {
    if (cached[index]) return cached[index];
    const reading = readings.next().value;
    if (!reading) return store.read(fs, found, layout.settingsAt(found.path).readOptions);
    const { facts, stamp, hash } = reading;
    if (!facts.unread) cache?.add(found, { stamp, hash, json: JSON.stringify(facts) });
    return new StoredFile(found, fs, facts);
  });
  cache?.save();
  return stored;
}
