// What a run could not check. Silence about it would be a pass that was not earned.
import { listed } from '../files/selection.js';
import { shellParser } from '../formats/markdown/shell.js';
import { targetsOf } from '../model/citations.js';
import { isCoverageAsked } from '../model/coverage.js';
import { isUnaccepted, watchedLinks } from '../model/drift.js';
import { childOf, folderOf, isWithin, joinPath } from '../model/paths.js';
import { type LayerDocument } from '../model/project.js';
import { meetsTemplateRules } from '../model/templates.js';
import { count, listOf } from '../model/words.js';
import { globTest } from '../support/globs.js';
import { BASELINE_FILE } from './baseline.js';
import { LOCK_FILE } from './lock.js';
import { canRun } from './run-rules.js';
import { seriesNotes } from './series-notes.js';
import { unreadNotes } from './unread.js';
import type { Snapshot, Workspace } from './workspace.js';

function coverageNotes({ book }: Workspace, { project, layout }: Snapshot): string[] {
  const asked = new Set(layout.all.flatMap(({ needs }) => needs.map((need) => (need === 'code' ? 'sources' : need))));
  const rules = book.rules.filter(
    ({ needs, name }) => needs !== undefined && needs !== 'lock' && asked.has(needs) && book.mayRun(name),
  );
  const unable = rules.filter((rule) => !canRun(rule, project));
  if (unable.length > 0) {
    const unread = unable.map(({ needs }) => (needs === 'sources' ? 'source' : 'test'));
    return [`${listOf(unable.map(({ name }) => name))} did not run: no ${unread.join(' or ')} file was read`];
  }
  return project.items.some((item) => isCoverageAsked(project, item)) || rules.length === 0
    ? []
    : ['coverage was not checked: no requirement needs it'];
}

function lockNotes({ book }: Workspace, { project }: Snapshot): string[] {
  const unaccepted = project.accepted ? watchedLinks(project).filter((link) => isUnaccepted(project, link)) : [];
  const isReported = book.mayRun('unaccepted-link');
  const missing = targetsOf(unaccepted.filter((link) => !isReported || !project.mustBeAccepted(link)));
  return missing.length > 0
    ? [`suspect-link did not check ${count(missing.length, 'ID')} that the lock does not hold yet`]
    : [];
}

function shellNotes({ book }: Workspace, { project }: Snapshot): string[] {
  const isChecked = ({ layer, main }: LayerDocument): boolean =>
    layer.name === 'IPLAN' && meetsTemplateRules(project, main, book.preset === 'all');
  const isAsked = book.mayRun('shell-syntax') && project.documents.some(isChecked);
  return isAsked && !shellParser() ? ['shell-syntax did not run: the shell parser, unbash, could not be loaded'] : [];
}

function unstagedNotes(workspace: Workspace, { fs, stored, layout }: Snapshot): string[] {
  if (!fs.unstaged) return [];
  const settings = layout.all.flatMap(({ folder, configPath }) => [
    configPath,
    childOf(folder, LOCK_FILE),
    childOf(folder, BASELINE_FILE),
  ]);
  const read = new Set([...stored.map(({ path }) => path), ...settings]);
  const edited = fs.unstaged().filter((path) => read.has(path));
  const names = listOf(
    edited.map((path) => workspace.shown(path)),
    3,
  );
  return edited.length > 0 ? [`the unstaged edits to ${names} were left out`] : [];
}

export function notesOn(workspace: Workspace, snapshot: Snapshot): string[] {
  const { config, selection } = workspace;
  const paths = snapshot.discovery.files.map(({ path }) => path);
  const reached = new Set(['']);
  if (selection.narrowTo.length > 0) {
    for (const { path } of snapshot.stored.filter(({ facts }) => !facts.exempt))
      for (let at = path; !reached.has(at); at = folderOf(at)) reached.add(at);
  }
  const passedOver = selection.narrowTo.filter((named) => !reached.has(named)).map((named) => workspace.shown(named));
  const globs = [
    config.docs,
    config.sources,
    config.tests,
    config.requirements,
    ...(config.overrides ?? []).map(({ files }) => files),
    Object.keys(config.scopes ?? {}),
    ...snapshot.layout.all.flatMap(({ series }) => series.map((each) => each.in)),
  ];
  const unmatched = globs.flatMap(listed).filter((glob) => !paths.some(globTest([glob])));
  const noProjects = listed(config.projects).filter(
    (folder) => !paths.some((path) => isWithin(joinPath('', folder), path)),
  );
  return [
    ...unstagedNotes(workspace, snapshot),
    ...unreadNotes(workspace, snapshot),
    ...seriesNotes(workspace, snapshot),
    ...coverageNotes(workspace, snapshot),
    ...lockNotes(workspace, snapshot),
    ...shellNotes(workspace, snapshot),
    ...(passedOver.length > 0
      ? [`${count(passedOver.length, 'named path')} held nothing to check: ${listOf(passedOver, 3)}`]
      : []),
    ...unmatched.map((glob) => `the config's "${glob}" matches no file that was read`),
    ...noProjects.map((folder) => `"${folder}" under the config's "projects" is no folder that was read`),
  ];
}
