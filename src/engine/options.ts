export type RuleLevel = 'off' | 'info' | 'warn' | 'error';

/** How to open a project. Each has a command-line flag of the same name. */
export interface ProjectOptions {
  /** Files, folders or globs, relative to `cwd`. */
  paths?: readonly string[];
  /** The default is the process's current folder. */
  cwd?: string;
  /** The path of a config file. */
  config?: string;
  preset?: 'recommended' | 'all';
  parser?: 'native' | 'reference';
  /** Read what is in git's index, not the working tree. */
  staged?: boolean;
  /** Read only the files that git tracks, as they are in the working tree. */
  tracked?: boolean;
  /** Keep what was read of each file for the next run. */
  cache?: boolean;
  /** The cache's file. The default is `.trace-lint-cache` at the project's root. */
  cacheLocation?: string;
  /** A limit on warnings asks for every gap in coverage as a warning. */
  maxWarnings?: number;
  /** Levels by rule name or source code. They win over the config. */
  rules?: Readonly<Record<string, RuleLevel>>;
}
