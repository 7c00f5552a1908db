// Splits a stream into lines, and keeps no more of a line than a limit.
import type { Readable } from 'node:stream';

/** A line past the limit gives only its two ends. */
export type Line = string | { head: string; tail: string };

const END_BYTES = 512;
const LINE_FEED = 10;

export function readLines(input: Readable, mostBytes: number, onLine: (line: Line) => void): void {
  let parts: Buffer[] = [];
  let size = 0;

  const add = (part: Buffer): void => {
    parts.push(part);
    size += part.length;
    if (size <= mostBytes) return;
    const bytes = Buffer.concat(parts);
    parts = [bytes.subarray(0, END_BYTES), bytes.subarray(-END_BYTES)];
  };
  const endLine = (): void => {
    const line = size > mostBytes ? { head: String(parts[0]), tail: String(parts[1]) } : String(Buffer.concat(parts));
    parts = [];
    size = 0;
    onLine(line);
  };

  input.on('data', (chunk: Buffer) => {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      add(chunk.subarray(start, end));
      endLine();
      start = end + 1;
    }
    add(chunk.subarray(start));
  });
  input.on('end', endLine);
}
