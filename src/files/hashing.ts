import type * as Crypto from 'node:crypto';
import { lazyLibrary } from '../support/lazy.js';

// Loading it costs more than a small project's rules, and most runs hash nothing.
const crypto = lazyLibrary<typeof Crypto>('node:crypto');

export const sha256 = (data: string | Buffer): string => crypto().createHash('sha256').update(data).digest('hex');

/** Whether bytes are what git holds under an ID. A repository names its objects by SHA-1 or by SHA-256. */
export function isBlob(id: string, bytes: Buffer): boolean {
  const hash = crypto().createHash(id.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id;
}
