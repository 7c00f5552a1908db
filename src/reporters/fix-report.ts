import type { DocumentFixes } from '../editing/fix.js';
import type { Diagnostic } from '../model/rule.js';
import { markdownTable, tableSection } from './markdown.js';

export function fixReport({ document, fixed, before, after }: DocumentFixes, version: string, date: string): string {
  const tally = (found: readonly Diagnostic[], severity: string): number =>
    found.filter((each) => each.severity === severity).length;
  const counts = ['error', 'warning'].map((severity) => [
    `${severity}s`,
    tally(before, severity),
    tally(after, severity),
  ]);
  return [
    `# ${document.id} fix report ${version}\n`,
    `Written by \`trace-lint --fix\` on ${date}.\n`,
    markdownTable(['Findings', 'Before', 'After'], counts),
    tableSection(
      'Fixed',
      ['Rule', 'Code', 'Change'],
      fixed.map(({ rule, code, title }) => [rule, code ?? '', title]),
    ),
    tableSection(
      'Left',
      ['Rule', 'Code', 'Where', 'Finding'],
      after.map(({ rule, code, path, line, message }) => [rule, code ?? '', `${path}:${line}`, message]),
    ),
  ].join('\n');
}
