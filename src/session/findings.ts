// The findings of one file, as the command line would show them.
import { applyBaseline } from '../engine/baseline.js';
import { baselineOf } from '../engine/check.js';
import { withOneForEachCause } from '../engine/one-cause.js';
import { byLocation, checkFile } from '../engine/run-rules.js';
import { groupBy, memoize } from '../model/collections.js';
import type { TextEdit } from '../model/edits.js';
import type { Diagnostic } from '../model/rule.js';
import type { Reading } from './live-project.js';

export interface FixView {
  title: string;
  /** It rests on a guess. */
  unsafe: boolean;
  /** Its edits to the finding's own file, by offsets. Nothing, for a fix that reaches further and needs a plan. */
  edits: readonly TextEdit[] | undefined;
}

export interface DiagnosticView extends Omit<Diagnostic, 'fix'> {
  fix: FixView | undefined;
}

const entriesByFile = memoize(({ workspace, snapshot }: Reading) =>
  groupBy(baselineOf(workspace, snapshot) ?? [], ({ file }) => file),
);

export function diagnosticsIn(reading: Reading, path: string): Diagnostic[] | undefined {
  const { snapshot } = reading;
  const file = snapshot.project.fileAt(path);
  if (!file) return undefined;
  const diagnostics = checkFile(snapshot, file).sort(byLocation);
  const entries = entriesByFile(reading);
  const paths = new Set(diagnostics.map((each) => each.path));
  const { shown } = applyBaseline(
    diagnostics,
    [...paths].flatMap((each) => entries.get(each) ?? []),
  );
  // A gap that the team does not hold itself to would underline a whole document.
  const asked = shown.filter(({ isUnlisted }) => !isUnlisted);
  return [...withOneForEachCause(snapshot, baselineOf(reading.workspace, snapshot), asked, 'file')];
}

export function diagnosticView({ fix, ...diagnostic }: Diagnostic): DiagnosticView {
  const edits = fix?.kind === 'edit' ? fix.edits : undefined;
  return { ...diagnostic, fix: fix && { title: fix.title, unsafe: fix.unsafe ?? false, edits } };
}
