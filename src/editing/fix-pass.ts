// Applies one round of fixes, all of one kind, to the draft.
import type { Snapshot } from '../engine/workspace.js';
import { groupBy } from '../model/collections.js';
import type { Fix, TextEdit } from '../model/edits.js';
import type { Item } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import type { Tracked } from './fix-guard.js';
import { elementNumberer } from './layered/numbering.js';
import type { Leftover } from './leftovers.js';
import { renameItems } from './references.js';
import { addMove, relocate } from './relocate.js';
import type { EditSession } from './session.js';

export interface AppliedFix extends Pick<Diagnostic, 'rule' | 'code' | 'path'> {
  title: string;
  finding: Tracked;
}

export interface Pass {
  fixed: AppliedFix[];
  left: Leftover[];
}

type Fixable<Kind extends Fix['kind']> = Tracked & { fix: Extract<Fix, { kind: Kind }> };

function applied(finding: Fixable<Fix['kind']>): AppliedFix {
  const { rule, code, path, fix } = finding;
  return { rule, code, path, title: fix.title, finding };
}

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

function applyRenumbering(session: EditSession, found: readonly Fixable<'renumber'>[]): Pass {
  const whole = session.readWhole();
  const nextId = elementNumberer(whole.project);
  const newIds = new Map<Item, string>();
  const done = found.flatMap((each) => {
    const file = whole.project.fileAt(each.path);
    const { id, definition } = each.fix.item;
    const isMeant = (other: Item): boolean => other.id === id && other.definition.start === definition.start;
    const item = file && whole.project.itemsIn(file).find(isMeant);
    if (!item?.document) return [];
    newIds.set(item, nextId(item.document, each.fix.typeCode));
    return [{ ...applied(each), title: `Renamed ${item.id} to ${newIds.get(item)}` }];
  });
  return { fixed: done, left: renameItems(session, whole, { newIds }).left };
}

export function applyOnePass(session: EditSession, snapshot: Snapshot, diagnostics: readonly Tracked[]): Pass {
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
  if (moves.length > 0) return { fixed: applyMoves(session, moves), left: [] };
  return { fixed: applyEdits(session, snapshot, edits.length > 0 ? edits : guesses), left: [] };
}
