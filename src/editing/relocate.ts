// Moves files, and keeps the links out of them and into them pointing where they did.
import type { Snapshot } from '../engine/workspace.js';
import type { Draft } from '../files/draft.js';
import { textAt } from '../files/text-file.js';
import type { TextEdit } from '../model/edits.js';
import { TraceLintError } from '../model/errors.js';
import type { Hyperlink } from '../model/facts.js';
import { destinationIn, encodePath, type LinkSite, retarget, splitUrl } from '../model/hyperlinks.js';
import { childOf, folderOf, isWithin, joinPath } from '../model/paths.js';
import { textOf } from '../model/text.js';
import { markdownLinks } from '../readers/markdown.js';
import { followInConfigs } from './config-paths.js';
import { movedPath, type Moves } from './moves.js';
import type { EditSession } from './session.js';
import { isMarkdownPath, listEverything, referringPaths } from './texts.js';

/** The anchor that takes the place of one in a file, if it changes. */
export type AnchorChange = (path: string, anchor: string) => string | undefined;

/** Adds the move of a file, or of a folder with all that is in it. */
export function addMove(
  draft: Draft,
  moves: Map<string, string>,
  from: string,
  to: string,
  renamed = (name: string): string => name,
): void {
  moves.set(from, to);
  if (draft.kindOf(from) !== 'folder') return;
  for (const { name, kind } of draft.list(from)) {
    if (kind === 'link')
      throw new TraceLintError(`${childOf(from, name)} is a symbolic link, which is not moved. Nothing was written.`);
    addMove(draft, moves, childOf(from, name), childOf(to, renamed(name)), renamed);
  }
}

function rewritten(
  draft: Draft,
  site: LinkSite,
  path: string,
  link: Hyperlink,
  written: string,
  moves: Moves,
  newAnchor: AnchorChange,
): string {
  const destination = destinationIn(site, link.url, path);
  if (!destination || destination.style === 'absolute') return written;
  const leavesOutExtension = !draft.kindOf(destination.path) && draft.kindOf(`${destination.path}.md`) !== undefined;
  const target = leavesOutExtension ? `${destination.path}.md` : destination.path;
  const anchor = destination.anchor === '' ? undefined : newAnchor(target, destination.anchor);
  const url =
    anchor === undefined
      ? written
      : written.replace(/#.*/s, () => `#${/%[89a-f]/i.test(written) ? encodeURI(anchor) : anchor}`);

  const from = moves.get(path) ?? path;
  const to = movedPath(moves, target).replace(leavesOutExtension ? /\.md$/ : /$^/, '');
  if (destination.style === 'anchor' || destinationIn(site, link.url, from)?.path === to) return url;
  if (destination.style === 'rooted')
    return `/${encodePath(destination.isFromTop ? joinPath(site.rootInRepository, to) : to)}${splitUrl(url)[1]}`;
  // A link that is broken now may have been written for the place that its file is moving to.
  const healsByItself = !draft.kindOf(target) && draft.kindOf(joinPath(folderOf(from), splitUrl(link.url)[0]));
  return healsByItself ? url : retarget(url, from, to);
}

/** Links follow in every Markdown file, read or not. Their text is taken from the draft. */
export function relocate(
  session: EditSession,
  whole: Snapshot,
  moves: Moves,
  newAnchor: AnchorChange = () => undefined,
): void {
  const { draft, workspace } = session;
  const everything = listEverything(session);
  const top = draft.identityOf('');
  const pages = everything.files.filter((path) => isMarkdownPath(path) && isWithin(top, draft.identityOf(path)));
  for (const path of new Set([...referringPaths(whole), ...pages, ...moves.keys()])) {
    const text = isMarkdownPath(path) ? textAt(draft, path) : undefined;
    if (text === undefined || !/\][(:]|href|src/i.test(text)) continue;
    const edits = markdownLinks({ ...workspace.store.options, path, text, isTest: false }).flatMap(
      (link): TextEdit[] => {
        const url = rewritten(draft, whole.project.surroundings, path, link, textOf(text, link), moves, newAnchor);
        return url === textOf(text, link) ? [] : [{ start: link.start, end: link.end, text: url }];
      },
    );
    draft.edit(path, edits);
  }
  if (moves.size > 0) followInConfigs(session, whole, moves, [...everything.folders, ...everything.files]);
  const files = [...moves].filter(([from, to]) => from !== to && draft.kindOf(from) === 'file');
  for (const [from, to] of files) draft.move(from, to);
  session.noteMoves(moves);
}

/** How the anchors of files change between a snapshot and the draft, where their headings were reworded in place. */
export function headingChanges(session: EditSession, before: Snapshot, paths: readonly string[]): AnchorChange {
  const outlineOf = (snapshot: Snapshot, path: string): string[] =>
    snapshot.project.surroundings.outlineOf(path)?.anchors ?? [];
  const old = new Map(paths.filter(isMarkdownPath).map((path) => [path, outlineOf(before, path)]));
  let after: Snapshot | undefined;
  return (path, anchor) => {
    const index = old.get(path)?.indexOf(anchor.toLowerCase()) ?? -1;
    const now = index < 0 ? undefined : outlineOf((after ??= session.readWhole()), path)[index];
    return now === anchor.toLowerCase() ? undefined : now;
  };
}
