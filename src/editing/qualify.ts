// Writes the spec's name into the tags that fit several, where the commit that wrote a tag shows which was meant.
import type { Snapshot } from '../engine/workspace.js';
import { type Commit, History } from '../files/git-blame.js';
import { spelled } from '../graph/specs.js';
import { groupBy, unique } from '../model/collections.js';
import { insertAt, type TextEdit } from '../model/edits.js';
import { nameOf } from '../model/paths.js';
import { type Item, type Link, type Project, type ProjectFile, qualifiedId } from '../model/project.js';
import { contains } from '../model/text.js';
import { listOf } from '../model/words.js';
import type { Leftover } from './leftovers.js';
import type { EditSession } from './session.js';
import { spellingFrom } from './tag.js';

/** The candidates whose spec a commit names in its message; or else those whose spec it touches. */
function meantBy(project: Project, { message, paths }: Commit, candidates: readonly Item[]): Item[] {
  const words = `-${spelled(message)}-`;
  const specOf = ({ file }: Item): string | undefined => project.specOf(file.path);
  const touched = candidates.filter((item) =>
    paths.some(
      (path) => path === item.file.path || (specOf(item) !== undefined && project.specOf(path) === specOf(item)),
    ),
  );
  const named = (touched.length > 0 ? touched : candidates).filter((item) => {
    const name = spelled(nameOf(specOf(item) ?? item.scope ?? ''));
    return name !== '' && words.includes(`-${name}-`);
  });
  // Work on one spec that mentions another is no clear sign.
  const touchesAnother = touched.length === 0 && paths.some((path) => project.specOf(path) !== undefined);
  return touchesAnother ? [] : named.length > 0 ? named : touched;
}

interface Choice {
  link: Link;
  item: Item | undefined;
  why: string;
}

function choicesIn(project: Project, history: History, file: ProjectFile, links: readonly Link[]): Choice[] {
  const authorOf = history.authorsOf(file.path, file.text);
  return links.map((link) => {
    const commit = authorOf(file.lines.positionOf(link.tag.start).line);
    if (commit === undefined) return { link, item: undefined, why: 'git does not know which commit wrote it' };
    const meant = meantBy(project, history.commit(commit), link.candidates ?? []);
    const scopes = listOf(unique(meant.map(({ scope }) => scope ?? '')), 3);
    const why = `commit ${commit.slice(0, 7)} points to ${meant.length > 1 ? scopes : 'none of its specs'}`;
    return { link, item: meant.length === 1 ? meant[0] : undefined, why };
  });
}

/** A range, or `FR-1/2`, takes one name at its start. */
function editFor(project: Project, { link: { tag, file }, item }: Choice, all: readonly Choice[]): TextEdit[] {
  const written = item && spellingFrom(project, file.path, item);
  const isInRange = all.some(
    ({ link }) => link.tag.implied && link.tag.start < tag.start && contains(link.tag, tag.start),
  );
  const isWrittenOut =
    file.text.startsWith(tag.id, tag.start) &&
    !/[/–~…]|\d-$|\.\.$/.test(file.text.slice(tag.start - 2, tag.start).replace(/^\/.$/, ''));
  if (!written?.endsWith(`/${item?.id}`) || tag.inName || tag.implied || isInRange || !isWrittenOut) return [];
  return [insertAt(tag.start, written.slice(0, written.lastIndexOf('/') + 1))];
}

/** What each of a file's tags names, in order. */
const meaningsIn = (project: Project, path: string): string[] => {
  const file = project.fileAt(path);
  return file ? project.linksIn(file).map(({ target }) => (target ? qualifiedId(target) : '')) : [];
};

export function qualifyTags(
  session: EditSession,
  { project }: Snapshot,
  isAsked: (path: string) => boolean,
): { qualified: number; left: Leftover[]; doubt: string | undefined } {
  const ambiguous = project
    .unresolvedLinks()
    .filter(({ status, file }) => status === 'ambiguous' && isAsked(file.path));
  const history = new History(session.workspace.root);
  const plans = [...groupBy(ambiguous, ({ file }) => file)].map(([file, links]) => {
    const choices = choicesIn(project, history, file, links);
    return { file, choices, edits: choices.flatMap((choice) => editFor(project, choice, choices)) };
  });

  // A name on one tag is a sign for the others in its file, so each file is read again before it is kept.
  const takeBack = session.checkpoint();
  for (const { file, edits } of plans) session.draft.edit(file.path, edits);
  const after = session.read().project;
  takeBack();
  const left: Leftover[] = [];
  for (const { file, choices, edits } of plans) {
    const links = project.linksIn(file);
    const now = meaningsIn(after, file.path);
    const chosen = new Map(choices.map(({ link, item }) => [link, item]));
    const isAsMeant = (link: Link): boolean => {
      const item = chosen.get(link);
      return item !== undefined && now[links.indexOf(link)] === qualifiedId(item);
    };
    const isSound =
      now.length === links.length &&
      links.every((link, index) => {
        const meant = link.target ?? chosen.get(link);
        return !meant || now[index] === '' || now[index] === qualifiedId(meant);
      });
    if (isSound) session.draft.edit(file.path, edits);
    for (const { link, item, why } of choices.filter((choice) => !isSound || !isAsMeant(choice.link))) {
      const cause = item ? `it means ${qualifiedId(item)}; write that by hand` : why;
      left.push({
        path: file.path,
        line: file.lines.positionOf(link.tag.start).line,
        text: `${link.tag.id}: ${cause}`,
      });
    }
  }
  const doubt =
    left.length > 0 && history.gap ? `${history.gap}, so the commits that wrote some tags are not known.` : undefined;
  return { qualified: ambiguous.length - left.length, left, doubt };
}
