import { groupBy } from '../model/collections.js';
import type { Finding, Learned, LintResult, Summary } from '../model/findings.js';
import { count, listOf } from '../model/words.js';
import { fold, type Folded, isRootCause, type ListsAll, tallyText } from './folding.js';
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

function learnedText({ families, mentions, testsAlone }: Learned): string[] {
  const parts = [
    ...(families.length > 0 ? [`the ${families.length > 1 ? 'families' : 'family'} ${listOf(families, 12)}`] : []),
    ...(mentions ? [mentions === 'cover' ? 'mentions in comments cover' : 'mentions in comments only link'] : []),
    ...(testsAlone ? ['the tags are in tests ("needs": ["tests"] in the config asks for no more)'] : []),
  ];
  return parts.length > 0 ? [`Learned: ${parts.join('; ')}.`] : [];
}

/** What was learned, and what was not checked. */
export const remarkLines = ({ learned, notes }: Summary, paint: Paint): string[] => [
  ...learnedText(learned),
  ...notes.map((note) => `${paint('yellow', 'Note:')} ${printable(note)}.`),
];

/** The remarks, then the verdict. */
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
  return [...remarkLines(summary, paint), `${[totals, ...remarks].join('; ')}.`, ''].join('\n');
}

export function findingBlocks(findings: readonly Finding[], paint: Paint): string {
  return [...groupBy(findings, ({ file }) => file)].map(([file, inFile]) => fileBlock(file, inFile, paint)).join('');
}

export interface TextOptions {
  listsAll: ListsAll;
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

export function textReport(result: LintResult, paint: Paint, options: TextOptions): string {
  const folded = fold(result.findings, options.listsAll);
  const withCauses = new Set(folded.listed.filter(({ rule }) => isRootCause(rule)).map(({ file }) => file));
  const causesFirst = folded.listed.toSorted((a, b) => Number(withCauses.has(b.file)) - Number(withCauses.has(a.file)));
  return findingBlocks(causesFirst, paint) + tallyLines(folded, options, paint) + summaryLines(result, paint);
}
