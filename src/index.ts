export type { CustomRule, CustomRuleContext, DefinitionView, Location, TagView } from './api/custom-rule.js';
export { lint, type LintOptions } from './api/lint.js';
export { TraceLintError } from './model/errors.js';
export type { Finding, LintResult, Severity, Summary } from './model/findings.js';
