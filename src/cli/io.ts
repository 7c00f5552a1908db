import type { ProcessAids } from '../engine/read-pool.js';

/** All that a command may touch outside the project, so that tests can run commands in their own process. */
export interface Io {
  cwd: string;
  out: (text: string) => void;
  err: (text: string) => void;
  /** Standard output is a terminal that takes colour. */
  colour: boolean;
  /** Standard error is a terminal. */
  interactive: boolean;
  /** Asks the user for a line. Nothing, once the input has ended. */
  ask?: (prompt: string) => Promise<string | undefined>;
  aids?: ProcessAids;
}

export type ExitCode = 0 | 1 | 2;

export type RunCommand = (args: string[], io: Io) => ExitCode | Promise<ExitCode>;
