// Finds the fixes that bring a finding which the project did not have.
import { diagnose } from '../engine/check.js';
import type { Snapshot } from '../engine/workspace.js';
import { groupBy } from '../model/collections.js';
import type { Diagnostic } from '../model/rule.js';
import type { EditSession } from './session.js';

/** A finding, with the path that its file had before any fix. */
export interface Tracked extends Diagnostic {
  origin: string;
}

export const groupOf = ({ rule, origin }: Tracked): string => `${rule} ${origin}`;
export const identityOf = (finding: Tracked): string => `${groupOf(finding)} ${finding.subject}`;

/** The findings in every file, named or not. */
export function trackFindings(session: EditSession, snapshot: Snapshot): Tracked[] {
  const origins = session.origins();
  return diagnose(session.workspace, snapshot, () => true).map((finding) => ({
    ...finding,
    origin: origins.get(finding.path) ?? finding.path,
  }));
}

/** Those of `findings` that have no counterpart among `others`. Each of those serves once. */
function without(findings: readonly Tracked[], others: readonly Tracked[], keyOf: typeof groupOf): Tracked[] {
  const waiting = groupBy(others, keyOf);
  return findings.filter((finding) => !waiting.get(keyOf(finding))?.pop());
}

/** A move or a new ID rewords a finding, so one that went with no fix of its own stands for another of its rule and file. */
export function newFindings(
  session: EditSession,
  before: readonly Tracked[],
  now: readonly Tracked[],
  fixed: readonly Tracked[],
): Tracked[] {
  const reworded = without(without(before, now, identityOf), fixed, identityOf);
  // The lock is carried along only after the last fix.
  const restsOnLock = ({ rule }: Tracked): boolean =>
    session.workspace.book.named(rule).some(({ needs }) => needs === 'lock');
  return without(without(now, before, identityOf), reworded, groupOf).filter((finding) => !restsOnLock(finding));
}

/** Halves some fixes down to those that do harm, each with the first finding that it brings. */
export function culpritsAmong(
  fixes: readonly Tracked[],
  harmOf: (fixes: readonly Tracked[]) => Tracked | undefined,
): [fix: Tracked, harm: Tracked][] {
  const harm = fixes.length > 0 ? harmOf(fixes) : undefined;
  if (!harm) return [];
  const half = Math.floor(fixes.length / 2);
  const [first, second] = [fixes.slice(0, half), fixes.slice(half)];
  const alone = half > 0 ? [...culpritsAmong(first, harmOf), ...culpritsAmong(second, harmOf)] : [];
  if (alone.length > 0) return alone;
  // It takes one of each half, so find the one in the second.
  return half > 0 ? culpritsAmong(second, (some) => harmOf([...first, ...some])) : second.map((fix) => [fix, harm]);
}
