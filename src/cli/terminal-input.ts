// Reads a user's answers, from a terminal or a pipe.
import type * as Readline from 'node:readline';
import { lazyLibrary } from '../support/lazy.js';

const readline = lazyLibrary<typeof Readline>('node:readline');

/** The answer is nothing once the input has ended. Ctrl-C ends the process, before anything is written. */
export function asking(): (prompt: string) => Promise<string | undefined> {
  let lines: AsyncIterator<string> | undefined;
  return async (prompt) => {
    // The terminal's own line editing is enough, and leaves its signals as they are.
    lines ??= readline().createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
    process.stdout.write(prompt);
    const line = await lines.next();
    if (line.done || !process.stdin.isTTY) process.stdout.write('\n');
    return line.done ? undefined : line.value;
  };
}
