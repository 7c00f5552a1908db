// What looks like part of the tracing, and yet was not read.
import { conventionsWith, firstAnswer } from '../conventions/index.js';
import { textAt } from '../files/text-file.js';
import { NUMBER_FAMILY } from '../formats/ids/grammar.js';
import { groupBy, unique } from '../model/collections.js';
import type { Tag } from '../model/facts.js';
import { type Project, type ProjectFile, takesPart } from '../model/project.js';
import { count, listOf } from '../model/words.js';
import { netNotes } from './net.js';
import { isSample } from './samples.js';
import type { Snapshot, Workspace } from './workspace.js';

export interface StrayFamily {
  name: string;
  tags: { file: ProjectFile; tag: Tag }[];
}

const MOST_NAMED = 3;
const UNSUPPORTED = conventionsWith('unreadNotation');

/** `Verifies SHA-256 sums`: one ID, and never a colon or an `@`. */
function isProse({ tags }: StrayFamily): boolean {
  const isMarked = tags.some(
    ({ file, tag }) => tag.formal !== undefined || /[:@]/.test(file.text.slice(Math.max(0, tag.at - 1), tag.start)),
  );
  return !isMarked && new Set(tags.map(({ tag }) => tag.id)).size === 1;
}

/** The keyword tags of families that nothing defines, most first. They may be `RFC-7231`, so they are no findings. */
export function strayFamilies(project: Project): StrayFamily[] {
  const strays = project.files.flatMap((file) => {
    const links = project.linksIn(file);
    if (links.length === file.facts.tags.length || file.role.kind !== 'source') return [];
    const linked = new Set(links.map(({ tag }) => tag));
    const runs = new Set(links.map(({ tag }) => tag.run));
    const isStray = (tag: Tag): boolean =>
      !tag.bare &&
      !tag.inProse &&
      !tag.implied &&
      !linked.has(tag) &&
      !project.isIgnored(tag.id, file.path) &&
      !runs.has(tag.id) &&
      (tag.formal !== undefined || /[-_.:]|\d\d/.test(tag.id));
    return file.facts.tags.filter(isStray).map((tag) => ({ file, tag }));
  });
  const families = groupBy(
    strays,
    ({ file, tag }) =>
      project.schemeAt(file.path).ids.shapeOf(tag.id)?.family ??
      tag.formal?.notation ??
      /^[A-Z]+:/.exec(tag.id)?.[0] ??
      '',
  );
  families.delete('');
  return [...families]
    .map(([name, tags]) => ({ name, tags }))
    .filter((family) => !isProse(family))
    .sort((a, b) => b.tags.length - a.tags.length);
}

function strayNotes(workspace: Workspace, { project }: Snapshot): string[] {
  const families = strayFamilies(project);
  const notes = families.slice(0, MOST_NAMED).map(({ name, tags }) => {
    const { file, tag } = tags[0] as StrayFamily['tags'][number];
    const home = name === NUMBER_FAMILY ? undefined : project.surroundings.skippedHomeOf(tag.id);
    const what = name === NUMBER_FAMILY ? 'numbered requirements' : `${name} IDs`;
    const example = `${tag.id} at ${workspace.shown(file.path)}:${file.lines.positionOf(tag.start).line}`;
    const where = home === undefined ? '' : `, whose home ${workspace.shown(home)} is in a skipped folder`;
    const isDefined = project.items.some(({ id }) => id.startsWith(`${name}-`));
    const cause = isDefined ? `too few ${what} are defined to go by` : `no document that was read defines ${what}`;
    return `${count(tags.length, 'tag')} went unchecked, as ${cause} (such as ${example}${where})`;
  });
  const others = families.slice(MOST_NAMED).map(({ name }) => name);
  return others.length > 0 ? [...notes, `so did the tags of ${listOf(others, 8)}`] : notes;
}

/** A decision that comments name, and nobody wrote down. It may be another repository's, so it is no finding. */
function missingDocumentNotes({ project }: Snapshot): string[] {
  const patternOf = (id: string): string => id.replace(/\d/g, '9');
  const lone = project.items.filter(({ kind, document }) => kind === 'document' && !document);
  const patterns = new Set(lone.map(({ id }) => patternOf(id)));
  if (patterns.size === 0) return [];
  const missing = project.files.flatMap(({ facts, path }) =>
    facts.tags.filter(
      ({ kind, id, inProse }) =>
        kind === 'mention' && !inProse && patterns.has(patternOf(id)) && project.lookUp(id, path).length === 0,
    ),
  );
  const ids = unique(missing.map(({ id }) => id));
  return ids.length > 0 ? [`comments mention ${listOf(ids, MOST_NAMED)}, for which there is no document`] : [];
}

