import { type DocumentFixes, fixProject } from '../editing/fix.js';
import type { EditSession } from '../editing/session.js';
import type { ProjectOptions } from '../engine/options.js';
import { childOf, folderOf } from '../model/paths.js';
import { count, today } from '../model/words.js';
import { fixReport } from '../reporters/fix-report.js';
import { conclude, type DryRunFlag } from './changes.js';
import { listOfPlaces, openForEditing } from './editing.js';
import type { Io } from './io.js';

export interface FixFlags extends DryRunFlag {
  unsafeFixes?: true;
  fixReport?: true;
}

function addReport({ draft }: EditSession, fixes: DocumentFixes): void {
  const { id, main, number } = fixes.document;
  if (number === '') return;
  const folder = folderOf(main.path);
  const prefix = `${id}.F_fix_report_v`;
  const numbers = draft
    .list(folder)
    .map(({ name }) => (name.startsWith(prefix) ? parseInt(name.slice(prefix.length), 10) || 0 : 0));
  const version = String(Math.max(0, ...numbers) + 1).padStart(3, '0');
  draft.create(childOf(folder, `${prefix}${version}.md`), fixReport(fixes, `v${version}`, today()));
}

/** Mends the project, and returns the named paths as they now are. */
export function applyFixes(io: Io, options: ProjectOptions & FixFlags): string[] {
  const { session, snapshot } = openForEditing(io, options);
  const { fixed, documents, withheld, left } = fixProject(session, snapshot, options.unsafeFixes === true);
  const files = session.draft.changes().length;
  if (options.fixReport) for (const fixes of documents) addReport(session, fixes);
  conclude(io, session, options);
  if (!options.dryRun) io.err(`Made ${count(fixed.length, 'fix', 'fixes')} in ${count(files, 'file')}.\n`);
  const harms = withheld.map(({ finding: { path, line, fix }, harm }) => ({
    path,
    line,
    text: `${fix?.title} (${harm.rule})`,
  }));
  io.err(listOfPlaces(session, `Left ${count(harms.length, 'fix', 'fixes')} that would bring a new finding`, harms));
  io.err(listOfPlaces(session, `Left ${count(left.length, 'mention')} of renumbered IDs`, left));
  const { workspace } = session;
  return workspace.named.map((path) => workspace.shown(options.dryRun ? path : session.pathNow(path)));
}
