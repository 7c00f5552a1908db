// Adds the next requirement of a series to a document.
import type { Snapshot } from '../engine/workspace.js';
import { History } from '../files/git-blame.js';
import { withMost } from '../model/collections.js';
import { dataFormatOf } from '../model/data-formats.js';
import { appendBlock, insertAt, type TextEdit } from '../model/edits.js';
import { beforeNumber, isBareNumber, numberOf } from '../model/id-lists.js';
import { folderOf, governing } from '../model/paths.js';
import { isExternal, type Item, type Project, type ProjectFile } from '../model/project.js';
import { lineEnd } from '../model/text.js';
import { listOf, markdownText, oneLine } from '../model/words.js';
import { elementStem } from './layered/numbering.js';
import { type Form, formLike } from './like-neighbour.js';
import { nextId, type Numbering } from './next-id.js';
import { refuse } from './refusals.js';
import type { EditSession } from './session.js';

export interface NewItem {
  id: string;
  path: string;
  line: number;
  /** What could not be known about the numbers in use. */
  doubt: string | undefined;
}

/** The files that `--in` means: one, or those of a layered document. */
function filesNamed({ workspace }: EditSession, project: Project, written: string): readonly ProjectFile[] {
  const file = project.fileAt(workspace.pathOf(written));
  const document = file ? undefined : project.lookUp(written).find(({ kind }) => kind === 'document')?.document;
  if (document) return document.files;
  if (file?.role.kind !== 'document' || isExternal(file)) refuse(`${written} is not a document of this project.`);
  if (file.facts.unread ?? file.facts.isPartlyRead)
    refuse(`${written} cannot be read whole, so its numbers are not known.`);
  return [file];
}

/** `FR-AUTH` names the IDs `FR-AUTH-01`, and so does `FR` where the file has no other. */
function neighboursIn(project: Project, files: readonly ProjectFile[], family: string): Item[] {
  const wholes = files
    .flatMap((file) => project.itemsIn(file))
    .filter(({ kind, id }) => kind !== 'document' && numberOf(id) !== '');
  const prefixOf = ({ id }: Item): string =>
    beforeNumber(id)
      .replace(/[-_. ]$/, '')
      .toUpperCase();
  const exact = wholes.filter((item) => prefixOf(item) === family || (/^REQ/.test(family) && prefixOf(item) === ''));
  if (exact.length > 0) return exact;
  const longer = wholes.filter((item) => !/\d/.test(prefixOf(item)) && prefixOf(item).startsWith(`${family}-`));
  const prefixes = [...new Set(longer.map(prefixOf))];
  if (prefixes.length > 1) refuse(`That file has ${listOf(prefixes)}. Name one of them.`);
  return longer;
}

function sharingNumbersWith(
  project: Project,
  { path }: ProjectFile,
  like: Item | undefined,
): Numbering['sharesNumbers'] {
  const projectAt = governing(['', ...project.namespaces].map((folder) => ({ folder })));
  const unit = like?.series.numbering;
  if (unit === 'file' || unit === 'section') return (other) => other === path;
  if (unit === 'folder' || project.specOf(path) !== undefined) return (other) => folderOf(other) === folderOf(path);
  return (other) => projectAt(other) === projectAt(path) && project.specOf(other) === undefined;
}

/** After the last neighbour and all that belongs to it; with none, before the Traceability section, or at the end. */
function insertion({ text, facts }: ProjectFile, last: Item | undefined, { text: lines, isBlock }: Form): TextEdit {
  const to = last?.definition.to ?? facts.traceability?.start ?? text.length;
  const own = text.slice(0, to).trimEnd();
  if (!isBlock && last) return insertAt(lineEnd(text, own.length), `\n${lines}`);
  // Where a rule stands between the items, the new one gets its own.
  const rule = last && /\n\n(---+)$/.exec(own)?.[1];
  const block = rule ? `${lines}\n\n${rule}\n` : `${lines}\n`;
  return text.slice(to).trim() === ''
    ? appendBlock(text, block)
    : insertAt(lineEnd(text, own.length), `\n\n${block.trimEnd()}`);
}

/** The safety net: the new ID is defined there, and every other item still is. */
function assertAdded(session: EditSession, before: Project, { path }: ProjectFile, id: string): number {
  const after = session.read().project;
  const file = after.fileAt(path);
  const added = file && after.itemsIn(file).find((item) => item.id === id);
  if (!added || after.items.length <= before.items.length || file.facts.problems)
    refuse(`${id} would not be read as a definition in ${session.workspace.shown(path)}, so add it by hand.`);
  return file.lines.positionOf(added.definition.start).line;
}

export function newItem(
  session: EditSession,
  snapshot: Snapshot,
  written: string,
  words: string,
  place: string,
): NewItem {
  const { project } = snapshot;
  const [family, title] = [written.toUpperCase().replace(/[-_.]$/, ''), oneLine(words)];
  if (title === '') refuse('The title is empty.');
  const files = filesNamed(session, project, place);
  const first = files[0] as ProjectFile;
  const document = project.documentOf(first);
  const layerStem = document?.layer.name === family ? elementStem(document) : undefined;
  const neighbours =
    layerStem === undefined
      ? neighboursIn(project, files, family)
      : (document?.elements ?? []).filter(({ id }) => id.startsWith(layerStem));
  if (document && layerStem === undefined && neighbours.length === 0) refuse(`${document.id} has no ${family} IDs.`);

  const last = neighbours.at(-1);
  const home = last?.file ?? document?.main ?? first;
  const [like] = withMost(neighbours.toReversed(), ({ retired }) => Number(!retired));
  const notation = like?.definition.declared?.notation;
  if (notation !== undefined) refuse(`trace-lint does not write new ${notation} items.`);
  const format = dataFormatOf(home.path);
  if ((format !== undefined && format !== 'csv') || (!like && !/\.(?:mdx?|markdown)$/i.test(home.path)))
    refuse(`trace-lint cannot add a first item, or one in JSON, a workbook or ReqIF, to ${place}.`);

  const sample =
    like ??
    (document ? undefined : neighboursIn(project, project.files, family).findLast(({ id }) => !isBareNumber(id)));
  const history = new History(session.workspace.root);
  const id = nextId(snapshot, history, {
    stem: layerStem ?? (sample ? beforeNumber(sample.id) : `${family}-`),
    digits: sample ? Math.min(...[sample, ...neighbours].map((each) => numberOf(each.id).length)) : document ? 2 : 3,
    home,
    sharesNumbers: sharingNumbersWith(project, home, sample),
  });
  const form = like ? formLike(like, id, title) : { text: `### ${id}: ${markdownText(title)}`, isBlock: true };
  session.draft.edit(home.path, [insertion(home, last, form)]);
  const line = assertAdded(session, project, home, id);
  const doubt = history.gap && `${history.gap}, so a number that another branch or the past has used may not be known.`;
  return { id, path: home.path, line, doubt };
}
