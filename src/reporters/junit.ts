import { groupBy } from '../model/collections.js';
import type { Finding, LintResult } from '../model/findings.js';
import { escapeMarkup } from './markup.js';
import { painter } from './terminal.js';
import { summaryLines } from './text.js';

const isFailure = ({ severity }: Finding): boolean => severity !== 'info';

function testCase(finding: Finding): string {
  const { rule, severity, message, file, line, column } = finding;
  const [text, place] = [escapeMarkup(message), escapeMarkup(`${file}:${line}:${column}`)];
  const body = isFailure(finding)
    ? `<failure type="${severity}" message="${text}">${place} ${text}</failure>`
    : `<system-out>${text}</system-out>`;
  return `    <testcase classname="${escapeMarkup(file)}" name="${escapeMarkup(rule)} at ${line}:${column}">${body}</testcase>\n`;
}

const counts = (findings: readonly Finding[], more = 0): string =>
  `tests="${findings.length + more}" failures="${findings.filter(isFailure).length}"`;

/** A suite for each file, and one passing case that says what was read, so that a clean run is not an empty report. */
export function junitReport(result: LintResult): string {
  const suites = [...groupBy(result.findings, ({ file }) => file)].map(
    ([file, findings]) =>
      `  <testsuite name="${escapeMarkup(file)}" ${counts(findings)}>\n${findings.map(testCase).join('')}  </testsuite>\n`,
  );
  const summary = escapeMarkup(summaryLines(result, painter(false)).trim());
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="trace-lint" ${counts(result.findings, 1)}>
${suites.join('')}  <testsuite name="trace-lint" ${counts([], 1)}>
    <testcase classname="trace-lint" name="summary"><system-out>${summary}</system-out></testcase>
  </testsuite>
</testsuites>
`;
}
