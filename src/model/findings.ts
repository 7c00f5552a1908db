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
  /** An `info` finding that only `--all` lists: a gap on a side that the team does not tag, or one more of one cause. */
  unlisted?: true;
}

export interface Learned {
  /** The families that are neither built in nor configured, and that hold requirements or are cited. */
  families: string[];
  /** Whether mentions count as tags; `null` where the code has none. */
  mentions: 'cover' | 'link' | null;
  /** Code needs tags, but nearly all of them are in tests. */
  testsAlone: boolean;
  /** The team writes `Validates:` on its code, so there that counts as `Implements:`. */
  validatesImplements?: true;
}

/** How far one series of requirements, or another level of the chain, is cited. */
export interface SeriesRow {
  /** A family, a layer or a notation. */
  name: string;
  source: 'config' | 'notation' | 'guess';
  /** The files that define it, the one with most first. */
  files: string[];
  requirements: number;
  /** How many of them are cited on each side; `null` where the series does not need that side. */
  inCode: number | null;
  inTests: number | null;
  /** The IDs whose gaps are warnings. */
  withoutCode: string[];
  withoutTests: string[];
  /** How many gaps are only `info`. */
  unlistedGaps: number;
  /** The series that it needs below it, each with the IDs that nothing of that series is linked to. */
  below: { name: string; without: string[] }[];
  /** The series that its items are linked up to, and the IDs that lack the parent that they need. */
  above: string[];
  withoutParent: string[];
  /** How many of its IDs the layers below cite only with a tag for their whole document. */
  citedAsWhole: number;
  areTestCases?: true;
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
  series: SeriesRow[];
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
