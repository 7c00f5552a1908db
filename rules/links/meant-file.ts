// The file that a broken link was meant for. A file of the same name elsewhere is no reason by itself.
import { type Destination, writtenParts } from '../../src/model/hyperlinks.js';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, stemOf } from '../../src/model/paths.js';
import type { Project } from '../../src/model/project.js';

export interface MeantFile {
  path: string;
  /** A likely slip, which the author should confirm. */
  isGuess: boolean;
}

/** `REQ-01_firing.md`, `0007-use-queues.md`, `001-import` */
const NUMBERED = /^(?:[A-Z][A-Z_-]*-\d|\d{3,}[-_][a-z])/;

/** Any folder may hold a README or an `api` folder, so such a name alone says nothing. */
const isCommonName = (name: string): boolean =>
  /^(?:readme|_?index|changelog|licen[cs]e)\./i.test(name) || !(name.includes('.') || NUMBERED.test(name));

/** Whether the end of a path is too particular to fit another file by chance. */
export const identifiesFile = (parts: readonly string[]): boolean =>
  parts.some((part) => NUMBERED.test(part)) || (parts.length > 2 && !isCommonName(parts.at(-1) ?? ''));

/** `a/X/X.md` as `a/X.md`: a document is the same in a folder of its own. */
function unnested(path: string): string {
  const folder = folderOf(path);
  return nameOf(folder) === stemOf(path) ? joinPath(folderOf(folder), nameOf(path)) : path;
}

const plain = (path: string): string => unnested(path.toLowerCase());

/** `05_ADR` as `adr`. */
const folderNames = (parts: readonly string[]): string[] =>
  parts.slice(0, -1).map((name) => name.toLowerCase().replace(/^\d+[-_]/, ''));

/** The link left out some folders, and names none that the file is not in. */
function leavesOutFolders(parts: readonly string[], candidate: string): boolean {
  const actual = folderNames(candidate.split('/'));
  return folderNames(parts).every((name) => actual.includes(name));
}

export function meantFile(project: Project, from: string, url: string, { path }: Destination): MeantFile | undefined {
  const { surroundings } = project;
  const parts = writtenParts(url);
  const name = parts.at(-1) ?? '';
  const named = surroundings.filesNamed(name).filter((each) => each !== from);
  const sole = (candidates: readonly string[], isGuess: boolean): MeantFile | undefined => {
    // Beside a document there may be a stub of the same name that redirects to it.
    const [only, other] =
      candidates.length > 1 && NUMBERED.test(name) ? candidates.filter((each) => project.fileAt(each)) : candidates;
    return only !== undefined && other === undefined ? { path: only, isGuess } : undefined;
  };

  const spelled = joinPath(path.replaceAll('\\', '/'));
  const inOtherCase = named.filter((each) => each.toLowerCase() === spelled.toLowerCase());
  if (inOtherCase.length > 0) return sole(inOtherCase, false);
  const inPlace = named.filter((each) => plain(each) === plain(spelled));
  if (inPlace.length > 0) return sole(inPlace, !identifiesFile(parts));

  // Where the folder that a link names is there, the file has gone from it, and one in a twin folder is another file.
  const namesRealFolder = parts.length > 1 && surroundings.kindOf(folderOf(spelled)) === 'folder';
  const isVague = isCommonName(name) || named.some((each) => project.specOf(each) !== undefined);
  const atOtherDepths = new Set(foldersUpFrom(folderOf(from)).map((folder) => plain(joinPath(folder, ...parts))));
  const misCounted = named.filter((each) => atOtherDepths.has(plain(each)));
  if (misCounted.length > 0 && !namesRealFolder)
    return isVague && parts.length === 1 ? undefined : sole(misCounted, !identifiesFile(parts));

  const nearestFolder = foldersUpFrom(folderOf(spelled)).find((folder) => surroundings.kindOf(folder)) ?? '';
  const below = named.filter((each) => isWithin(nearestFolder, each) && leavesOutFolders(parts, each));
  return isVague ? undefined : sole(below, true);
}
