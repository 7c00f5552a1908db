import { causeOf, TraceLintError } from '../model/errors.js';
import { loadFailure } from '../support/lazy.js';

/** A reader takes any error for a fault of its file. One that came from a broken installation must stop the run. */
export function assertLibrariesLoaded(): void {
  const failure = loadFailure();
  if (!failure) return;
  throw new TraceLintError(
    `The library ${failure.name} could not be loaded: ${causeOf(failure.error)}. Install trace-lint again.`,
  );
}
