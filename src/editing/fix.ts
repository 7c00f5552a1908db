// Applies fixes, and checks again, until nothing more can be mended. No fix stays that leaves a new finding.
import type { Snapshot } from '../engine/workspace.js';
import { groupBy } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import type { LayerDocument } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import {
  type Blame,
  culpritsAmong,
  culpritsInOwnFile,
  type Trial,
  groupOf,
  identityOf,
  newFindings,
  type Tracked,
  trackFindings,
} from './fix-guard.js';
import { type AppliedFix, applyOnePass, type Pass } from './fix-pass.js';
import type { Leftover } from './leftovers.js';
import type { EditSession } from './session.js';
import { carryStoredFiles } from './stored-files.js';

export type { AppliedFix };

/** Far more than a chain of fourteen layers needs. */
const MOST_PASSES = 100;

export interface DocumentFixes {
  document: LayerDocument;
  fixed: AppliedFix[];
  before: Diagnostic[];
  after: Diagnostic[];
}

export interface WithheldFix {
  finding: Diagnostic;
  /** The finding that its fix would bring. */
  harm: Diagnostic;
}

export interface FixOutcome {
  fixed: AppliedFix[];
  documents: DocumentFixes[];
  withheld: WithheldFix[];
  /** What may still name the IDs that were renumbered. */
  left: Leftover[];
}

/** The project at the start, or after a pass. */
interface Stage extends Pass {
  snapshot: Snapshot;
  findings: Tracked[];
  /** The findings that the project did not have at the start. */
  fresh: Tracked[];
  restore: () => void;
}

function stageAfter(session: EditSession, earlier: readonly Stage[], pass: Pass, only?: ReadonlySet<string>): Stage {
  const snapshot = session.read();
  const findings = trackFindings(session, snapshot, only);
  const mended = [...earlier, pass].flatMap(({ fixed }) => fixed.map(({ finding }) => finding));
  const fresh = newFindings(session, earlier[0]?.findings ?? [], findings, mended);
  return { ...pass, snapshot, findings, fresh, restore: session.checkpoint() };
}

// Implements: REQ.85.27.03
/** Goes back to before the pass that brought the first of the lasting findings, and says which of its fixes did. */
function takeBack(session: EditSession, stages: Stage[], lasting: readonly Tracked[]): Blame[] {
  const groups = new Set(lasting.map(groupOf));
  const harmsIn = ({ fresh }: Stage): Tracked[] => fresh.filter((each) => groups.has(groupOf(each)));
  const [harmful] = stages.splice(stages.findIndex((stage) => harmsIn(stage).length > 0)) as [Stage];
  const { restore, snapshot } = stages.at(-1) as Stage;
  const harmed = new Set(harmsIn(harmful).map(({ origin }) => origin));
  const trial: Trial = (some) => {
    const harms = harmsIn(stageAfter(session, stages, applyOnePass(session, snapshot, some), harmed));
    restore();
    return harms;
  };
  restore();
  const fixes = harmful.fixed.map(({ finding }) => finding);
  const near = culpritsInOwnFile(
    fixes.filter(({ origin }) => harmed.has(origin)),
    trial,
  );
  const blames = near.length > 0 ? near : culpritsAmong(fixes, trial);
  return blames.length > 0 ? blames : fixes.map((fix) => [fix, harmsIn(harmful)[0] as Tracked]);
}

/** A pass may bring a finding that a later one mends, so only those that are left at the end count. */
function settle(
  session: EditSession,
  start: Snapshot,
  isWanted: (finding: Tracked) => boolean,
): { stages: Stage[]; withheld: WithheldFix[] } {
  const found = trackFindings(session, start);
  const stages: Stage[] = [
    { fixed: [], left: [], snapshot: start, findings: found, fresh: [], restore: session.checkpoint() },
  ];
  const harms = new Map<string, Tracked>();
  for (;;) {
    const { snapshot, findings, fresh } = stages.at(-1) as Stage;
    const allowed = findings.filter((each) => isWanted(each) && !harms.has(identityOf(each)));
    const pass = applyOnePass(session, snapshot, allowed);
    const [first] = pass.fixed;
    if (first && stages.length > MOST_PASSES)
      throw new TraceLintError(`The fixes for ${first.rule} in ${first.path} do not settle. Nothing was written.`);
    if (first) stages.push(stageAfter(session, stages, pass));
    else if (fresh.length > 0)
      for (const [fix, harm] of takeBack(session, stages, fresh)) harms.set(identityOf(fix), harm);
    else {
      const withheld = findings.flatMap((finding) => {
        const harm = finding.fix && harms.get(identityOf(finding));
        return harm ? [{ finding, harm }] : [];
      });
      return { stages, withheld };
    }
  }
}

/** Mends the session's draft, and says what was done to each document that changed. */
export function fixProject(session: EditSession, start: Snapshot, unsafe: boolean): FixOutcome {
  const isReported = ({ origin }: Tracked): boolean => session.workspace.isReported(origin);
  const isAllowed = ({ fix }: Tracked): boolean => !fix?.isHint && (unsafe || !fix?.unsafe);
  const { stages, withheld } = settle(session, start, (each) => isReported(each) && isAllowed(each));
  carryStoredFiles(session, start);

  const [first, { snapshot, findings }] = [stages[0] as Stage, stages.at(-1) as Stage];
  const fixed = stages.flatMap((stage) => stage.fixed);
  const changed = new Set(session.draft.changes().map(({ to }) => to.path));
  const documentAt = ({ path }: { path: string }): LayerDocument | undefined => {
    const file = snapshot.project.fileAt(session.pathNow(path));
    return file && snapshot.project.documentOf(file);
  };
  const [fixedIn, beforeIn, afterIn] = [
    groupBy(fixed, documentAt),
    groupBy(first.findings.filter(isReported), documentAt),
    groupBy(findings.filter(isReported), documentAt),
  ];
  const documents = snapshot.project.documents
    .filter(({ files }) => files.some(({ path }) => changed.has(path)))
    .map((document) => ({
      document,
      fixed: fixedIn.get(document) ?? [],
      before: beforeIn.get(document) ?? [],
      after: afterIn.get(document) ?? [],
    }));
  const left = stages.flatMap((stage) => stage.left).map((each) => ({ ...each, path: session.pathNow(each.path) }));
  return { fixed, documents, withheld, left };
}
