// From changed code and tests up to the requirements that their tags name.
import type { Snapshot } from '../engine/workspace.js';
import { isTestSymbol } from '../model/code-outline.js';
import { groupBy, memoize } from '../model/collections.js';
import {
  countsAsSource,
  isInTest,
  type Item,
  type Link,
  type Project,
  type ProjectFile,
  qualifiedId,
  symbolOf,
} from '../model/project.js';
import { escapeRegExp, textOf } from '../model/text.js';
import { type Place, placeOfItem, placeOfLink, type ShowPath } from './coverage.js';
import { identityOf, type ItemChanges } from './item-changes.js';
import { usersOfChanges } from './uses/changed-uses.js';

export interface TouchingPlace extends Place {
  kind: 'code' | 'test';
  symbol: string | null;
  /** The tag, or its symbol, is gone; the place is where it was. */
  removed?: true;
  /** It came unchanged from another file. */
  moved?: true;
  /** It is unchanged itself, and uses this, which has changed. */
  through?: { name: string; file: string };
}

export interface Touched extends Place {
  id: string;
  title: string;
  by: TouchingPlace[];
}

export interface CodeReach {
  touched: Map<Item, Touched>;
  /** The test files that are among the changed files themselves. */
  tests: string[];
  /** The source files whose change no tag accounts for. */
  untraced: string[];
}

const withoutBlanks = (text: string): string => text.replace(/\s*\n/g, '\n').trim();
const wholeTextOf = memoize(({ text }: ProjectFile) => withoutBlanks(text));

/** A tag is about its symbol; one with none is about its whole file. */
function codeOf(link: Link): string {
  const symbol = symbolOf(link);
  return symbol ? withoutBlanks(textOf(link.file.text, symbol)) : wholeTextOf(link.file);
}

const linksIn = (project: Project, files: readonly ProjectFile[]): (Link & { target: Item })[] =>
  files
    .flatMap((file) => project.linksIn(file))
    .filter((link): link is Link & { target: Item } => link.target !== undefined);

const placeOf = (link: Link, shown: ShowPath): TouchingPlace => ({
  ...placeOfLink(link, shown),
  kind: isInTest(link) ? 'test' : 'code',
  symbol: symbolOf(link)?.name ?? null,
});

function noteTouch(touched: CodeReach['touched'], item: Item, place: TouchingPlace, shown: ShowPath): void {
  const entry = touched.get(item) ?? {
    id: qualifiedId(item),
    title: item.definition.title,
    ...placeOfItem(item, shown),
    by: [],
  };
  const isSame = (other: TouchingPlace): boolean => other.file === place.file && other.symbol === place.symbol;
  if (!entry.by.some(isSame)) entry.by.push(place);
  touched.set(item, entry);
}

/** All that the tags of some source files name. */
export function reachOfFiles(project: Project, files: readonly ProjectFile[], shown: ShowPath): CodeReach {
  const touched: CodeReach['touched'] = new Map();
  for (const link of linksIn(project, files)) noteTouch(touched, link.target, placeOf(link, shown), shown);
  return { touched, ...leftOver(project, files, touched, shown) };
}

/** A helper lies among the tests too, and a runner that is given one fails. */
const holdsTests = (project: Project, file: ProjectFile): boolean =>
  file.isTest && project.surroundings.testsIn(file).symbols.some(isTestSymbol);

function leftOver(
  project: Project,
  files: readonly ProjectFile[],
  touched: CodeReach['touched'],
  shown: ShowPath,
): Omit<CodeReach, 'touched'> {
  const accounted = new Set(
    [...touched.values()].flatMap(({ by }) => by.flatMap(({ file, through }) => (through ? [] : file))),
  );
  const others = files
    .filter((file) => countsAsSource(project, file) && !holdsTests(project, file))
    .map(({ path }) => shown(path));
  return {
    tests: files.filter((file) => holdsTests(project, file)).map(({ path }) => shown(path)),
    untraced: others.filter((path) => !accounted.has(path)),
  };
}

