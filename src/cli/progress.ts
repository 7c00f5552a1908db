import type { Io } from './io.js';

const QUIET_MS = 700;
const EVERY_MS = 100;

/** Runs an action, and shows on a terminal how far its reading has come once it has taken a while. */
export function withProgress<T>(
  io: Io,
  action: (onProgress?: (done: number, total: number) => void) => T,
  now = Date.now,
): T {
  if (!io.interactive) return action();
  let [due, shown] = [now() + QUIET_MS, false];
  try {
    return action((done, total) => {
      if (now() < due) return;
      [due, shown] = [now() + EVERY_MS, true];
      io.err(`\r\u001b[2KReading file ${done + 1} of ${total}`);
    });
  } finally {
    if (shown) io.err('\r\u001b[2K');
  }
}
