// A session for a linter that hands over one file at a time, and never says when the disk changed or a buffer closed.
import type { DiagnosticView } from '../session/findings.js';
import type { Session } from '../session/session.js';

/** Up to this many paths, looking at the disk for every file costs a whole run little. */
const FEW_PATHS = 500;
/** Between the files of one run there is no pause of this many looks. */
const PAUSE_IN_LOOKS = 4;

export class LintedProject {
  readonly session: Session;
  /** A buffer counts only while its file is the one being linted, since it may be closed unsaved at any time. */
  #buffered: string | undefined;
  readonly #lintedSinceLook = new Set<string>();
  #lookTook = 0;
  #idleSince = 0;

  constructor(session: Session) {
    this.session = session;
  }

  /** Nothing, for a file that is not checked. */
  diagnose(absolute: string, text: string): DiagnosticView[] | undefined {
    const { session } = this;
    const path = session.pathOf(absolute);
    if (!this.#continuesRun(path, text)) this.#look();
    this.#lintedSinceLook.add(path);
    if (this.#buffered !== undefined && this.#buffered !== path) session.setBuffer(this.#buffered, undefined);
    this.#buffered = path;
    session.setBuffer(path, session.isSaved(path, text) ? undefined : text);
    try {
      return session.diagnostics(path);
    } finally {
      this.#idleSince = performance.now();
    }
  }

  /** A run over a large project lints each saved file once, without a pause. Looking for each would be quadratic. */
  #continuesRun(path: string, text: string): boolean {
    return (
      this.session.watchedCount > FEW_PATHS &&
      !this.#lintedSinceLook.has(path) &&
      performance.now() - this.#idleSince < this.#lookTook * PAUSE_IN_LOOKS &&
      this.session.isUnchangedAt(path) &&
      this.session.isSaved(path, text)
    );
  }

  #look(): void {
    const started = performance.now();
    this.session.filesChanged();
    this.#lookTook = performance.now() - started;
    this.#lintedSinceLook.clear();
  }
}
