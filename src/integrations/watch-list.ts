// Notices which files and folders changed since they were read, without waiting for file-system events.
import { statSync } from 'node:fs';
import { isSettled } from '../files/file-system.js';

interface Stamp {
  native: string;
  /** Nothing, when it changed so lately that a second change could have the same time. */
  changed: number | undefined;
  size: number;
}

const ABSENT = { ctimeMs: 0, size: -1 };

function statOf(native: string): { ctimeMs: number; size: number } {
  try {
    return statSync(native, { throwIfNoEntry: false }) ?? ABSENT;
  } catch {
    return ABSENT;
  }
}

export class WatchList {
  readonly #stamps = new Map<string, Stamp>();

  /** `readAt` is a time before the paths were read. */
  constructor(root: string, paths: readonly string[], readAt: number) {
    for (const path of paths) this.#stamp(path, `${root}/${path}`, readAt);
  }

  /** The paths that may have changed. They count as read from now on. */
  takeChanged(): string[] {
    const [changed, now]: [string[], number] = [[], Date.now()];
    for (const [path, stamp] of this.#stamps) {
      const { ctimeMs, size } = statOf(stamp.native);
      if (ctimeMs === stamp.changed && size === stamp.size) continue;
      changed.push(path);
      this.#stamp(path, stamp.native, now);
    }
    return changed;
  }

  #stamp(path: string, native: string, readAt: number): void {
    const { ctimeMs, size } = statOf(native);
    this.#stamps.set(path, { native, size, changed: isSettled(ctimeMs, readAt) ? ctimeMs : undefined });
  }
}
