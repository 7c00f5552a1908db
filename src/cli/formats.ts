import { RULES } from '../../rules/index.js';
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

export const FORMATS = {
  text: textReport,
  json: jsonReport,
  sarif: (result) => sarifReport(result, describe),
  github: (result, _, options) => githubReport(result, options),
  gitlab: gitlabReport,
  junit: junitReport,
} satisfies Record<string, (result: LintResult, paint: Paint, options: TextOptions) => string>;
