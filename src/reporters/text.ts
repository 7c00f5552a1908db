import { groupBy } from '../model/collections.js';
import type { Finding, LintResult } from '../model/findings.js';
import { count } from '../model/words.js';
import { type Paint, printable } from './terminal.js';

const COLOURS = { error: 'red', warning: 'yellow', info: 'blue' } as const;

function fileBlock(file: string, findings: readonly Finding[], paint: Paint): string {
  const place = ({ line, column }: Finding): string => `${line}:${column}`;
  const width = findings.reduce((widest, finding) => Math.max(widest, place(finding).length), 0);
  const lines = findings.map((finding) => {
    const { severity, message, rule } = finding;
    return `  ${paint('dim', place(finding).padEnd(width))}  ${paint(COLOURS[severity], severity.padEnd(7))}  ${printable(message)}  ${paint('dim', rule)}\n`;
  });
  return `${paint('underline', printable(file))}\n${lines.join('')}\n`;
}

export function summaryLine({ findings, summary }: LintResult, paint: Paint): string {
  const { errors, warnings, baseline } = summary;
  const verdict =
    errors + warnings === 0
      ? paint('green', 'No problems')
      : paint(errors > 0 ? 'red' : 'yellow', `${count(errors, 'error')}, ${count(warnings, 'warning')}`);
  const read = `${count(summary.documents, 'document')} and ${count(summary.sourceFiles, 'source file')}`;
  const fixable = findings.filter((finding) => finding.fixable).length;
  const remarks = [
    ...(fixable > 0 ? [`--fix mends ${fixable}`] : []),
    ...(baseline
      ? [
          `the baseline hides ${count(baseline.hidden, 'finding')} and has ${count(baseline.stale, 'stale entry', 'stale entries')}`,
        ]
      : []),
    ...summary.notes.map(printable),
  ];
  return `${[`${verdict} in ${read} (${count(summary.definitions, 'definition')}, ${count(summary.tags, 'tag')})`, ...remarks].join('; ')}.\n`;
}

export function findingBlocks(findings: readonly Finding[], paint: Paint): string {
  return [...groupBy(findings, ({ file }) => file)].map(([file, inFile]) => fileBlock(file, inFile, paint)).join('');
}

export const textReport = (result: LintResult, paint: Paint): string =>
  findingBlocks(result.findings, paint) + summaryLine(result, paint);
