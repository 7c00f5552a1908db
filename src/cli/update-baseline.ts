import { applyBaseline, BASELINE_FILE, entriesFor, formatBaseline } from '../engine/baseline.js';
import { diagnose, isJudged } from '../engine/check.js';
import type { ProjectOptions } from '../engine/options.js';
import { Draft } from '../files/draft.js';
import { count } from '../model/words.js';
import { conclude, type DryRunFlag } from './changes.js';
import type { Io } from './io.js';
import { openProject } from './open-project.js';

export function updateBaseline(io: Io, options: ProjectOptions & DryRunFlag): void {
  const { workspace, snapshot } = openProject(io, options);
  const found = entriesFor(
    applyBaseline(diagnose(workspace, snapshot), workspace.nestedBaselines(snapshot.layout)).shown,
  );
  // A run over part of the project leaves the other entries alone.
  const renewed = new Set(found.map(({ file, rule }) => `${rule} ${file}`));
  const kept = (workspace.baseline() ?? []).filter(
    (entry) => !isJudged(workspace, snapshot, entry) && !renewed.has(`${entry.rule} ${entry.file}`),
  );
  const entries = [...kept, ...found];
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
