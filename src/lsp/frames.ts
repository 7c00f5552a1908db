// Splits a stream into the bodies of its messages. The library's reader never finds its place again after a bad header.
import type { Readable } from 'node:stream';

const END_OF_HEADER = '\r\n\r\n';
/** It may follow the body of a message that had none. */
const LENGTH = /content-length: *(\d+) *\r\n/i;

/** `onBody` gets nothing for a header that gives no length. */
export function readFrames(input: Readable, onBody: (body: Buffer | undefined) => void): void {
  let chunks: Buffer[] = [];
  /** A long body is joined once, when all of it has come. */
  let missing = 0;

  /** Returns the bytes that are left. */
  function takeFrames(bytes: Buffer): Buffer {
    for (let mark = bytes.indexOf(END_OF_HEADER); mark >= 0; mark = bytes.indexOf(END_OF_HEADER)) {
      const start = mark + END_OF_HEADER.length;
      const length = LENGTH.exec(bytes.toString('latin1', 0, start))?.[1];
      const end = start + Number(length ?? 0);
      missing = end - bytes.length;
      if (missing > 0) break;
      onBody(length === undefined ? undefined : bytes.subarray(start, end));
      bytes = bytes.subarray(end);
    }
    return bytes;
  }

  input.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    missing -= chunk.length;
    if (missing <= 0) chunks = [takeFrames(Buffer.concat(chunks))];
  });
}
