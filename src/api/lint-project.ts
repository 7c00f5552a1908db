// Apart from `lint`, so that the public types do not reach the engine's, which need Node's.
import { RULES } from '../../rules/index.js';
import { diagnose, resultOf } from '../engine/check.js';
import type { ProcessAids } from '../engine/read-pool.js';
import { assertCheckable } from '../engine/readiness.js';
import { broughtSince } from '../engine/since.js';
import { type Snapshot, Workspace } from '../engine/workspace.js';
import { TraceLintError } from '../model/errors.js';
import type { LintResult } from '../model/findings.js';
import { adaptRule } from './adapt-rule.js';
import type { ProjectOptions } from '../engine/options.js';
import type { LintOptions } from './lint.js';

/** A check's result, with what was read to get there. */
export function lintProject(
  options: LintOptions & ProjectOptions,
  { aids, since }: { aids?: ProcessAids; since?: string } = {},
): { result: LintResult; workspace: Workspace; snapshot: Snapshot } {
  // Custom rules go first, because the last built-in rule must see which suppressions every other rule used.
  const rules = [...(options.customRules ?? []).map(adaptRule), ...RULES];
  const taken = rules.find(({ name }, index) => rules.findIndex((rule) => rule.name === name) < index);
  if (taken) throw new TraceLintError(`Two rules are named "${taken.name}".`);

  const workspace = new Workspace(options, rules, options.customRules ? 'tagged' : 'needed');
  const snapshot = workspace.readOnce({ onProgress: options.onProgress, ...aids });
  if (options.onSkip) {
    for (const { path, reason } of snapshot.discovery.skipped) options.onSkip(workspace.shown(path), reason);
    for (const { path, facts } of snapshot.stored)
      if (facts.exempt) options.onSkip(workspace.shown(path), facts.exempt);
  }
  assertCheckable(workspace, snapshot);
  const found = diagnose(workspace, snapshot);
  const change =
    since === undefined ? undefined : { revision: since, ...broughtSince(workspace, snapshot, found, since) };
  return { result: resultOf(workspace, snapshot, found, change), workspace, snapshot };
}
