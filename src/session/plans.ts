// Works out a rename or a fix as edits, for an editor to apply.
import { applyOnePass } from '../editing/fix-pass.js';
import type { Leftover } from '../editing/leftovers.js';
import { rename } from '../editing/rename.js';
import type { EditSession } from '../editing/session.js';
import { carryStoredFiles } from '../editing/stored-files.js';
import type { Change } from '../files/draft.js';
import { decode } from '../files/encoding.js';
import type { TextEdit } from '../model/edits.js';
import type { TextFile } from '../model/project.js';
import type { Diagnostic } from '../model/rule.js';
import { LineIndex } from '../model/text.js';
import { count, listOf } from '../model/words.js';
import { diffLibrary } from '../reporters/hunks.js';
import { type Plan, type PlannedChange, type PlannedEdit, rangeOf } from './views.js';

export const plannedEdits = (file: Pick<TextFile, 'lines'>, edits: readonly TextEdit[]): PlannedEdit[] =>
  edits.map((edit) => ({ ...rangeOf(file, edit), text: edit.text }));

/** Small edits, so that an editor keeps its cursors and marks. None holds a line end that is not new. */
function editsBetween(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  const words = (text: string): string[] => text.match(/[\p{L}\p{N}]+|[^]/gu) ?? [];
  const [oldLines, newLines] = [before.split('\n'), after.split('\n')];
  // A rename keeps the lines, and comparing them in pairs keeps the time linear.
  const pairs =
    oldLines.length === newLines.length
      ? oldLines.map((line, index) => [line, newLines[index] ?? ''] as const)
      : [[before, after] as const];
  let at = 0;
  for (const [from, to] of pairs) {
    const end = at + from.length;
    for (const { added, removed, value } of from === to ? [] : diffLibrary().diffArrays(words(from), words(to))) {
      const text = value.join('');
      const last = edits.at(-1);
      if (added && last?.end === at) last.text += text;
      else if (added) edits.push({ start: at, end: at, text });
      else if (removed) edits.push({ start: at, end: at + text.length, text: '' });
      if (!added) at += text.length;
    }
    at = end + 1;
  }
  return edits;
}

function plannedChange({ from, to }: Change): PlannedChange {
  if (!from) throw new Error(`${to.path} would be new, and a plan only changes files.`);
  const moves = from.path === to.path ? {} : { movesTo: to.path };
  // What only moves may be no text.
  if (from.bytes.equals(to.bytes)) return { path: from.path, edits: [], ...moves };
  const before = decode(from.bytes);
  const edits = plannedEdits({ lines: new LineIndex(before) }, editsBetween(before, decode(to.bytes)));
  return { path: from.path, edits, ...moves };
}

function remarkOn(places: readonly Leftover[], noun: string, what: string): string[] {
  const listed = listOf(
    places.map(({ path, line }) => (line === undefined ? path : `${path}:${line}`)),
    5,
  );
  return places.length > 0 ? [`${count(places.length, noun)} ${what}: ${listed}.`] : [];
}

const LEFT = 'of the old ID stayed, in strings, paths, unchecked files or unclear scopes';

export function planRename(editing: EditSession, id: string, newId: string): Plan {
  const { left, captured } = rename(editing, id, newId);
  return {
    changes: editing.draft.changes().map(plannedChange),
    remarks: [
      ...remarkOn(left, 'mention', LEFT),
      ...remarkOn(captured, 'tag', 'already named the new ID, and will count for it'),
    ],
  };
}

/** For a fix that moves files or renumbers an ID, and so reaches other files. */
export function planWideFix(editing: EditSession, diagnostic: Diagnostic): Plan {
  const start = editing.read();
  const { left } = applyOnePass(editing, start, [{ ...diagnostic, origin: diagnostic.path }]);
  carryStoredFiles(editing, start);
  return { changes: editing.draft.changes().map(plannedChange), remarks: remarkOn(left, 'mention', LEFT) };
}
