import { applyBaseline, BASELINE_FILE, entriesFor, formatBaseline, mergedEntries } from '../engine/baseline.js';
import { diagnose, isJudged } from '../engine/check.js';
import { everyGapIn } from '../engine/gaps.js';
import type { ProjectOptions } from '../engine/options.js';
import { Draft } from '../files/draft.js';
import { count } from '../model/words.js';
import { conclude, type DryRunFlag } from './changes.js';
import type { Io } from './io.js';
import { openProject, warnOfGaps } from './open-project.js';

export function updateBaseline(io: Io, options: ProjectOptions & DryRunFlag): void {
  const { workspace, snapshot } = openProject(io, options);
  const found = entriesFor(
    applyBaseline(diagnose(workspace, snapshot), workspace.nestedBaselines(snapshot.layout)).shown,
  );
  const old = workspace.baseline() ?? [];
  // What this run could not judge stays: the rest of the project, and what a broken file may hide.
  const kept = old.filter((entry) => !isJudged(workspace, snapshot, entry));
  const entries = mergedEntries(kept, found);
  const gaps = everyGapIn(snapshot);
  if (old.length > 0) warnOfGaps(io, workspace, gaps, 'The baseline keeps the entries that went unjudged');
  const draft = new Draft(workspace.fs);
  draft.write(BASELINE_FILE, formatBaseline(entries));
  const total = entries.reduce((sum, entry) => sum + entry.count, 0);
  conclude(
    io,
    { workspace, draft },
    options,
    `${workspace.shown(BASELINE_FILE)} now holds ${count(total, 'finding')}.`,
  );
}
