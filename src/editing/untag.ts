// Takes an ID out of its tags, and leaves the rest of each list and comment.
import type { Snapshot } from '../engine/workspace.js';
import { isTestSymbol } from '../model/code-outline.js';
import { groupBy } from '../model/collections.js';
import { whyReadOnly } from '../model/data-formats.js';
import { disjoint, type TextEdit } from '../model/edits.js';
import { isWithin } from '../model/paths.js';
import { findItem, type Link, type Project, type ProjectFile, qualifiedId, symbolOf } from '../model/project.js';
import { contains, lineAt, spanAt, textOf } from '../model/text.js';
import type { Leftover } from './leftovers.js';
import { referencesIn } from './mentions.js';
import { refuse } from './refusals.js';
import type { EditSession } from './session.js';
import { isAt, openSource, placeOf, type Spot } from './tag-place.js';
import { cutFromList, cutWholeTag } from './tag-cuts.js';

interface Wanted {
  path: string;
  spot: Spot | undefined;
}

/** A tag for a requirement that is gone is removed by its spelling. */
function linksNaming(project: Project, id: string): Link[] {
  const all = project.files.flatMap((file) => referencesIn(project, file.path));
  const spelled = ({ tag }: Link): string[] => [tag.id, `${tag.qualifier}/${tag.id}`].map((each) => each.toUpperCase());
  const dangling = all.filter(
    (link) => !link.target && !link.candidates && !link.revised && spelled(link).includes(id.toUpperCase()),
  );
  if (project.lookUp(id).length === 0 && dangling.length > 0) return dangling;
  const item = findItem(project, id);
  return all.filter(({ target, revised }) => (target ?? revised) === item);
}

/** With no place, all code and tests. A document's tags are part of the chain, so it must be named. */
function linksAt(session: EditSession, snapshot: Snapshot, links: readonly Link[], places: readonly Wanted[]): Link[] {
  if (places.length === 0) return links.filter(({ file }) => file.role.kind === 'source');
  const fitting = places.map(({ path, spot }) => {
    const inFiles = links.filter(({ file }) => isWithin(path, file.path));
    if (!spot) return inFiles;
    const onLine = inFiles.filter(
      ({ file, tag }) => 'line' in spot && file.lines.positionOf(tag.start).line === spot.line,
    );
    if (onLine.length > 0) return onLine;
    const place = placeOf(openSource(session, snapshot, path), spot);
    return inFiles.filter(({ tag }) => isAt(place, tag));
  });
  const empty = places.find((_, index) => fitting[index]?.length === 0);
  if (empty)
    refuse(`${session.workspace.shown(empty.path)} has no tag for that ID${empty.spot ? ' at that place' : ''}.`);
  return [...new Set(fitting.flat())];
}

/** Nothing, where the ID is a part of a name, a sentence or code. */
function editsFor(
  session: EditSession,
  snapshot: Snapshot,
  file: ProjectFile,
  gone: readonly Link[],
): TextEdit[] | undefined {
  const [first] = gone as [Link];
  const { tag } = first;
  if (tag.inName ?? tag.inProse ?? (tag.kind === 'mention' || whyReadOnly(file.path) !== undefined)) return undefined;
  const list = file.facts.tags.filter(({ at }) => at === tag.at);
  const symbol = symbolOf(first);
  const title = symbol && isTestSymbol(symbol) && contains(symbol.label, tag.start) ? symbol.label : undefined;
  // A snapshot is stored under its test's title.
  if (title && file.text.includes('MatchSnapshot')) return undefined;
  const isSource = file.role.kind === 'source';
  const comment = isSource ? spanAt(openSource(session, snapshot, file.path).comments, tag.start) : undefined;
  if (isSource && !title && !comment) return undefined;
  const removed = gone.map((link) => link.tag);
  if (list.length > removed.length) return cutFromList(file.text, list, removed);
  return tag.field?.row === undefined ? cutWholeTag(file.text, list, { comment, title }) : undefined;
}

const namesOf = (links: readonly Link[]): string =>
  links
    .map(({ target, tag }) => (target ? qualifiedId(target) : tag.id))
    .sort()
    .join();

/** The safety net: every other tag of the file must read as before. */
function isAsMeant(before: ProjectFile, kept: readonly Link[], after: Project): boolean {
  const problems = after.fileAt(before.path)?.facts.problems?.length ?? 0;
  return (
    problems <= (before.facts.problems?.length ?? 0) && namesOf(referencesIn(after, before.path)) === namesOf(kept)
  );
}

export function removeTags(
  session: EditSession,
  snapshot: Snapshot,
  id: string,
  places: readonly Wanted[],
): { removed: number; left: Leftover[] } {
  const { project } = snapshot;
  const all = linksNaming(project, id);
  const asked = linksAt(session, snapshot, all, places);
  const plans = [...groupBy(asked, ({ file }) => file)].map(([file, links]) => {
    const lists = [...groupBy(links, ({ tag }) => tag.at).values()].flatMap((gone) => {
      const edits = editsFor(session, snapshot, file, gone);
      return edits ? { gone, edits } : [];
    });
    return { file, gone: lists.flatMap(({ gone }) => gone), edits: disjoint(lists.flatMap(({ edits }) => edits)) };
  });

  const takeBack = session.checkpoint();
  for (const { file, edits } of plans) session.draft.edit(file.path, edits);
  const after = session.read().project;
  const sound = plans.filter(({ file, gone }) =>
    isAsMeant(
      file,
      referencesIn(project, file.path).filter((link) => !gone.includes(link)),
      after,
    ),
  );
  takeBack();
  for (const { file, edits } of sound) session.draft.edit(file.path, edits);

  const removed = new Set(sound.flatMap(({ gone }) => gone));
  const left = (places.length === 0 ? all : asked)
    .filter((link) => !removed.has(link))
    .map(({ file: { path, text, lines }, tag }) => ({
      path,
      line: lines.positionOf(tag.start).line,
      text: textOf(text, lineAt(text, tag.start)).trim().slice(0, 120),
    }));
  return { removed: removed.size, left };
}
