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
  /** It stands for faults within findings, and not for whole findings. */
  each?: true;
}

const entryKey = ({ file, rule, subject, each }: Omit<BaselineEntry, 'count'>): string =>
  `${file}\0${rule}\0${subject}${each ? '\0' : ''}`;

const wholeOf = ({ path, rule, subject }: Diagnostic): BaselineEntry => ({ file: path, rule, subject, count: 1 });

/** An entry for each fault that a finding stands for. */
function faultsOf(diagnostic: Diagnostic): BaselineEntry[] {
  const whole = wholeOf(diagnostic);
  return diagnostic.faults?.length ? diagnostic.faults.map((subject) => ({ ...whole, subject, each: true })) : [whole];
}

/** Only `drift --accept` may settle these. */
const OF_THE_LOCK = ['suspect-link', 'unaccepted-link'];
const canBeHidden = ({ rule, severity, isUnlisted }: Diagnostic): boolean =>
  !OF_THE_LOCK.includes(rule) && (severity !== 'info' || isUnlisted === true);

function isEntry(value: unknown): value is BaselineEntry {
  return (
    isRecord(value) &&
    [value.file, value.rule, value.subject].every((field) => typeof field === 'string') &&
    Number.isInteger(value.count)
  );
}

// Implements: REQ.85.27.06
export function parseBaseline(text: string, name: string): BaselineEntry[] {
  return parseStored(text, name, VERSION, ({ findings }) =>
    Array.isArray(findings) && findings.every(isEntry) ? findings : undefined,
  );
}

export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries
    .toSorted((a, b) => compareText(entryKey(a), entryKey(b)))
    .map(({ file, rule, subject, count, each }) => `\n    ${JSON.stringify({ file, rule, subject, count, each })}`);
  return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

export function entriesFor(diagnostics: readonly Diagnostic[], mayHide = canBeHidden): BaselineEntry[] {
  const faults = groupBy(diagnostics.filter(mayHide).flatMap(faultsOf), entryKey);
  return [...faults.values()].map((same) => ({ ...(same[0] as BaselineEntry), count: same.length }));
}

/** Of two entries for one thing, the one that hides more. */
export function mergedEntries(first: readonly BaselineEntry[], second: readonly BaselineEntry[]): BaselineEntry[] {
  const byCount = [...first, ...second].sort((a, b) => a.count - b.count);
  return [...new Map(byCount.map((entry) => [entryKey(entry), entry])).values()];
}

/** The findings that the baseline does not cover, and its entries that are no longer wholly needed. */
export function applyBaseline(
  diagnostics: readonly Diagnostic[],
  entries: readonly BaselineEntry[],
  mayHide = canBeHidden,
): { shown: Diagnostic[]; unused: BaselineEntry[] } {
  const left = new Map(entries.map((entry) => [entryKey(entry), entry.count]));
  const take = (fault: BaselineEntry): boolean => {
    const allowed = left.get(entryKey(fault)) ?? 0;
    if (allowed > 0) left.set(entryKey(fault), allowed - 1);
    return allowed > 0;
  };
  const isHidden = (diagnostic: Diagnostic): boolean => {
    const whole = wholeOf(diagnostic);
    // What was a finding of its own may now be one of many faults, and of many, one may be all that is left.
    const inOtherForm = (fault: BaselineEntry): BaselineEntry => ({ ...fault, each: fault.each ? undefined : true });
    const unmatched = faultsOf(diagnostic).filter((fault) => !take(fault));
    if (unmatched.length === 0) return true;
    const taken = unmatched.map(inOtherForm).filter(take);
    if (taken.length === unmatched.length) return true;
    // An older baseline has one entry for a finding of many faults, under whichever came first then.
    const subjects = [whole.subject, ...(diagnostic.formerSubjects ?? [])];
    return subjects.some((subject) => taken.some((each) => each.subject === subject) || take({ ...whole, subject }));
  };
  const shown = diagnostics.filter((diagnostic) => !mayHide(diagnostic) || !isHidden(diagnostic));
  return { shown, unused: entries.filter((entry) => (left.get(entryKey(entry)) ?? 0) > 0) };
}
