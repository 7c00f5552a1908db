// The impact of what a user names: IDs, files and folders, and the changes since a commit.
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { TraceLintError } from '../model/errors.js';
import { isOutside, isWithin } from '../model/paths.js';
import { findItem, type Item, type Project } from '../model/project.js';
import { impactOf, impactOfChanges, type ImpactSummary, type ImpactTree, summarise } from './impact.js';
import { type ItemChanges, itemChanges } from './item-changes.js';
import { type CodeReach, reachOfChanges, reachOfFiles } from './touched.js';

export interface Impact {
  trees: ImpactTree[];
  summary: ImpactSummary;
  changes: ItemChanges | undefined;
}

const FILE_NAME = /\.[a-z]{2,4}$/;

/** An ID wins over a file of the same name. */
function startsOf(workspace: Workspace, project: Project, name: string): { items: Item[]; reach?: CodeReach } {
  const path = workspace.pathOf(name);
  const files = project.lookUp(name).length > 0 ? [] : project.files.filter((file) => isWithin(path, file.path));
  if (files.length === 0) {
    const isNoId = project.lookUp(name).length === 0 && !isOutside(path);
    if (isNoId && workspace.fs.kindOf(path)) throw new TraceLintError(`Nothing at ${name} is read by trace-lint.`);
    if (isNoId && FILE_NAME.test(name)) throw new TraceLintError(`${name} is neither a file nor an ID.`);
    return { items: [findItem(project, name)] };
  }
  const sources = files.filter(({ role }) => role.kind === 'source');
  return {
    items: files.flatMap((file) => project.itemsIn(file)).filter(({ parent, file }) => parent?.file !== file),
    reach: reachOfFiles(project, sources, (each) => workspace.shown(each)),
  };
}

export function impactFor(
  workspace: Workspace,
  snapshot: Snapshot,
  names: readonly string[],
  before?: Snapshot,
): Impact {
  const { project } = snapshot;
  const shown = (path: string): string => workspace.shown(path);
  const starts = names.map((name) => startsOf(workspace, project, name));
  const changes = before && itemChanges(before.project, project);
  const trees = [
    ...starts.flatMap(({ items }) => items).map((item) => impactOf(project, item, shown)),
    ...(changes ? impactOfChanges(project, changes, shown) : []),
  ];
  const reaches = [
    ...starts.flatMap(({ reach }) => reach ?? []),
    ...(before && changes ? [reachOfChanges(before, snapshot, changes, shown)] : []),
  ];
  return { trees, summary: summarise(project, trees, reaches, shown), changes };
}
