// The first line of a generated file, which shows whether the rest is still as it was written. Version 2 adds a hash
// of what the file was made from, which `readers/read-file.ts` looks for.
import { mapNamedIn } from '../conventions/business-rules/generator-input.js';
import { sha256 } from '../files/hashing.js';

const STAMP = /^\/\/ Written by `trace-lint generate` \((?:v1, \w+|v2, \w+, from (\w+))\)[^\n]*\n\n?/;

export function stamped(body: string, source?: string): string {
  const hash = sha256(body).slice(0, 12);
  const marks = source === undefined ? `v1, ${hash}` : `v2, ${hash}, from ${source}`;
  const what = mapNamedIn('', body) === undefined ? 'requirement' : 'map';
  return `// Written by \`trace-lint generate\` (${marks}). Change the ${what}, then run it again.\n\n${body}`;
}

/** Line ends do not count, since git may have changed them. */
export function originOf(bytes: Buffer): 'generated' | 'edited' | 'foreign' {
  const text = bytes
    .toString()
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
  const [stamp, source] = STAMP.exec(text) ?? [];
  if (!stamp) return /^\/\/ Written by `trace-lint generate`/m.test(text) ? 'edited' : 'foreign';
  return stamped(text.slice(stamp.length), source) === text ? 'generated' : 'edited';
}
