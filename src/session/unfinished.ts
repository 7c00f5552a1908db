// A change that a run began and did not end. A session never writes, so it can only speak of one.
import { Journal, JOURNAL_FOLDER } from '../files/journal.js';

export interface UnfinishedChange {
  message: string;
  /** The run is still at work, and may well finish. */
  isUnderWay: boolean;
}

export function unfinishedChangeIn(root: string): UnfinishedChange | undefined {
  const journal = new Journal(root);
  if (!journal.exists) return undefined;
  const { writer } = journal;
  const advice =
    writer === undefined
      ? `Run "trace-lint" in ${root} to settle it, before you edit.`
      : `Another trace-lint (process ${writer}) is changing ${root}.`;
  return {
    message: `${JOURNAL_FOLDER} shows an unfinished change, so the files may be half-changed. ${advice}`,
    isUnderWay: writer !== undefined,
  };
}
