// Whether there is anything to check.
import { entryName, namesIn } from '../config/series.js';
import { unique } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import type { Link, Project } from '../model/project.js';
import { isBinding, isOfSeries, type Series } from '../model/series.js';
import { listOf } from '../model/words.js';
import { globTest } from '../support/globs.js';
import { didYouMean } from '../support/spelling.js';
import { isHeadingOfIds, seriesNotes } from './series-notes.js';
import { unknownField } from './unknown-field.js';
import { strayFamilies, unreadNotes } from './unread.js';
import type { Snapshot, Workspace } from './workspace.js';

/** Whether the project has more than look-alikes, such as a list of `P1` and `P2` that nothing cites. */
export function hasSubstance(project: Project): boolean {
  if (project.items.some((item) => item.isRequirement || item.isBinding || item.document)) return true;
  const hasStrays = strayFamilies(project).length > 0;
  // Beside tags that go unchecked, a cross-reference between two notes is not enough to pass on.
  const counts = ({ target, tag, file }: Link): boolean =>
    target !== undefined && (!hasStrays || (file.role.kind === 'source' && !tag.bare));
  if (project.files.some((file) => project.linksIn(file).some(counts))) return true;
  return (
    !hasStrays && project.items.some(({ definition, series }) => !definition.hasOwnPrefix || series.source === 'config')
  );
}

const ADVICE = 'Name the folder that holds the requirements; --verbose lists what was skipped.';

function causeOfEmptiness(workspace: Workspace, snapshot: Snapshot, advice: string): string {
  const unread = snapshot.project.files.find(({ facts }) => facts.unread ?? facts.isPartlyRead);
  if (unread) return `${workspace.shown(unread.path)}: ${unread.facts.problems?.[0]?.message}`;
  const notes = [...seriesNotes(workspace, snapshot), ...unreadNotes(workspace, snapshot)].map(
    (note) => `${note.charAt(0).toUpperCase()}${note.slice(1)}. `,
  );
  if (workspace.config.learn === false)
    notes.push('The config sets "learn" to false, so only the built-in families and those in "families" are read. ');
  return `${notes.join('')}${advice}`;
}

/** Why a stated series of requirements can have none: its files or its headings are all gone. */
function whyMissing({ project, discovery }: Snapshot, series: Series): string | undefined {
  const { family, in: globs, under, ignore } = series;
  if (family === undefined || ignore || !isBinding(series)) return undefined;
  const quoted = (names: readonly string[]): string =>
    listOf(
      names.map((name) => `"${name}"`),
      3,
      'or',
    );
  const isStated = globs && globTest(globs);
  if (globs && !discovery.files.some(({ path }) => isStated?.(path)))
    return `no document matches ${quoted(globs)}. Correct "in"`;
  if (under && !under.some((name) => isHeadingOfIds(project, name)))
    return `no ID stands below a heading ${quoted(under)}. Correct "under"`;
  return undefined;
}

/** A name in `needs` or `parents` that no series has. */
function whyUnlinked({ project, layout }: Snapshot, series: Series): string | undefined {
  const stated = layout.all
    .flatMap((each) => each.series)
    .flatMap(({ family, notation, ignore }) => (ignore ? [] : (family ?? notation ?? [])));
  const layers = project.scheme.layered.layers.map(({ name }) => name);
  const exists = (name: string): boolean =>
    stated.includes(name) ||
    (project.documents.length > 0 && layers.includes(name)) ||
    project.items.some((item) => isOfSeries(item, name));
  for (const key of ['needs', 'parents'] as const) {
    const name = namesIn(series, key).find((each) => !exists(each));
    if (name === undefined) continue;
    const known = unique([
      ...(key === 'needs' ? ['code', 'tests'] : []),
      ...stated,
      ...project.families.map((each) => each.name),
    ]);
    const choices = didYouMean(name, known) || ` There are: ${listOf(known, 12)}.`;
    return `"${key}" names "${name}", and there is no such series.${choices} Correct it`;
  }
  return undefined;
}

/** A name in `fields` or `where` that no item of the series has. */
function whyFieldless({ project }: Snapshot, { family, notation, fields, where }: Series): string | undefined {
  if (!fields && !where) return undefined;
  const items = project.items.filter(
    (item) => isOfSeries(item, family ?? notation ?? '') || item.series.notation === (notation ?? ''),
  );
  // A field that may be left out need not stand anywhere yet.
  const required = Object.entries(fields ?? {}).flatMap(([name, values]) => (values.includes('') ? [] : name));
  const cause = items.length > 0 ? unknownField(project, items, [...required, ...Object.keys(where ?? {})]) : undefined;
  return cause && `${cause} Correct it`;
}

/** Requirements that are all gone must not pass for met. */
function assertSeriesAreThere(workspace: Workspace, snapshot: Snapshot): void {
  for (const { series, configPath, config } of snapshot.layout.all) {
    for (const [index, entry] of series.entries()) {
      const cause = whyMissing(snapshot, entry) ?? whyUnlinked(snapshot, entry) ?? whyFieldless(snapshot, entry);
      if (cause === undefined) continue;
      const name = entryName(index, config.series?.[index]);
      throw new TraceLintError(`${workspace.shown(configPath)}: ${name}: ${cause}, or remove the entry.`);
    }
  }
}

/** Throws unless there is something to check and the configs fit the project. */
export function assertCheckable(workspace: Workspace, snapshot: Snapshot, advice = ADVICE): void {
  const { project, layout } = snapshot;
  assertSeriesAreThere(workspace, snapshot);
  if (!hasSubstance(project)) {
    const where = listOf(workspace.selection.roots.map((root) => `"${workspace.shown(root)}"`));
    throw new TraceLintError(
      `Nothing to check: found no requirement document or definition in ${where}. ${causeOfEmptiness(workspace, snapshot, advice)}`,
    );
  }
  for (const { config, configPath } of layout.all) {
    for (const [glob, scope] of Object.entries(config.scopes ?? {})) {
      if (project.scopesNamed(scope).length > 0) continue;
      throw new TraceLintError(
        `${workspace.shown(configPath)}: "scopes" gives "${glob}" the spec "${scope}", which does not exist.${didYouMean(scope, project.scopes)}`,
      );
    }
  }
}
