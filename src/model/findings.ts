export type Severity = 'error' | 'warning' | 'info';

/** Lines and columns count from 1, and columns are UTF-16 units. */
export interface Finding {
  rule: string;
  /** The code that other tools for these conventions give the same fault. */
  code: string | null;
  severity: Severity;
  message: string;
  /** The ID that the finding is about, as written. */
  id: string | null;
  /** Relative to the current folder, with `/`. */
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** `--fix` can mend it. */
  fixable: boolean;
}

export interface Learned {
  /** The families that are neither built in nor configured, and that hold requirements or are cited. */
  families: string[];
  /** Whether mentions count as tags; `null` where the code has none. */
  mentions: 'cover' | 'link' | null;
  /** Code needs tags, but nearly all of them are in tests. */
  testsAlone: boolean;
}

export interface Summary {
  documents: number;
  /** Tests included. */
  sourceFiles: number;
  definitions: number;
  tags: number;
  errors: number;
  warnings: number;
  /** What could not be checked, and why. */
  notes: string[];
  learned: Learned;
  /** With a baseline: the findings that it hid, and its entries that no longer match one. */
  baseline?: { hidden: number; stale: number };
  /** With `--since`: how many findings were there at that commit already. */
  since?: { revision: string; hidden: number };
}

export interface LintResult {
  version: 1;
  findings: Finding[];
  summary: Summary;
}
