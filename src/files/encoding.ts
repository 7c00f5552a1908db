// Bytes to text, and edits of that text back to bytes.
import { isAscii, isUtf8, transcode } from 'node:buffer';
import type iconvLite from 'iconv-lite';
import { disjoint, type TextEdit } from '../model/edits.js';
import { withLineFeeds } from '../model/text.js';
import { lazyLibrary } from '../support/lazy.js';

const iconv = lazyLibrary<typeof iconvLite>('iconv-lite');

type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'windows-1252';

/** `skipped` is the length of the byte-order mark. */
function detect(bytes: Buffer): { encoding: Encoding; skipped: number } {
  const mark = bytes.length < 2 ? 0 : bytes.readUInt16BE(0);
  if (mark === 0xfffe && bytes[2] === 0 && bytes[3] === 0) throw new Error('it is UTF-32; save it as UTF-8');
  if (mark === 0xfffe || mark === 0xfeff) return { encoding: mark === 0xfffe ? 'utf16le' : 'utf16be', skipped: 2 };
  const zero = bytes.indexOf(0);
  if (zero >= 0 && zero < 8000) {
    const start = bytes.toString('latin1', 0, 16);
    if (/^(?:[^\0]\0){8}/.test(start)) return { encoding: 'utf16le', skipped: 0 };
    if (/^(?:\0[^\0]){8}/.test(start)) return { encoding: 'utf16be', skipped: 0 };
    // Text can hold a stray NUL, as in a string literal; binary data has other control bytes beside it.
    if (
      !isUtf8(bytes) ||
      bytes.subarray(0, 8000).filter((byte) => byte < 9).length * 50 > Math.min(bytes.length, 8000) + 50
    )
      throw new BinaryFileError();
  }
  const skipped = mark === 0xefbb && bytes[2] === 0xbf ? 3 : 0;
  return { encoding: isUtf8(bytes) ? 'utf8' : 'windows-1252', skipped };
}

export class BinaryFileError extends Error {
  constructor() {
    super('it is binary, or in an encoding other than UTF-8, UTF-16 and Windows-1252');
  }
}

function decodeAs(bytes: Buffer, encoding: Encoding, skipped: number): string {
  // Beyond ASCII, V8's own decoder takes three times as long.
  if (encoding === 'utf8' && !isAscii(bytes))
    return transcode(bytes.subarray(skipped), 'utf8', 'utf16le').toString('utf16le');
  if (encoding === 'utf8' || encoding === 'utf16le') return bytes.toString(encoding, skipped);
  return iconv().decode(bytes.subarray(skipped), encoding, { stripBOM: false });
}

function encodeAs(text: string, encoding: Encoding): Buffer {
  const bytes =
    encoding === 'utf8' || encoding === 'utf16le' ? Buffer.from(text, encoding) : iconv().encode(text, encoding);
  if (encoding === 'windows-1252' && decodeAs(bytes, encoding, 0) !== text) {
    throw new Error('it is in Windows-1252, which cannot hold the new text; save it as UTF-8');
  }
  return bytes;
}

/** A file's text, without a byte-order mark and with `\n` for every line end. Throws if it is not text. */
export function decode(bytes: Buffer): string {
  const { encoding, skipped } = detect(bytes);
  return withLineFeeds(decodeAs(bytes, encoding, skipped));
}

/** Applies edits made against `decode(bytes)`. Every byte outside them stays, and new lines end as their neighbours do. */
export function editBytes(bytes: Buffer, edits: readonly TextEdit[]): Buffer {
  const { encoding, skipped } = detect(bytes);
  const raw = decodeAs(bytes, encoding, skipped);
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
      encoding === 'utf8'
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
