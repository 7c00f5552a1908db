// Project paths are relative to the project's root and use `/` on every system. The root itself is ''.

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const childOf = (folder: string, name: string): string => (folder === '' ? name : `${folder}/${name}`);

export function joinPath(...parts: string[]): string {
  const names: string[] = [];
  for (const name of parts.join('/').split('/')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names.join('/');
}

export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') ? path.slice(dot + 1).toLowerCase() : '';
}

export function stemOf(path: string): string {
  const slash = path.lastIndexOf('/');
  const dot = path.lastIndexOf('.');
  return path.slice(slash + 1, dot > slash ? dot : undefined);
}

/** No `..` leads to another drive or server on Windows, so a path there stays whole: `D:/a` or `//server/a`. */
export const isOutside = (path: string): boolean =>
  path === '..' || path.startsWith('../') || path.startsWith('//') || path.startsWith(':/', 1);

export function isWithin(folder: string, path: string): boolean {
  return folder === '' ? !isOutside(path) : path === folder || path.startsWith(`${folder}/`);
}

/** The path that a link in the file `from` needs to reach `to`. */
export function relativePath(from: string, to: string): string {
  const [here, there] = [folderOf(from), to].map((path) => path.split('/').filter(Boolean)) as [string[], string[]];
  let shared = 0;
  while (shared < here.length && here[shared] === there[shared]) shared++;
  return [...here.slice(shared).map(() => '..'), ...there.slice(shared)].join('/') || '.';
}

/** Sorts paths as people count: `p8` before `p10`. */
export const naturalKey = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(9, '0'));

/** The deepest folder that holds all the given folders. */
export function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? '';
  while (common !== '' && !folders.every((folder) => isWithin(common, folder))) common = folderOf(common);
  return common;
}

const DOCUMENT_FOLDER = /^(?:documentation|design|sdd|reqs|(?:doc|spec|specification|requirement)s?)$/i;

/** Whether a folder's name says that it holds a project's documents, and so is no project itself. */
export const holdsDocuments = (name: string): boolean => name.startsWith('.') || DOCUMENT_FOLDER.test(name);

/** A folder and each one above it, down to the root. */
export const foldersUpFrom = (folder: string): string[] =>
  folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];

/** A path as seen from a folder that holds it. */
export const pathBelow = (folder: string, path: string): string =>
  folder === '' ? path : path.slice(folder.length + 1);

/** Gives each path the innermost of some folders' values. The first is the root's. */
export function governing<T extends { folder: string }>([root, ...nested]: readonly T[]): (path: string) => T {
  const innermostFirst = nested.toSorted((a, b) => b.folder.length - a.folder.length);
  return (path) => innermostFirst.find(({ folder }) => path.startsWith(`${folder}/`)) ?? (root as T);
}
