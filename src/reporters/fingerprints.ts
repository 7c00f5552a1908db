import { sha256 } from '../files/hashing.js';
import type { Finding } from '../model/findings.js';

/** A name for each finding that stays when lines move, and that no two findings share. */
export function fingerprints(findings: readonly Finding[]): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ rule, file, id, message }) => {
    const key = JSON.stringify([rule, file, id ?? message.replace(/:\d+/g, '')]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return sha256(`${key}${seen.get(key)}`).slice(0, 32);
  });
}
