// The first line of a generated file, which shows whether the rest is still as it was written.
import { sha256 } from '../files/hashing.js';

const STAMP = /^\/\/ Written by `trace-lint generate` \(v1, \w+\)[^\n]*\n\n?/;

export const stamped = (body: string): string =>
  `// Written by \`trace-lint generate\` (v1, ${sha256(body).slice(0, 12)}). Change the requirement, then run it again.\n\n${body}`;

/** Line ends do not count, since git may have changed them. */
export function originOf(bytes: Buffer): 'generated' | 'edited' | 'foreign' {
  const text = bytes
    .toString()
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
  if (!STAMP.test(text)) return /^\/\/ Written by `trace-lint generate`/m.test(text) ? 'edited' : 'foreign';
  return stamped(text.replace(STAMP, '')) === text ? 'generated' : 'edited';
}
