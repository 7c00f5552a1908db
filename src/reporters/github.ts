import type { LintResult } from '../model/findings.js';
import { fold, tallyText } from './folding.js';
import { painter, printable } from './terminal.js';
import { summaryLines, type TextOptions } from './text.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

const escaped = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
const data = (text: string): string => escaped(text, /[%\r\n]/g);
const property = (text: string): string => escaped(text, /[%\r\n:,]/g);

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReport(result: LintResult, options: TextOptions): string {
  const folded = fold(result.findings, options.listsAll, options.all);
  const lines = folded.listed.map(({ severity, rule, message, file, line, column, endLine, endColumn }) => {
    const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
    return `::${COMMANDS[severity]} title=${property(rule)},file=${property(file)},line=${line},endLine=${endLine}${columns}::${data(message)}\n`;
  });
  const tally = folded.tally.map(
    ([rule, findings]) =>
      `::warning title=${property(rule)}::${data(`${options.describe(rule)}: ${tallyText(findings)}. --all lists each.`)}\n`,
  );
  return [...lines, ...tally].join('') + summaryLines(result, painter(false));
}
