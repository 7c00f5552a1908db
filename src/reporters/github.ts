import type { LintResult } from '../model/findings.js';
import { painter, printable } from './terminal.js';
import { summaryLine } from './text.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

const escaped = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
const data = (text: string): string => escaped(text, /[%\r\n]/g);
const property = (text: string): string => escaped(text, /[%\r\n:,]/g);

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReport(result: LintResult): string {
  const lines = result.findings.map(({ severity, rule, message, file, line, column, endLine, endColumn }) => {
    const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
    return `::${COMMANDS[severity]} title=${property(rule)},file=${property(file)},line=${line},endLine=${endLine}${columns}::${data(message)}\n`;
  });
  return lines.join('') + summaryLine(result, painter(false));
}
