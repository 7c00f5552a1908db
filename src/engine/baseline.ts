// The findings that a project has agreed to live with. Entries hold no line numbers, so they survive edits.
import { groupBy, isRecord } from '../model/collections.js';
import type { Diagnostic } from '../model/rule.js';
import { compareText } from '../model/text.js';
import { parseStored } from './stored-json.js';

export const BASELINE_FILE = 'trace-lint.baseline.json';
const VERSION = 1;

export interface BaselineEntry {
  file: string;
  rule: string;
  subject: string;
  count: number;
}

const keyOf = (file: string, rule: string, subject: string): string => `${file}\0${rule}\0${subject}`;
const entryKey = ({ file, rule, subject }: BaselineEntry): string => keyOf(file, rule, subject);
const diagnosticKey = ({ path, rule, subject }: Diagnostic): string => keyOf(path, rule, subject);

/** A suspect link stands for a change after the baseline, which only `drift --accept` may settle. */
const canBeHidden = ({ rule, severity }: Diagnostic): boolean => rule !== 'suspect-link' && severity !== 'info';

function isEntry(value: unknown): value is BaselineEntry {
  return (
    isRecord(value) &&
    [value.file, value.rule, value.subject].every((field) => typeof field === 'string') &&
    Number.isInteger(value.count)
  );
}

export function parseBaseline(text: string, name: string): BaselineEntry[] {
  return parseStored(text, name, VERSION, ({ findings }) =>
    Array.isArray(findings) && findings.every(isEntry) ? findings : undefined,
  );
}

export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries
    .toSorted((a, b) => compareText(entryKey(a), entryKey(b)))
    .map(({ file, rule, subject, count }) => `\n    ${JSON.stringify({ file, rule, subject, count })}`);
  return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

export function entriesFor(diagnostics: readonly Diagnostic[]): BaselineEntry[] {
  return [...groupBy(diagnostics.filter(canBeHidden), diagnosticKey).values()].map((same) => {
    const { path, rule, subject } = same[0] as Diagnostic;
    return { file: path, rule, subject, count: same.length };
  });
}

/** The findings that the baseline does not cover, and its entries that are no longer wholly needed. */
export function applyBaseline(
  diagnostics: readonly Diagnostic[],
  entries: readonly BaselineEntry[],
): { shown: Diagnostic[]; unused: BaselineEntry[] } {
  const left = new Map(entries.map((entry) => [entryKey(entry), entry.count]));
  const shown = diagnostics.filter((diagnostic) => {
    const key = diagnosticKey(diagnostic);
    const allowed = canBeHidden(diagnostic) ? (left.get(key) ?? 0) : 0;
    if (allowed > 0) left.set(key, allowed - 1);
    return allowed <= 0;
  });
  return { shown, unused: entries.filter((entry) => (left.get(entryKey(entry)) ?? 0) > 0) };
}