function notationNotes(workspace: Workspace, { project, discovery, fs }: Snapshot): string[] {
  const paths = [...discovery.others, ...[...discovery.skipped, ...discovery.files].map(({ path }) => path)];
  const notationOf = (path: string): string | undefined =>
    project.fileAt(path)?.facts.unsupported ??
    firstAnswer((convention) => convention.unreadNotation?.(path, () => textAt(fs, path) ?? ''), UNSUPPORTED);
  return [...groupBy(paths, notationOf)].flatMap(([name, files]) =>
    name === undefined
      ? []
      : [
          `the ${name} notation is not supported, so its items in ${listOf(
            files.map((path) => workspace.shown(path)),
            1,
          )} were not read`,
        ],
  );
}

function sampleNotes(workspace: Workspace, { stored, discovery, layout }: Snapshot): string[] {
  const samples = stored.filter((file) => isSample(file, discovery, layout)).map(({ path }) => workspace.shown(path));
  const advice = 'name any that is real under "series" in the config';
  return samples.length > 0
    ? [`the items in ${listOf(samples, 1)} were taken for the tests' sample data; ${advice}`]
    : [];
}

function unnamedNotes(workspace: Workspace, { project }: Snapshot): string[] {
  const files = project.files.filter(({ facts }) => facts.unnamed);
  const total = files.reduce((sum, { facts }) => sum + (facts.unnamed ?? 0), 0);
  const where = listOf(
    files.map(({ path }) => workspace.shown(path)),
    1,
  );
  return total > 0 ? [`coverage was not checked for ${count(total, 'item')} with no ID, in ${where}`] : [];
}

export function submoduleNotes(workspace: Workspace, { fs }: Snapshot): string[] {
  const absent = (fs.absentSubmodules?.() ?? []).map((path) => workspace.shown(path));
  const advice = 'run "git submodule update --init --recursive"';
  return absent.length > 0
    ? [`a submodule that is not checked out was not read: ${listOf(absent, MOST_NAMED)}; ${advice}`]
    : [];
}

/** An item that is only the file's own name says nothing. A restated one was read, and is at home elsewhere. */
const definesNothing = (project: Project, file: ProjectFile): boolean =>
  project.itemsIn(file).every(({ definition }) => definition.declared && definition.end === 0) &&
  !project.restatementsIn(file).some(({ target }) => target && file.role.kind === 'document' && file.role.mustDefine);

export function unreadNotes(workspace: Workspace, snapshot: Snapshot): string[] {
  const { project } = snapshot;
  const documents = project.files.filter(({ role }) => role.kind === 'document');
  const empty = documents.filter(
    (file) =>
      file.role.kind === 'document' &&
      (file.role.spec ?? file.role.mustDefine) &&
      !file.facts.unread &&
      definesNothing(project, file),
  );
  const swallowing = documents.flatMap((file) => {
    const { openFence } = file.facts;
    const hidesIds =
      openFence &&
      (takesPart(project, file) ||
        project.kindOf(file).endsWith('requirements') ||
        project.schemeAt(file.path).ids.occursIn(file.text.slice(openFence.end)));
    return hidesIds ? [`${workspace.shown(file.path)}:${file.lines.positionOf(openFence.start).line}`] : [];
  });
  return [
    ...submoduleNotes(workspace, snapshot),
    ...strayNotes(workspace, snapshot),
    ...missingDocumentNotes(snapshot),
    ...notationNotes(workspace, snapshot),
    ...netNotes(workspace, snapshot),
    ...sampleNotes(workspace, snapshot),
    ...unnamedNotes(workspace, snapshot),
    ...(empty.length > 0
      ? [
          `no requirement was found in ${count(empty.length, 'spec')}: ${listOf(
            empty.map(({ path }) => workspace.shown(path)),
            MOST_NAMED,
          )}`,
        ]
      : []),
    ...(swallowing.length > 0
      ? [`a code fence is never closed, so the rest of its file was read as code: ${listOf(swallowing, MOST_NAMED)}`]
      : []),
  ];
}
