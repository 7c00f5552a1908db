// The folders that have IDs of their own.
import { CONVENTIONS } from '../conventions/index.js';
import type { Layout } from '../graph/settings.js';
import { groupBy, unique } from '../model/collections.js';
import { childOf, folderOf, foldersUpFrom, holdsDocuments, nameOf } from '../model/paths.js';
import type { DocumentFile } from '../model/project.js';
import type { DocumentKind } from '../model/scheme.js';
import { looksRequired } from './sections.js';

/** The folder whose `docs` (or the like) holds a document, if it lies in one. */
function ownerOf(path: string): string | undefined {
  const names = folderOf(path).split('/');
  const depth = names.findIndex(holdsDocuments);
  return depth < 0 ? undefined : names.slice(0, depth).join('/');
}

/** The folders that have both requirement documents and a manifest, at their top or beside their `docs`. */
function packagesWith(documents: readonly string[], packages: readonly string[]): string[] {
  const manifests = new Set(packages.filter((folder) => !holdsDocuments(nameOf(folder))));
  if (packages.every((folder) => folder === '')) return [];
  const holdingManifests = new Set(packages.flatMap(foldersUpFrom));
  const owners = unique(documents.flatMap((path) => ownerOf(path) ?? [])).filter(Boolean);
  const withManifest = unique([
    ...documents.flatMap((path) => foldersUpFrom(folderOf(path)).find((folder) => manifests.has(folder)) ?? []),
    ...owners.filter((folder) => holdingManifests.has(folder)),
  ]).filter(Boolean);
  // In a folder of projects, one that has no code yet is a project too.
  const collections = new Set(withManifest.map(folderOf).filter(Boolean));
  return [...withManifest, ...owners.filter((folder) => collections.has(folderOf(folder)))];
}

/** A folder that repeats a document under the same path, with the same definitions, holds a copy of the project. */
function nestedCopies(documents: readonly DocumentFile[]): string[] {
  const wordingOf = ({ path, facts }: DocumentFile): string =>
    [nameOf(path), ...facts.definitions.map(({ id, title }) => id + title)].join();
  const inFolders = documents.filter(({ path }) => path.includes('/'));
  return [...groupBy(inFolders, wordingOf).values()].flatMap((same) => {
    const [original = '', ...others] = same.map(({ path }) => path).sort((a, b) => a.length - b.length);
    return others.filter((path) => path.endsWith(`/${original}`)).map((path) => path.slice(0, -original.length - 1));
  });
}

export function guessProjects(
  files: readonly DocumentFile[],
  kinds: ReadonlyMap<string, DocumentKind>,
  layout: Layout,
): string[] {
  const { scheme } = layout.settingsAt('');
  const listsProjects = (path: string): boolean => layout.settingsAt(path).projects !== undefined;
  const own = files.filter(({ path, role }) => !role.isExternal && !listsProjects(path));
  const documents = own.filter((file) =>
    file.facts.definitions.some((each) => looksRequired(each, file, kinds.get(file.path))),
  );
  const folders = [
    ...layout.configured,
    ...['', ...layout.configured].flatMap((folder) => layout.settingsAt(childOf(folder, '.')).projects ?? []),
    ...packagesWith(
      documents.map(({ path }) => path),
      layout.packages,
    ),
    ...nestedCopies(documents),
    ...CONVENTIONS.flatMap((convention) => convention.projects?.(own, scheme) ?? []),
  ];
  return unique(folders).filter(Boolean).sort();
}
