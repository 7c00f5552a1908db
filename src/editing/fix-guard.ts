// Finds the fixes that bring a finding which the project did not have.
import { byLocation, checkFile } from '../engine/run-rules.js';
import type { Snapshot } from '../engine/workspace.js';
import { groupBy } from '../model/collections.js';
import type { Diagnostic } from '../model/rule.js';
import type { EditSession } from './session.js';

/** A finding, with the path that the file whose check made it had before any fix. */
export interface Tracked extends Diagnostic {
  origin: string;
}

export const groupOf = ({ rule, origin }: Tracked): string => `${rule} ${origin}`;
export const identityOf = (finding: Tracked): string => `${groupOf(finding)} ${finding.subject}`;

/** The findings in every file, named or not; or in those that had one of some paths. */
export function trackFindings(session: EditSession, snapshot: Snapshot, only?: ReadonlySet<string>): Tracked[] {
  const origins = session.origins();
  const findings = snapshot.project.files.flatMap((file) => {
    const origin = origins.get(file.path) ?? file.path;
    return only && !only.has(origin) ? [] : checkFile(snapshot, file).map((finding) => ({ ...finding, origin }));
  });
  return findings.sort(byLocation);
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

export type Blame = [fix: Tracked, harm: Tracked];

/** Applies some fixes on trial, and returns the findings that they bring. */
export type Trial = (fixes: readonly Tracked[]) => Tracked[];

function halvesOf(fixes: readonly Tracked[]): Tracked[][] {
  const half = Math.ceil(fixes.length / 2);
  return [fixes.slice(0, half), fixes.slice(half)];
}

/** The fixes that alone do harm in their own file. Each trial costs a check, so it serves one group of every file. */
export function culpritsInOwnFile(fixes: readonly Tracked[], trial: Trial): Blame[] {
  const blames: Blame[] = [];
  const waiting = [...groupBy(fixes, ({ origin }) => origin)].map(([origin, own]) => ({ origin, groups: [own] }));
  for (let open; (open = waiting.filter(({ groups }) => groups.length > 0)).length > 0;) {
    const harms = trial(open.flatMap(({ groups }) => groups.at(-1) ?? []));
    for (const { origin, groups } of open) {
      const [tried = [], harm] = [groups.pop(), harms.find((each) => each.origin === origin)];
      if (harm && tried.length > 1) groups.push(...halvesOf(tried));
      else if (harm && tried[0]) blames.push([tried[0], harm]);
    }
  }
  return blames;
}

/** Halves some fixes down to those that do harm anywhere, alone or together. */
export function culpritsAmong(fixes: readonly Tracked[], trial: Trial): Blame[] {
  const [harm] = trial(fixes);
  if (!harm) return [];
  if (fixes.length <= 1) return fixes.map((fix) => [fix, harm]);
  const [first = [], second = []] = halvesOf(fixes);
  const alone = [...culpritsAmong(first, trial), ...culpritsAmong(second, trial)];
  // Otherwise it takes one of each half, so find the one in the second.
  return alone.length > 0 ? alone : culpritsAmong(second, (some) => trial([...first, ...some]));
}