/** Writes the new IDs into old code, also as a test's name spells them, so that a renumbering is no change to it. */
function respelling(renames: ItemChanges['renames']): (code: string) => string {
  const styles = [
    String,
    (id: string) => id.replace(/[-.]/g, '_'),
    (id: string) => id.replace(/[-.]/g, '_').toLowerCase(),
  ];
  const newIds = new Map(
    [...renames].flatMap(([item, old]) => styles.map((style) => [style(old.id), style(item.id)] as const)),
  );
  if (newIds.size === 0) return String;
  const oldIds = [...newIds.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const pattern = new RegExp(`(?<![A-Za-z\\d])(?:${oldIds.join('|')})(?!\\d)`, 'g');
  return (code) => code.replace(pattern, (id) => newIds.get(id) ?? id);
}

// Implements: REQ.84.27.02
/** Symbols are compared by their text, so a move within a file touches nothing. One to another file can break imports. */
export function reachOfChanges(
  earlierState: Snapshot,
  state: Snapshot,
  { renames }: ItemChanges,
  shown: ShowPath,
): CodeReach {
  const [before, now] = [earlierState.project, state.project];
  const respelled = respelling(renames);
  const isSame = (old: ProjectFile | undefined, file: ProjectFile | undefined): boolean =>
    old !== undefined &&
    file !== undefined &&
    (old.text === file.text || respelled(wholeTextOf(old)) === wholeTextOf(file));
  const changed = now.files.filter((file) => file.role.kind === 'source' && !isSame(before.fileAt(file.path), file));
  const earlier = before.files.filter((file) => file.role.kind === 'source' && !isSame(file, now.fileAt(file.path)));
  const successors = new Map(Array.from(renames, ([item, old]) => [old, item]));
  const identityNow = (item: Item): string => identityOf(successors.get(item) ?? item);
  const keyOf = (link: Link & { target: Item }): string => `${identityOf(link.target)}\0${codeOf(link)}`;
  const unmatched = groupBy(
    linksIn(before, earlier),
    (link) => `${identityNow(link.target)}\0${respelled(codeOf(link))}`,
  );

  const touched: CodeReach['touched'] = new Map();
  const takeTwin = (link: Link & { target: Item }, fits: (twin: Link) => boolean): boolean => {
    const twins = unmatched.get(keyOf(link)) ?? [];
    const index = twins.findIndex(fits);
    if (index >= 0) twins.splice(index, 1);
    return index >= 0;
  };
  const arrived = linksIn(now, changed).filter((link) => !takeTwin(link, ({ file }) => file.path === link.file.path));
  for (const link of arrived) {
    const isMoved = takeTwin(link, () => true);
    noteTouch(touched, link.target, { ...placeOf(link, shown), ...(isMoved && { moved: true }) }, shown);
  }
  const present = new Map(now.items.map((item) => [identityOf(item), item]));
  for (const link of [...unmatched.values()].flat()) {
    const item = present.get(identityNow(link.target));
    if (item) noteTouch(touched, item, { ...placeOf(link, shown), removed: true }, shown);
  }
  const users = usersOfChanges(earlierState, state, changed, respelled);
  for (const [link, { name, path }] of users)
    if (link.target)
      noteTouch(touched, link.target, { ...placeOf(link, shown), through: { name, file: shown(path) } }, shown);
  const { tests, untraced: unreached } = leftOver(now, changed, touched, shown);
  const used = new Set(users.map(([, { path }]) => shown(path)));
  const untraced = unreached.filter((file) => !used.has(file));
  const deleted = earlier.filter((file) => !now.fileAt(file.path) && linksIn(before, [file]).length === 0);
  return { touched, tests, untraced: [...untraced, ...leftOver(before, deleted, touched, shown).untraced] };
}
