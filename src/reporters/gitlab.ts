import type { LintResult } from '../model/findings.js';
import { fingerprints } from './fingerprints.js';
import { jsonReport } from './json.js';

const SEVERITIES = { error: 'major', warning: 'minor', info: 'info' } as const;

/** A GitLab Code Quality report. */
export function gitlabReport({ findings }: LintResult): string {
  const prints = fingerprints(findings);
  return jsonReport(
    findings.map(({ rule, severity, message, file, line, endLine }, index) => ({
      description: message,
      check_name: rule,
      fingerprint: prints[index],
      severity: SEVERITIES[severity],
      location: { path: file, lines: { begin: line, end: endLine } },
    })),
  );
}
