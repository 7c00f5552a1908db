import path from 'node:path';
import { assertNotInput } from '../engine/inputs.js';
import { writeOutput } from '../files/write-output.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { type Paint, painter } from '../reporters/terminal.js';
import type { Io } from './io.js';
import type { Opened } from './open-project.js';

export const OUTPUT_FLAG = ['--output <file>', 'write the output to a file'] as const;

/** Throws if the `--output` file is one that the run read. `others` are its further inputs, as absolute paths. */
export function assertWritable(io: Io, opened: Opened, file: string | undefined, others?: readonly string[]): void {
  if (file !== undefined)
    assertNotInput(opened.workspace, opened.snapshot.discovery, path.resolve(io.cwd, file), others);
}

/** Prints a report, or writes it to the `--output` file. */
export function deliver(io: Io, file: string | undefined, render: (paint: Paint) => string): void {
  const text = render(painter(io.colour && file === undefined));
  if (file === undefined) return io.out(text);
  // These are open already, and may be sockets, which cannot be opened by name.
  if (file === '/dev/stdout' || file === '/dev/fd/1') return io.out(text);
  if (file === '/dev/stderr' || file === '/dev/fd/2') return io.err(text);
  try {
    writeOutput(path.resolve(io.cwd, file), text);
  } catch (error) {
    throw new TraceLintError(`${file} could not be written: ${causeOf(error)}.`);
  }
}
