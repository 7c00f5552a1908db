// The notes that keep a requirement from vanishing: what no reader took, what a guess set aside, and what is not read.
import { isLockFile, isNamedForRequirements, liesAmongRequirements } from '../conventions/data-files.js';
import { isUnderDeferral } from '../discover/sections.js';
import type { Graph } from '../graph/graph.js';
import { groupBy, unique } from '../model/collections.js';
import type { FileFacts } from '../model/facts.js';
import { gapIn } from '../model/gaps.js';
import { isBareNumber } from '../model/id-lists.js';
import { extensionOf } from '../model/paths.js';
import { isExternal, type Item, type Project, type ProjectFile } from '../model/project.js';
import { count, listOf } from '../model/words.js';
import type { Snapshot, Workspace } from './workspace.js';

const MOST_NAMED = 3;

const familyOf = (project: Project, { path }: ProjectFile, id: string): string | undefined =>
  project.schemeAt(path).ids.shapeOf(id)?.family;

const statesRequirement = ({ isBinding, isRequirement }: Item): boolean => isBinding || isRequirement;

function lostIn(project: Graph, file: ProjectFile): NonNullable<FileFacts['looseIds']> {
  const own = project.itemsIn(file).filter((item) => statesRequirement(item) || item.kind === 'element');
  if (own.length === 0) return [];
  const families = new Set(own.map(({ id }) => familyOf(project, file, id)));
  const spec = project.specOf(file.path);
  // Another spec's `FR-002` does not stand in for this one's.
  const isMeant = (item: Item): boolean =>
    spec === undefined || [spec, undefined].includes(project.specOf(item.file.path));
  return (file.facts.looseIds ?? []).filter(({ id }) => {
    const shape = project.schemeAt(file.path).ids.shapeOf(id);
    if (!shape || !/\d/.test(id) || project.isIgnored(id, file.path)) return false;
    const isOfSeries = families.has(shape.family) || /^(?:REQ|N?FR)-?\d/.test(id);
    // `FR-3` heads `FR-3.1` and `FR-3.2`.
    return isOfSeries && !project.catalog.families.isGroup(shape) && !project.lookUp(id, file.path).some(isMeant);
  });
}

function looseNotes(workspace: Workspace, project: Graph): string[] {
  const loose = project.files
    .filter((file) => file.facts.looseIds && !isExternal(file) && !gapIn(project, file))
    .flatMap((file) =>
      lostIn(project, file).map(
        ({ id, start }) => `${id} (${workspace.shown(file.path)}:${file.lines.positionOf(start).line})`,
      ),
    );
  if (loose.length === 0) return [];
  const what = loose.length === 1 ? 'opens a line or cell, but was' : 'open a line or cell, but were';
  return [`${listOf(loose, MOST_NAMED)} ${what} not read as a definition, and no other place is one`];
}

/** The items that a guess took for notes, though their file holds requirements of their family, or worded as they are. */
function setAsideIn(project: Project, file: ProjectFile): Item[] {
  const items = project.itemsIn(file).filter(({ kind, retired }) => kind === 'key' && !retired);
  const isAside = ({ id, isBinding, series, parent, definition }: Item): boolean =>
    !isBinding &&
    series.source !== 'config' &&
    !parent &&
    !definition.declared &&
    !definition.headsGroup &&
    !isBareNumber(id);
  const aside = items.filter(isAside);
  if (aside.length === 0) return [];
  const families = new Set(items.filter(statesRequirement).map(({ id }) => familyOf(project, file, id)));
  const isPutOff = ({ definition }: Item): boolean =>
    families.size > 0 && definition.saysMust === true && isUnderDeferral(definition);
  return aside.filter((item) => families.has(familyOf(project, file, item.id)) || isPutOff(item));
}

function setAsideNotes(workspace: Workspace, project: Project): string[] {
  const aside = project.files.flatMap((file) => (isExternal(file) ? [] : setAsideIn(project, file)));
  if (aside.length === 0) return [];
  const sections = groupBy(aside, ({ file, definition: { headings } }) => {
    const heading = headings?.at(-1);
    return `${heading === undefined ? '' : `under "${heading}" `}in ${workspace.shown(file.path)}`;
  });
  const places = [...sections].map(
    ([place, items]) => `${listOf(unique(items.map(({ id }) => id)), MOST_NAMED)} ${place}`,
  );
  const shown = [...places.slice(0, MOST_NAMED), ...(places.length > MOST_NAMED ? ['and more'] : [])];
  return [
    `coverage was not asked of ${count(aside.length, 'ID')} that a guess set aside (${shown.join('; ')}); "series" in the config settles that`,
  ];
}

const OFFICE_FILE = /^(?:docx?|docm|odt|rtf|pages|pdf|xls|xlsb|ods|numbers|pptx?|odp)$/;

/** A PDF beside a document of the same name is a print of it. */
function officeNotes(workspace: Workspace, { discovery, project }: Snapshot): string[] {
  const named = discovery.others.filter(
    (path) =>
      OFFICE_FILE.test(extensionOf(path)) &&
      !isLockFile(path) &&
      (isNamedForRequirements(path) || liesAmongRequirements(path)),
  );
  if (named.length === 0) return [];
  const read = new Set(
    project.files.filter((file) => project.itemsIn(file).length > 0).map(({ path }) => path.replace(/\.\w+$/, '')),
  );
  const unread = named.filter((path) => !read.has(path.replace(/\.pdf$/i, ''))).map((path) => workspace.shown(path));
  const advice = 'save any requirements there as Markdown, CSV or XLSX';
  return unread.length > 0
    ? [`${listOf(unread, MOST_NAMED)} went unchecked, as that format is not read; ${advice}`]
    : [];
}

// Implements: REQ.82.27.05
export const netNotes = (workspace: Workspace, snapshot: Snapshot): string[] => [
  ...looseNotes(workspace, snapshot.project),
  ...setAsideNotes(workspace, snapshot.project),
  ...officeNotes(workspace, snapshot),
];
