// Rewrites every reference to items that get new IDs.
import type { Snapshot } from '../engine/workspace.js';
import { textAt } from '../files/text-file.js';
import type { ListedId } from '../formats/ids/id-run.js';
import { unique } from '../model/collections.js';
import type { TextEdit } from '../model/edits.js';
import { isBareNumber } from '../model/id-lists.js';
import { childOf, folderOf } from '../model/paths.js';
import { type Item, type Link, owningRequirement, type Project, type ProjectFile } from '../model/project.js';
import { contains, type Span, spanAt } from '../model/text.js';
import { markdownLinks } from '../readers/markdown.js';
import { commentSpans } from '../readers/source.js';
import { rewriteRun, runsIn } from './id-runs.js';
import { type AnchorChange, headingChanges, type Moves, relocate } from './relocate.js';
import type { EditSession } from './session.js';
import { isMarkdownPath, referringPaths } from './texts.js';

export interface Renaming {
  newIds: ReadonlyMap<Item, string>;
  /** For a whole document: the new spelling of any ID that lies in it, defined or not. */
  respell?: (id: string, path: string, item: Item | undefined) => string | undefined;
  moves?: Moves;
}

export interface Leftover {
  path: string;
  line: number;
  text: string;
}

/** What a mention that is no tag means: the item of its own spec, document or requirement, or the only one there is. */
function itemMentioned(project: Project, id: string, path: string, offset: number): Item | undefined {
  const candidates = project.lookUp(id, path);
  const file = project.fileAt(path);
  const spec = project.specOf(path);
  const isLocal = (item: Item): boolean => {
    const { document, file: home } = item;
    const parent = owningRequirement(item);
    if (parent) return home === file && contains({ start: parent.definition.from, end: parent.definition.to }, offset);
    return document
      ? file !== undefined && project.documentOf(file) === document
      : spec === undefined && item.scope !== null
        ? home === file
        : project.specOf(home.path) === spec;
  };
  const local =
    candidates.length > 1
      ? candidates.filter(isLocal)
      : candidates.filter((item) => spec === undefined || [spec, undefined].includes(project.specOf(item.file.path)));
  return local.length === 1 ? local[0] : undefined;
}

/** Where an ID is text that may be rewritten. In code that is comments and test titles; in documents, all but addresses. */
export function editableIn(
  session: EditSession,
  path: string,
  text: string,
  file: ProjectFile | undefined,
): (offset: number) => boolean {
  const input = { ...session.workspace.store.options, path, text, isTest: file?.isTest ?? false };
  if (file?.role.kind === 'source') {
    const comments = commentSpans(input, file.role.language);
    const titles = (file.facts.symbols ?? []).flatMap(({ kind, label }) =>
      kind === 'test' || kind === 'suite' ? [label] : [],
    );
    const tags = new Set(file.facts.tags.map(({ start }) => start));
    return (offset) =>
      tags.has(offset) || spanAt(comments, offset) !== undefined || spanAt(titles, offset) !== undefined;
  }
  const addresses = [...text.matchAll(/\b[a-z]{2,9}:\/\/\S+/g)].map(({ index, 0: url }): Span => ({
    start: index,
    end: index + url.length,
  }));
  const links = isMarkdownPath(path) ? markdownLinks(input) : [];
  return (offset) => !spanAt(addresses, offset) && !spanAt(links, offset);
}

/** A new ID in the letter case of the old one as it was written, and with underscores where that had them for dashes. */
function spelledLike(written: string, old: string, renamed: string): string {
  const joined = written.includes('_') && !old.includes('_') ? renamed.replaceAll('-', '_') : renamed;
  return written === written.toLowerCase() ? joined.toLowerCase() : joined;
}

/** In a test's name an ID has no dash or dot, and other numbers may follow it. */
function nameEdit({ tag, target }: Link, { newIds }: Renaming): TextEdit | undefined {
  const renamed = target && newIds.get(target);
  if (!target || renamed === undefined) return undefined;
  const partCount = target.id.match(/[A-Z]+|\d+/gi)?.length ?? 0;
  const last = [...tag.id.matchAll(/[A-Z]+|\d+/gi)][partCount - 1];
  const text = renamed.replace(/[-.]/g, tag.id.includes('_') ? '_' : '');
  return (
    last && { start: tag.start, end: tag.start + last.index + last[0].length, text: spelledLike(tag.id, text, text) }
  );
}

