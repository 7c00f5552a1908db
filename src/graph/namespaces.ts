// Projects inside the project. A namespace is known by its folder, and the root is ''.
import { folderOf, foldersUpFrom, isWithin } from '../model/paths.js';

export class Namespaces {
  /** Without the root. */
  readonly folders: readonly string[];
  readonly #all: ReadonlySet<string>;

  constructor(folders: readonly string[]) {
    this.folders = folders;
    this.#all = new Set(folders);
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
