import { runInNewContext } from 'node:vm';
import type { TextFile } from '../model/project.js';

/** A rule or a fence cannot become code as it stands. The message goes on from "it …" and says what the rule lacks. */
export class Refusal extends Error {}

/** It was never meant to become code. */
export class NotMeant extends Refusal {}

export interface LeftOut {
  /** A rule's ID, or the kind of a fence. */
  what: string;
  file: TextFile;
  at: number;
  reason: string;
  /** It is at fault, as against not meant to become code. */
  isFault: boolean;
}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

const TIME_LIMIT_MS = 10_000;

/** A rule's pattern is matched against sample values, and only `vm` can stop a match that never ends. */
export function withinTimeLimit<T>(make: () => T): T {
  try {
    return runInNewContext('make()', { make }, { timeout: TIME_LIMIT_MS }) as T;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      refuse('has a pattern that takes too long to match');
    throw error;
  }
}