function editsIn(
  session: EditSession,
  project: Project,
  path: string,
  text: string,
  file: ProjectFile | undefined,
  renaming: Renaming,
): TextEdit[] {
  const links = new Map<string, Link>(
    (file ? [...project.linksIn(file), ...project.mentionsIn(file)] : []).map((link) => [
      `${link.tag.start} ${link.tag.id}`,
      link,
    ]),
  );
  const homes = new Map(
    (file ? project.itemsIn(file) : []).flatMap((item) =>
      item.kind === 'document' || item.definition.end === item.definition.start
        ? []
        : [[item.definition.start, item] as const],
    ),
  );
  const newSpelling = ({ id, start }: ListedId): string => {
    const link = links.get(`${start} ${id}`);
    const item = link ? link.target : (homes.get(start) ?? itemMentioned(project, id, path, start));
    const renamed =
      (item && item.kind !== 'document' && !item.document ? undefined : renaming.respell?.(id, path, item)) ??
      (item && renaming.newIds.get(item));
    return renamed === undefined ? id : spelledLike(id, item?.id ?? id, renamed);
  };
  const names = [...links.values()].filter(({ tag }) => tag.inName);
  const changing = runsIn(text, project.schemeAt(path), new Set([...links.values()].map(({ tag }) => tag.start)))
    .filter(
      ({ start }) =>
        !spanAt(
          names.map(({ tag }) => tag),
          start,
        ),
    )
    .map((run) => ({ run, renamed: run.ids.map(newSpelling) }))
    .filter(({ run, renamed }) => run.ids.some(({ id }, index) => id !== renamed[index]));
  const isEditable = changing.length > 0 ? editableIn(session, path, text, file) : undefined;
  const mentions = changing.flatMap(({ run, renamed }) => (isEditable?.(run.start) ? rewriteRun(run, renamed) : []));

  // A criterion or clause is defined by its label, which is the last part of its ID or the whole of it.
  const labels = (file ? project.itemsIn(file) : []).flatMap((item): TextEdit[] => {
    const { start, end } = item.definition;
    const renamed = item.kind === 'document' ? undefined : renaming.newIds.get(item);
    const isWhole = end - start >= item.id.length;
    if (renamed === undefined || end === start || (isWhole && !isBareNumber(item.id))) return [];
    return [{ start, end, text: isWhole ? renamed : renamed.replace(/.*[.-]/, '') }];
  });
  return [...mentions, ...labels, ...names.flatMap((link) => nameEdit(link, renaming) ?? [])];
}

/** An anchor that is an ID, such as `#REQ.01.27.01` or `#req-01-27-01`, spelled the same way for the new ID. */
function idAnchors(project: Project, { newIds }: Renaming): AnchorChange {
  const styles = [
    String,
    (id: string) => id.toLowerCase(),
    (id: string) => id.toLowerCase().replaceAll('.', '-'),
    (id: string) => id.toLowerCase().replaceAll('.', ''),
  ];
  const anchors = new Map(
    [...newIds]
      .flatMap(([item, renamed]) =>
        styles.map((style) => [`${item.file.path}#${style(item.id)}`, style(renamed)] as const),
      )
      .reverse(),
  );
  return (path, anchor) => (project.fileAt(path) ? anchors.get(`${path}#${anchor}`) : undefined);
}

/** The files in which references are looked for. Templates only show what an ID looks like. */
export function searchedPaths(whole: Snapshot): string[] {
  const caches = whole.project.documents
    .map(({ main }) => childOf(folderOf(main.path), '.drift_cache.json'))
    .filter((path) => whole.fs.kindOf(path));
  const templates = new Set(
    whole.discovery.skipped.flatMap(({ path, reason }) => (reason === 'a template' ? [path] : [])),
  );
  return unique([...referringPaths(whole), ...caches]).filter((path) => !templates.has(path));
}

export function renameItems(session: EditSession, whole: Snapshot, renaming: Renaming): void {
  const { project } = whole;
  const stored = new Map(whole.stored.map((file) => [file.path, file]));
  const edited = searchedPaths(whole).flatMap((path) => {
    const text = textAt(session.draft, path);
    const edits = text === undefined ? [] : editsIn(session, project, path, text, stored.get(path), renaming);
    return edits.length > 0 ? [{ path, edits }] : [];
  });
  const [byHeading, byId] = [
    headingChanges(
      session,
      whole,
      edited.map(({ path }) => path),
    ),
    idAnchors(project, renaming),
  ];
  for (const { path, edits } of edited) session.draft.edit(path, edits);
  relocate(
    session,
    whole,
    renaming.moves ?? new Map(),
    (path, anchor) => byId(path, anchor) ?? byHeading(path, anchor),
  );
  session.noteRenames(project.items, (item) => renaming.newIds.get(item));
}
