// The specs of a project, and the names by which tags find them.
import { addTo, groupBy, memoize, unique } from '../model/collections.js';
import { folderOf, foldersUpFrom, nameOf } from '../model/paths.js';
import type { DocumentFile, Item } from '../model/project.js';
import { once } from '../support/lazy.js';

export const spelled = (name: string): string =>
  name
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .join('-');

export class Specs {
  readonly names: readonly string[];
  /** Some are folders, which may define any family. The others are single files, with only their own criteria. */
  readonly hasFolders: boolean;
  readonly #byFolder = new Map<string, string>();
  readonly #homes = new Map<string, string | undefined>();
  readonly #byWritten = new Map<string, readonly string[]>();
  readonly #workingOn = new Map<string, readonly string[]>();
  readonly #byName = new Map<string, string[]>();
  readonly #byShortName = new Map<string, string[]>();

  /** For each file name, the paths with it that task lists name. */
  readonly #named = new Map<string, { path: string; spec: string }[]>();

  constructor(files: readonly DocumentFile[]) {
    const folders = unique(files.filter((file) => file.role.spec).map((file) => folderOf(file.path)));
    for (const [name, sharing] of groupBy(folders, nameOf)) {
      for (const folder of sharing) {
        // Where two packages have a spec of one name, each is known by its whole path.
        const scope = sharing.length > 1 ? folder : name;
        this.#byFolder.set(folder, scope);
        for (const each of new Set([spelled(name), spelled(folder)])) addTo(this.#byName, each, scope);
        const [, number = '', rest = ''] = /^(\d{8}-\d{6}|(?:[a-z]+-?)?\d+)-(.+)/.exec(spelled(name)) ?? [];
        if (rest) for (const short of [rest, number]) addTo(this.#byShortName, short, scope);
      }
    }
    this.hasFolders = folders.length > 0;
    const scoped = files.filter(({ role }) => role.scope !== undefined);
    for (const [scope = '', sharing] of groupBy(scoped, ({ role }) => role.scope)) {
      for (const { path } of sharing) this.#homes.set(path, scope);
      addTo(this.#byName, spelled(scope), scope);
    }
    this.names = unique([...this.#byFolder.values(), ...scoped.flatMap(({ role }) => role.scope ?? [])]);
    for (const { path: list, facts } of files) {
      const spec = facts.namedPaths && this.homeOf(list);
      if (spec !== undefined)
        for (const path of facts.namedPaths ?? []) addTo(this.#named, nameOf(path), { path, spec });
    }
  }

  /** The spec that a file is, or in whose folder it lies. */
  homeOf(path: string): string | undefined {
    const known = this.#homes.get(path);
    if (known !== undefined || !this.hasFolders || this.#homes.has(path)) return known;
    this.#homes.set(path, this.#above(path));
    return this.#homes.get(path);
  }

  /** Every spec may have a `1.1`, so the items that share a key are sorted by spec just once. */
  readonly #grouped = memoize((items: readonly Item[]) => groupBy(items, ({ file }) => this.homeOf(file.path)));

  /** Those of the items that lie in one of the specs, in their order. */
  itemsIn(specs: readonly string[], items: readonly Item[]): readonly Item[] {
    const groups = this.#grouped(items);
    const holding = specs.filter((spec) => groups.has(spec));
    if (holding.length > 1) return items.filter(({ file }) => holding.includes(this.homeOf(file.path) ?? ''));
    return holding[0] === undefined ? [] : (groups.get(holding[0]) ?? []);
  }

  itemsInNone(items: readonly Item[]): readonly Item[] {
    return this.#grouped(items).get(undefined) ?? [];
  }

  #above(path: string): string | undefined {
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) {
      const scope = this.#byFolder.get(folder);
      if (scope !== undefined) return scope;
    }
    return undefined;
  }

  readonly #workingIn = once(() => {
    const specs = new Map<string, Set<string>>();
    for (const { path, spec } of [...this.#named.values()].flat())
      for (const folder of foldersUpFrom(folderOf(path)))
        specs.set(folder, (specs.get(folder) ?? new Set<string>()).add(spec));
    return specs;
  });

  /** How many specs' documents name files in a folder. */
  countWorkingIn(folder: string): number {
    return this.#workingIn().get(folder)?.size ?? 0;
  }

  /** The specs whose documents name a file: by its path, or by a name that few files have. */
  workingOn(file: string): readonly string[] {
    const specs = this.#workingOn.get(file) ?? this.#naming(file);
    this.#workingOn.set(file, specs);
    return specs;
  }

  #naming(file: string): string[] {
    const fitting = (this.#named.get(nameOf(file)) ?? []).filter(({ path }) => `/${file}`.endsWith(`/${path}`));
    const isCommonName = /^(?:index|main|mod|lib|types?|utils?|page|route|__init__)\./.test(nameOf(file));
    return unique(
      fitting.filter(({ path }) => path === file || path.includes('/') || !isCommonName).map(({ spec }) => spec),
    );
  }

  /** The specs that a name or path may mean. The number before a name may be left out, and words may follow it. */
  named(written: string): readonly string[] {
    const specs = this.#byWritten.get(written) ?? this.#find(written);
    this.#byWritten.set(written, specs);
    return specs;
  }

  #find(written: string): readonly string[] {
    const lastFolder = nameOf(written.replace(/\/(?:spec|requirements)\.md$/, ''));
    const slug = /^[\w.]+(?:-[\w.]+)+(?= )/.exec(written)?.[0];
    for (const name of [written, lastFolder, slug ?? ''].map(spelled)) {
      const found = this.#byName.get(name) ?? this.#byShortName.get(name);
      if (found) return found;
    }
    return [];
  }
}
