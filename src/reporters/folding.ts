// Keeps a flood of warnings from burying the errors.
import { groupBy } from '../model/collections.js';
import type { Finding } from '../model/findings.js';
import { count } from '../model/words.js';

/** A rule with more warnings than this is folded into one line. */
const MOST_LISTED = 20;
/** Tags that cover nothing are the cause of many a requirement without code or tests. */
const ROOT_CAUSES = ['unknown-scope', 'ambiguous-id'];

export interface Folded {
  listed: Finding[];
  /** For each rule that is folded, all its findings. */
  tally: [rule: string, findings: Finding[]][];
}

/** Says whether every finding of a rule is to be listed. */
export type ListsAll = (rule: string) => boolean;

export const isRootCause = (rule: string): boolean => ROOT_CAUSES.includes(rule);

export function fold(all: readonly Finding[], listsAll: ListsAll, withUnlisted = false): Folded {
  const findings = all.filter(({ unlisted }) => withUnlisted || !unlisted);
  const byRule = groupBy(
    findings.filter(({ severity }) => severity !== 'error'),
    ({ rule }) => rule,
  );
  const tally = [...byRule]
    .filter(([rule, ofRule]) => ofRule.length > MOST_LISTED && !listsAll(rule))
    .sort(([a, ofA], [b, ofB]) => Number(isRootCause(b)) - Number(isRootCause(a)) || ofB.length - ofA.length);
  const folded = new Set(tally.flatMap(([, ofRule]) => ofRule));
  return { listed: findings.filter((finding) => !folded.has(finding)), tally };
}

/** `119 warnings in 2 files, the first at docs/SRS.md:4` */
export function tallyText(findings: readonly Finding[]): string {
  const [first, files] = [findings[0] as Finding, new Set(findings.map(({ file }) => file))];
  const noun = first.severity === 'warning' ? 'warning' : 'remark';
  return `${count(findings.length, noun)} in ${count(files.size, 'file')}, the first at ${first.file}:${first.line}`;
}
