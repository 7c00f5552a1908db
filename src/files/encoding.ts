// Bytes to text, and edits of that text back to bytes.
import { isUtf8 } from 'node:buffer';
import type * as Encodings from '@exodus/bytes/encoding-lite.js';
import type * as SingleByte from '@exodus/bytes/single-byte.js';
import { disjoint, type TextEdit } from '../model/edits.js';
import { withLineFeeds } from '../model/text.js';
import { lazyLibrary } from '../support/lazy.js';

const encodings = lazyLibrary<typeof Encodings>('@exodus/bytes/encoding-lite.js');
const singleByte = lazyLibrary<typeof SingleByte>('@exodus/bytes/single-byte.js');

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** An edit is written in this too. UTF-16 with no byte-order mark has a zero beside each Latin letter. */
function encodingOf(bytes: Buffer): Encoding {
  const isWide = /^(?:[^\0]\0){8}|^(?:\0[^\0]){8}/.test(bytes.toString('latin1', 0, 16));
  if (isWide) return bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
  return encodings().getBOMEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

export class BinaryFileError extends Error {
  constructor() {
    super('it is binary, or in an encoding other than UTF-8, UTF-16 and Windows-1252');
  }
}

/** UTF-8 can hold a stray NUL, as in a string literal. In binary data, control bytes are over one in fifty. */
function assertText(bytes: Buffer, encoding: Encoding): void {
  const start = bytes.subarray(0, 8000);
  if (!start.includes(0)) return;
  if (start.toString('hex', 0, 4) === 'fffe0000') throw new Error('it is UTF-32; save it as UTF-8');
  if (encoding.startsWith('utf-16')) return;
  const controls = start.filter((byte) => byte < 9).length;
  if (encoding !== 'utf-8' || controls > start.length / 50 + 1) throw new BinaryFileError();
}

function textOf(bytes: Buffer, encoding: Encoding): string {
  assertText(bytes, encoding);
  const text = encodings().legacyHookDecode(bytes, encoding);
  // Five bytes mean nothing in Windows-1252, and a lock's hashes count each as U+FFFD.
  return encoding === 'windows-1252' ? text.replace(/[\x81\x8d\x8f\x90\x9d]/g, '\ufffd') : text;
}

function encodeAs(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf-16le').swap16();
  if (encoding !== 'windows-1252') return Buffer.from(text, encoding);
  try {
    return Buffer.from(singleByte().windows1252fromString(text));
  } catch {
    throw new Error('it is in Windows-1252, which cannot hold the new text; save it as UTF-8');
  }
}

/** A file's text, without a byte-order mark and with `\n` for every line end. Throws if it is not text. */
export const decode = (bytes: Buffer): string => withLineFeeds(textOf(bytes, encodingOf(bytes)));

// Implements: REQ.85.27.02
/** Applies edits made against `decode(bytes)`. Every byte outside them stays, and new lines end as their neighbours do. */
export function editBytes(bytes: Buffer, edits: readonly TextEdit[]): Buffer {
  const encoding = encodingOf(bytes);
  // The text holds one U+FFFD for any number of such bytes, so an edit after them would miss its place.
  if (encoding === 'utf-8' && !isUtf8(bytes))
    throw new Error('it is marked as UTF-8 but has other bytes; save it as UTF-8');
  const skipped = encodings().getBOMEncoding(bytes) ? encodeAs('\ufeff', encoding).length : 0;
  const raw = textOf(bytes, encoding);
  let [textAt, rawAt, byteAt] = [0, 0, skipped];
  let lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
  const byteOffset = (offset: number): number => {
    const from = rawAt;
    for (; textAt < offset && rawAt < raw.length; textAt++, rawAt++) {
      if (raw[rawAt] === '\n') lineEnd = '\n';
      else if (raw[rawAt] === '\r') lineEnd = raw[rawAt + 1] === '\n' ? '\r\n' : '\r';
      if (raw.startsWith('\r\n', rawAt)) rawAt++;
    }
    const width =
      encoding === 'utf-8'
        ? Buffer.byteLength(raw.slice(from, rawAt))
        : (rawAt - from) * (encoding === 'windows-1252' ? 1 : 2);
    return (byteAt += width);
  };

  const parts: Buffer[] = [];
  let kept = 0;
  for (const { start, end, text } of disjoint(edits)) {
    parts.push(bytes.subarray(kept, byteOffset(start)), encodeAs(text.replaceAll('\n', lineEnd), encoding));
    kept = byteOffset(end);
  }
  return Buffer.concat([...parts, bytes.subarray(kept)]);
}
