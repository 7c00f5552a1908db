// The next ID of a series: one that no branch, no earlier commit and no stray tag has used.
import type { Snapshot } from '../engine/workspace.js';
import { decode } from '../files/encoding.js';
import type { History } from '../files/git-blame.js';
import { extensionOf } from '../model/paths.js';
import type { Project, ProjectFile } from '../model/project.js';
import { escapeRegExp } from '../model/text.js';
import { readFile } from '../readers/read-file.js';

export interface Numbering {
  /** What stands before the number: `REQ-`, `REQ.01.27.`, or nothing. */
  stem: string;
  digits: number;
  /** The file that gets the new item. */
  home: ProjectFile;
  /** Whether the IDs in a file are numbered together with those of that one. */
  sharesNumbers: (path: string) => boolean;
}

function numberIn({ stem }: Numbering, id: string): number {
  const rest = id.toUpperCase().startsWith(stem.toUpperCase()) ? id.slice(stem.length) : '';
  return Number(/^\d+/.exec(rest)?.[0] ?? 0);
}

/** An example in a guide or a template takes no number. */
function mayDefine({ project, discovery }: Snapshot, path: string): boolean {
  const file = project.fileAt(path);
  return file ? project.kindOf(file) !== 'guide' : !discovery.exempt.includes(path);
}

function highestInPast(snapshot: Snapshot, history: History, numbering: Numbering, known: number): number {
  const { stem, home, sharesNumbers } = numbering;
  const { role } = home;
  const pattern = `${escapeRegExp(stem)}[0-9]`;
  const written = new RegExp(`${escapeRegExp(stem)}(\\d+)`, 'g');
  let highest = known;
  for (const { path, bytes } of history.versionsWith(pattern, [...new Set([extensionOf(home.path), 'md'])])) {
    if (!sharesNumbers(path) || !mayDefine(snapshot, path) || bytes.includes(0)) continue;
    const text = decode(bytes);
    // Most versions hold no higher number, and need not be parsed.
    if (![...text.matchAll(written)].some(([, number]) => Number(number) > highest)) continue;
    const isLikeHome = extensionOf(path) === extensionOf(home.path);
    const input = { ...snapshot.layout.settingsAt(home.path).readOptions, path, text, isTest: false };
    const { definitions } = readFile(input, isLikeHome ? role : { kind: 'document', format: 'markdown' });
    for (const { id } of definitions) highest = Math.max(highest, numberIn(numbering, id));
  }
  return highest;
}

/** A number that a dangling tag names is not free: taking it would hide the fault. */
const danglingIn = (project: Project, numbering: Numbering): Set<number> =>
  new Set(
    project
      .unresolvedLinks()
      .flatMap(({ tag, status }) => (status === 'unknown-id' ? numberIn(numbering, tag.id) : [])),
  );

export function nextId(snapshot: Snapshot, history: History, numbering: Numbering): string {
  const { project } = snapshot;
  const present = project.items.filter(({ file }) => numbering.sharesNumbers(file.path));
  const known = present.reduce((most, { id }) => Math.max(most, numberIn(numbering, id)), 0);
  const dangling = danglingIn(project, numbering);
  let next = highestInPast(snapshot, history, numbering, known) + 1;
  while (dangling.has(next)) next++;
  return numbering.stem + String(next).padStart(numbering.digits, '0');
}
