import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { causeOf, TraceLintError } from '../model/errors.js';
import { type Paint, painter } from '../reporters/terminal.js';
import type { Io } from './io.js';

export const OUTPUT_FLAG = ['--output <file>', 'write the output to a file'] as const;

/** Prints a report, or writes it to the `--output` file. */
export function deliver(io: Io, file: string | undefined, render: (paint: Paint) => string): void {
  const text = render(painter(io.colour && file === undefined));
  if (file === undefined) return io.out(text);
  try {
    const target = path.resolve(io.cwd, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, text);
  } catch (error) {
    throw new TraceLintError(`${file} could not be written: ${causeOf(error)}.`);
  }
}
