// Applies fixes, and checks again, until nothing more can be mended.
import { diagnose } from '../engine/check.js';
import type { Snapshot } from '../engine/workspace.js';
import { groupBy } from '../model/collections.js';
import type { Fix, TextEdit } from '../model/edits.js';
import { TraceLintError } from '../model/errors.js';
import type { Item, LayerDocument } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import { elementNumberer } from './layered/numbering.js';
import { renameItems } from './references.js';
import { addMove, relocate } from './relocate.js';
import type { EditSession } from './session.js';
import { carryStoredFiles } from './stored-files.js';

/** Far more than a chain of fourteen layers needs. */
const MOST_PASSES = 100;

export interface AppliedFix extends Pick<Diagnostic, 'rule' | 'code' | 'path'> {
  title: string;
}

export interface DocumentFixes {
  document: LayerDocument;
  fixed: AppliedFix[];
  before: Diagnostic[];
  after: Diagnostic[];
}

type Fixable<Kind extends Fix['kind']> = Diagnostic & { fix: Extract<Fix, { kind: Kind }> };

const applied = ({ rule, code, path, fix }: Fixable<Fix['kind']>): AppliedFix => ({
  rule,
  code,
  path,
  title: fix.title,
});

/** Edits that touch wait for the next pass, and so does what is appended, which may sum up what the others add. */
function applyEdits(session: EditSession, { project }: Snapshot, found: readonly Fixable<'edit'>[]): AppliedFix[] {
  return [...groupBy(found, ({ path }) => path)].flatMap(([path, inFile]) => {
    const startOf = ({ fix }: Fixable<'edit'>): number => Math.min(...fix.edits.map(({ start }) => start));
    const [edits, done]: [TextEdit[], AppliedFix[]] = [[], []];
    let reached = -1;
    for (const each of inFile.toSorted((a, b) => startOf(a) - startOf(b))) {
      if (startOf(each) <= reached || (edits.length > 0 && startOf(each) === project.fileAt(path)?.text.length))
        continue;
      edits.push(...each.fix.edits);
      done.push(applied(each));
      reached = Math.max(...each.fix.edits.map(({ end }) => end));
    }
    session.draft.edit(path, edits);
    return done;
  });
}

function applyMoves(session: EditSession, found: readonly Fixable<'move'>[]): AppliedFix[] {
  const moves = new Map<string, string>();
  const touched = new Set<string>();
  const done = found.filter(({ fix }) => {
    const own = new Map<string, string>();
    for (const { from, to } of fix.moves) addMove(session.draft, own, from, to);
    const paths = [...own].flat();
    if (paths.some((path) => touched.has(path))) return false;
    for (const path of paths) touched.add(path);
    for (const [from, to] of own) moves.set(from, to);
    return true;
  });
  relocate(session, session.readWhole(), moves);
  return done.map(applied);
}

function applyRenumbering(session: EditSession, found: readonly Fixable<'renumber'>[]): AppliedFix[] {
  const whole = session.readWhole();
  const nextId = elementNumberer(whole.project);
  const newIds = new Map<Item, string>();
  const done = found.flatMap((each) => {
    const file = whole.project.fileAt(each.path);
    const item = file && whole.project.itemsIn(file).find(({ definition }) => definition === each.fix.item.definition);
    if (!item?.document) return [];
    newIds.set(item, nextId(item.document, each.fix.typeCode));
    return [{ ...applied(each), title: `Renamed ${item.id} to ${newIds.get(item)}` }];
  });
  renameItems(session, whole, { newIds });
  return done;
}

function applyOnePass(
  session: EditSession,
  snapshot: Snapshot,
  diagnostics: readonly Diagnostic[],
  unsafe: boolean,
): AppliedFix[] {
  const ofKind = <Kind extends Fix['kind']>(kind: Kind, guess: boolean): Fixable<Kind>[] =>
    diagnostics.filter(
      (each): each is Fixable<Kind> => each.fix?.kind === kind && (each.fix.unsafe ?? false) === guess,
    );
  // IDs come first, since tags that are added later copy them; and guesses last, since a sure fix may settle them.
  const [renumberings, moves, edits, guesses] = [
    ofKind('renumber', false),
    ofKind('move', false),
    ofKind('edit', false),
    ofKind('edit', true),
  ];
  if (renumberings.length > 0) return applyRenumbering(session, renumberings);
  if (moves.length > 0) return applyMoves(session, moves);
  return applyEdits(session, snapshot, edits.length > 0 || !unsafe ? edits : guesses);
}

/** Mends the session's draft, and says what was done to each document that changed. */
export function fixProject(
  session: EditSession,
  start: Snapshot,
  unsafe: boolean,
): { fixed: AppliedFix[]; documents: DocumentFixes[] } {
  const { workspace } = session;
  const before = diagnose(workspace, start);
  const reported = start.project.files.map(({ path }) => path).filter(workspace.isReported);
  const fixed: AppliedFix[] = [];
  let [snapshot, diagnostics] = [start, before];
  for (let pass = 0, done; (done = applyOnePass(session, snapshot, diagnostics, unsafe)).length > 0; pass++) {
    if (pass === MOST_PASSES)
      throw new TraceLintError(
        `The fixes for ${done[0]?.rule} in ${done[0]?.path} do not settle. Nothing was written.`,
      );
    for (const each of done) fixed.push(each);
    const now = new Set(reported.map((path) => session.pathNow(path)));
    snapshot = session.read();
    diagnostics = diagnose(workspace, snapshot, (path) => now.has(path));
  }
  carryStoredFiles(session, start);

  const changed = new Set(session.draft.changes().map(({ to }) => to.path));
  const documentAt = ({ path }: { path: string }): LayerDocument | undefined => {
    const file = snapshot.project.fileAt(session.pathNow(path));
    return file && snapshot.project.documentOf(file);
  };
  const [fixedIn, beforeIn, afterIn] = [
    groupBy(fixed, documentAt),
    groupBy(before, documentAt),
    groupBy(diagnostics, documentAt),
  ];
  const documents = snapshot.project.documents
    .filter(({ files }) => files.some(({ path }) => changed.has(path)))
    .map((document) => ({
      document,
      fixed: fixedIn.get(document) ?? [],
      before: beforeIn.get(document) ?? [],
      after: afterIn.get(document) ?? [],
    }));
  return { fixed, documents };
}
