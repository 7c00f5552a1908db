// Projects inside the project. A namespace is known by its folder, and the root is ''.
import { CONVENTIONS } from '../conventions/index.js';
import { unique } from '../model/collections.js';
import { folderOf, foldersUpFrom, holdsDocuments, isWithin, nameOf } from '../model/paths.js';
import type { DocumentFile } from '../model/project.js';
import { statesRequirements } from './rank.js';
import type { Layout } from './settings.js';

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

export class Namespaces {
  /** Without the root. */
  readonly folders: readonly string[];
  readonly #all: ReadonlySet<string>;

  constructor(files: readonly DocumentFile[], layout: Layout) {
    const documents = files
      .filter((file) => statesRequirements(file, layout.settingsAt(file.path)))
      .map(({ path }) => path);
    const { scheme } = layout.settingsAt('');
    const folders = [
      ...layout.configured,
      ...packagesWith(documents, layout.packages),
      ...CONVENTIONS.flatMap((convention) => convention.projects?.(files, scheme) ?? []),
    ];
    this.folders = unique(folders).filter(Boolean).sort();
    this.#all = new Set(this.folders);
  }

  of(path: string): string {
    return this.#all.size === 0 ? '' : (this.outwardsFrom(folderOf(path))[0] ?? '');
  }

  /** The namespaces that hold a folder, innermost first, down to the root. */
  outwardsFrom(folder: string): string[] {
    return foldersUpFrom(folder).filter((each) => each === '' || this.#all.has(each));
  }

  inside(namespace: string): string[] {
    return this.folders.filter((folder) => folder !== namespace && isWithin(namespace, folder));
  }

  /** All that a namespace can see: itself, then outwards, then inwards; never a sibling. */
  seenFrom(namespace: string): string[] {
    return [...this.outwardsFrom(namespace), ...this.inside(namespace)];
  }
}
