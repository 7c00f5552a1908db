import { unique } from '../model/collections.js';
import type { Finding, LintResult } from '../model/findings.js';
import { packageVersion } from '../support/package.js';
import { fingerprints } from './fingerprints.js';
import { jsonReport } from './json.js';

export type DescribeRule = (name: string) => { description: string; help: string };

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** In a SARIF message, brackets make a link and braces a placeholder. */
const plain = (text: string): string => text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');

/** `primaryLocationLineHash` is left to GitHub's upload action, which warns of each value that is not its own. */
const FINGERPRINT_KEY = 'traceLintFinding/v1';

/** GitHub refuses a run with more results than this. */
const MOST_RESULTS = 25_000;

function withinLimit({ findings, summary: { notes } }: LintResult): { findings: Finding[]; notes: string[] } {
  if (findings.length <= MOST_RESULTS) return { findings, notes };
  const errorsFirst = Object.keys(LEVELS).flatMap((level) => findings.filter(({ severity }) => severity === level));
  const note = `${findings.length - MOST_RESULTS} findings are left out, as GitHub takes ${MOST_RESULTS} at most; --format json has all`;
  return { findings: errorsFirst.slice(0, MOST_RESULTS), notes: [...notes, note] };
}

export function sarifReport(result: LintResult, describe: DescribeRule): string {
  const { findings, notes } = withinLimit(result);
  const names = unique(findings.map(({ rule }) => rule)).sort();
  const rules = names.map((id) => {
    const { description, help } = describe(id);
    return {
      id,
      shortDescription: { text: description },
      fullDescription: { text: description },
      help: { text: help, markdown: help },
    };
  });
  const prints = fingerprints(findings);
  const results = findings.map(({ rule, severity, message, file, line, column, endLine, endColumn }, index) => ({
    ruleId: rule,
    ruleIndex: names.indexOf(rule),
    level: LEVELS[severity],
    message: { text: plain(message) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
      },
    ],
    partialFingerprints: { [FINGERPRINT_KEY]: prints[index] },
  }));
  const notifications = notes.map((note) => ({ level: 'note', message: { text: plain(note) } }));
  return jsonReport({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'trace-lint', version: packageVersion(), rules } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
}
