import type { ProjectOptions } from '../engine/options.js';
import type { LintResult } from '../model/findings.js';
import type { CustomRule } from './custom-rule.js';
import { lintProject } from './lint-project.js';

export interface LintOptions extends Omit<ProjectOptions, 'maxWarnings'> {
  customRules?: readonly CustomRule[];
  /** Hears of each file or folder that is not read. */
  onSkip?: (path: string, reason: string) => void;
  /** Called now and then while files are read. */
  onProgress?: (done: number, total: number) => void;
}

/** Checks a project. Prints nothing, and throws a `TraceLintError` where the command line would exit 2. */
export const lint = (options: LintOptions = {}): LintResult => lintProject(options).result;
