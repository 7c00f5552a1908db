// Decides when to look for changes on disk. Events only bring a look forward: not every editor sends them.
const AFTER_EVENT_MS = 50;
const INTERVAL_MS = { withEvents: 30_000, withoutEvents: 1_000 };
/** In a large project, looking takes no more than this share of the time. */
const LOOKING_SHARE = 1 / 50;

export class DiskWatch {
  hasEvents = false;
  readonly #look: () => void;
  #timer: NodeJS.Timeout | undefined;
  #isSoon = false;

  constructor(look: () => void) {
    this.#look = look;
  }

  /** A branch switch brings many events, and one look serves them. */
  lookSoon(): void {
    if (!this.#isSoon) this.#lookIn(AFTER_EVENT_MS);
    this.#isSoon = true;
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #lookIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#isSoon = false;
      const started = performance.now();
      this.#look();
      const interval = INTERVAL_MS[this.hasEvents ? 'withEvents' : 'withoutEvents'];
      this.#lookIn(Math.max(interval, (performance.now() - started) / LOOKING_SHARE));
    }, milliseconds).unref();
  }
}
