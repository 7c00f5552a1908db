import { groupBy } from '../model/collections.js';
import type { Finding, LintResult, Summary } from '../model/findings.js';
import { count } from '../model/words.js';
import { fold, type Folded, isRootCause, type ListsAll, tallyText } from './folding.js';
import { seriesTable } from './series-table.js';
import { type Paint, printable } from './terminal.js';

const SEVERITIES = ['error', 'warning', 'info'] as const;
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

/** What was not checked. */
export const noteLines = ({ notes }: Summary, paint: Paint): string[] =>
  notes.map((note) => `${paint('yellow', 'Note:')} ${printable(note)}.`);

/** The notes, then the verdict. */
export function summaryLines({ findings, summary }: LintResult, paint: Paint): string {
  const { errors, warnings, baseline, since } = summary;
  const verdict =
    errors + warnings === 0
      ? paint('green', 'No problems')
      : paint(errors > 0 ? 'red' : 'yellow', `${count(errors, 'error')}, ${count(warnings, 'warning')}`);
  const read = `${count(summary.documents, 'document')} and ${count(summary.sourceFiles, 'source file')}`;
  const fixable = findings.filter((finding) => finding.fixable).length;
  const remarks = [
    ...(fixable > 0 ? [`--fix mends ${fixable}`] : []),
    ...(since ? [`left out ${count(since.hidden, 'finding')} that ${printable(since.revision)} already had`] : []),
    ...(baseline
      ? [
          `the baseline hides ${count(baseline.hidden, 'finding')} and has ${count(baseline.stale, 'stale entry', 'stale entries')}`,
        ]
      : []),
  ];
  const totals = `${verdict} in ${read} (${count(summary.definitions, 'definition')}, ${count(summary.tags, 'tag')})`;
  return [...noteLines(summary, paint), `${[totals, ...remarks].join('; ')}.`, ''].join('\n');
}

export function findingBlocks(findings: readonly Finding[], paint: Paint): string {
  return [...groupBy(findings, ({ file }) => file)].map(([file, inFile]) => fileBlock(file, inFile, paint)).join('');
}

export interface TextOptions {
  listsAll: ListsAll;
  /** Also list the findings that are marked `unlisted`. */
  all?: boolean;
  /** Leave out all but the findings and the summary. */
  quiet?: boolean;
  /** What a rule reports, in a line. */
  describe: (rule: string) => string;
}

export function tallyLines({ tally }: Folded, { describe }: TextOptions, paint: Paint): string {
  if (tally.length === 0) return '';
  const width = Math.max(...tally.map(([rule]) => rule.length));
  const lines = tally.map(
    ([rule, findings]) =>
      `  ${paint('yellow', rule.padEnd(width))}  ${describe(rule)}: ${printable(tallyText(findings))}\n`,
  );
  return `Folded; --all lists each:\n${lines.join('')}\n`;
}

/** Errors, then warnings, then a row for each series, then the verdict. */
export function textReport(result: LintResult, paint: Paint, options: TextOptions): string {
  const folded = fold(result.findings, options.listsAll, options.all);
  const withCauses = new Set(folded.listed.filter(({ rule }) => isRootCause(rule)).map(({ file }) => file));
  const causesFirst = folded.listed.toSorted((a, b) => Number(withCauses.has(b.file)) - Number(withCauses.has(a.file)));
  const blocks = SEVERITIES.map((level) =>
    findingBlocks(
      causesFirst.filter(({ severity }) => severity === level),
      paint,
    ),
  );
  const table = options.quiet ? '' : seriesTable(result.summary, paint);
  return blocks.join('') + tallyLines(folded, options, paint) + table + summaryLines(result, paint);
}
