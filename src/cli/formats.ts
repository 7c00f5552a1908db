import path from 'node:path';
import { RULES } from '../../rules/index.js';
import { projectPath } from '../files/file-system.js';
import { gitRootOf, holds } from '../files/git-root.js';
import type { LintResult } from '../model/findings.js';
import { githubReport } from '../reporters/github.js';
import { gitlabReport } from '../reporters/gitlab.js';
import { jsonReport } from '../reporters/json.js';
import { junitReport } from '../reporters/junit.js';
import { type DescribeRule, sarifReport } from '../reporters/sarif.js';
import type { Paint } from '../reporters/terminal.js';
import { type TextOptions, textReport } from '../reporters/text.js';
import { docOfRule } from './rule-docs.js';

export const descriptionOfRule = (name: string): string =>
  RULES.find((rule) => rule.name === name)?.description ?? name;

const describe: DescribeRule = (name) => ({
  description: descriptionOfRule(name),
  help: docOfRule(name),
});

export interface FormatOptions extends TextOptions {
  cwd: string;
  root: string;
}

/** The top of the repository that a host shows. A job with no git in it gets the files alone, and is told where. */
function hostedTop({ cwd, root }: FormatOptions): string {
  const tops = [gitRootOf(cwd), gitRootOf(root), process.env.GITHUB_WORKSPACE, process.env.CI_PROJECT_DIR];
  return tops.find((top) => top && holds(top, root)) ?? cwd;
}

/** A host finds a file by its path from the repository's top, wherever the check ran. */
function forHost(result: LintResult, options: FormatOptions): LintResult {
  const top = hostedTop(options);
  if (top === options.cwd) return result;
  const fromTop = (file: string): string => projectPath(top, path.resolve(options.cwd, file));
  return { ...result, findings: result.findings.map((finding) => ({ ...finding, file: fromTop(finding.file) })) };
}

export const FORMATS = {
  text: textReport,
  json: jsonReport,
  sarif: (result, _, options) => sarifReport(forHost(result, options), describe),
  github: (result, _, options) => githubReport(forHost(result, options), options),
  gitlab: (result, _, options) => gitlabReport(forHost(result, options)),
  junit: junitReport,
} satisfies Record<string, (result: LintResult, paint: Paint, options: FormatOptions) => string>;
