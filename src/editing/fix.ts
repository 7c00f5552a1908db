// Applies fixes, and checks again, until nothing more can be mended. No fix stays that leaves a new finding.
import type { Snapshot } from '../engine/workspace.js';
import { groupBy } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import type { LayerDocument } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import { culpritsAmong, groupOf, identityOf, newFindings, type Tracked, trackFindings } from './fix-guard.js';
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

function stageAfter(session: EditSession, earlier: readonly Stage[], pass: Pass, snapshot = session.read()): Stage {
  const findings = trackFindings(session, snapshot);
  const mended = [...earlier, pass].flatMap(({ fixed }) => fixed.map(({ finding }) => finding));
  const fresh = newFindings(session, earlier[0]?.findings ?? findings, findings, mended);
  return { ...pass, snapshot, findings, fresh, restore: session.checkpoint() };
}

/** Goes back to before the pass that brought the first of the lasting findings, and says which of its fixes did. */
function takeBack(session: EditSession, stages: Stage[], lasting: readonly Tracked[]): [Tracked, Tracked][] {
  const groups = new Set(lasting.map(groupOf));
  const harmIn = ({ fresh }: Stage): Tracked | undefined => fresh.find((each) => groups.has(groupOf(each)));
  const [harmful] = stages.splice(stages.findIndex(harmIn)) as [Stage];
  const { restore, snapshot } = stages.at(-1) as Stage;
  const harmOf = (some: readonly Tracked[]): Tracked | undefined => {
    const harm = harmIn(stageAfter(session, stages, applyOnePass(session, snapshot, some)));
    restore();
    return harm;
  };
  restore();
  const fixes = harmful.fixed.map(({ finding }) => finding);
  const files = new Set(lasting.map(({ origin }) => origin));
  const nearby = fixes.filter(({ origin }) => files.has(origin));
  const culprits = culpritsAmong(nearby, harmOf);
  if (culprits.length > 0) return culprits;
  const far = culpritsAmong(fixes, harmOf);
  return far.length > 0 ? far : fixes.map((fix) => [fix, harmIn(harmful) as Tracked]);
}

/** A pass may bring a finding that a later one mends, so only those that are left at the end count. */
function settle(
  session: EditSession,
  start: Snapshot,
  isWanted: (finding: Tracked) => boolean,
): { stages: Stage[]; withheld: WithheldFix[] } {
  const stages = [stageAfter(session, [], { fixed: [], left: [] }, start)];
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
  const { stages, withheld } = settle(session, start, (each) => isReported(each) && (unsafe || !each.fix?.unsafe));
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
