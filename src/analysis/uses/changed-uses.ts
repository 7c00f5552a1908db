// Follows a change to a constant, a type or a helper to the tagged code that uses it, in TypeScript and JavaScript.
import type { Snapshot } from '../../engine/workspace.js';
import type { Reference } from '../../formats/code/references.js';
import { type Imported, readScriptModule, type ScriptModule } from '../../formats/code/script-module.js';
import { addTo, groupBy, memoize, partitionPoint } from '../../model/collections.js';
import { isInTest, type Link, type ProjectFile, symbolOf } from '../../model/project.js';
import { contains, type Span } from '../../model/text.js';
import { importResolver } from './resolve-import.js';

/** The declaration that changed. */
export interface Origin {
  name: string;
  path: string;
}

/** `isTraced` says that the way from there led through tagged code, whose own tests are then chosen anyway. */
type Taint = Origin & { isTraced: boolean };

const SPECIFIER = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*['"]([^'"\n]+)['"]/g;

const isScript = ({ role, facts }: ProjectFile): boolean =>
  role.kind === 'source' && role.language === 'script' && !facts.unread;

const modulesOf = memoize(({ layout }: Snapshot) =>
  memoize(({ path, text, isTest }: ProjectFile) =>
    readScriptModule({ ...layout.settingsAt(path).readOptions, path, text, isTest }),
  ),
);

/** The names that mean something else than they did: by their code, or by where they come from. */
function changedNames(
  before: ScriptModule | undefined,
  now: ScriptModule,
  sameText: (code: string) => string,
): string[] {
  const meaningsOf = (
    { units, imports, exports }: ScriptModule,
    spell = (code: string): string => code,
  ): Map<string, string> =>
    new Map([
      ...Array.from(
        groupBy(units, ({ name }) => name),
        ([name, same]) => [name, spell(same.map(({ code }) => code).join())] as const,
      ),
      ...Array.from(
        imports,
        ([local, { from, name }]) => [local, `${name} of ${from.replace(/.*\/|\.\w+$/g, '')}`] as const,
      ),
      ...Array.from(exports, ([name, local]) => [`exported ${name}`, local] as const),
    ]);
  const old = before && meaningsOf(before, sameText);
  // What is new has no old user, and a new user has changed itself.
  return [...meaningsOf(now)].flatMap(([name, meaning]) => (old?.has(name) && old.get(name) !== meaning ? name : []));
}

class Spread {
  readonly #snapshot: Snapshot;
  readonly #resolve: ReturnType<typeof importResolver>;
  /** For each file, its local names that changed or use something that did. */
  readonly #tainted = new Map<ProjectFile, Map<string, Taint>>();
  readonly #exported = new Map<string, Map<string, Taint>>();

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#resolve = importResolver(snapshot.project, snapshot.layout.packages);
  }

  run(origins: ReadonlyMap<ProjectFile, readonly string[]>): void {
    const importers = new Map<string | undefined, ProjectFile[]>();
    for (const file of this.#snapshot.project.files.filter(isScript))
      for (const [, specifier = ''] of file.text.matchAll(SPECIFIER))
        addTo(importers, this.#resolve(file.path, specifier), file);
    for (const [file, names] of origins)
      this.#tainted.set(
        file,
        new Map(
          names.map((name) => [
            name,
            { name: name.replace(/^export(?:s\.|ed | )/, ''), path: file.path, isTraced: false },
          ]),
        ),
      );
    const pending = new Set(origins.keys());
    for (const file of pending) {
      pending.delete(file);
      if (this.#settle(file)) for (const importer of importers.get(file.path) ?? []) pending.add(importer);
    }
  }

  /** The tags whose symbols, or files, use something that changed. */
  links(): [Link, Origin][] {
    return [...this.#tainted.keys()].flatMap((file) =>
      this.#snapshot.project.linksIn(file).flatMap((link): [Link, Origin][] => {
        const taint = this.#taintIn(file, symbolOf(link) ?? { start: 0, end: file.text.length });
        return taint && !(taint.isTraced && isInTest(link)) ? [[link, taint]] : [];
      }),
    );
  }

  #taintOfImport(file: ProjectFile, { from, name }: Imported, member?: string): Taint | undefined {
    const exported = this.#exported.get(this.#resolve(file.path, from) ?? '');
    if (name !== '*')
      return exported?.get(name) ?? (name === 'default' && member !== undefined ? exported?.get(member) : undefined);
    return member === undefined ? exported?.values().next().value : (exported?.get(member) ?? exported?.get('default'));
  }

  #taintOf(file: ProjectFile, module: ScriptModule, { name, member, start }: Reference): Taint | undefined {
    const own = this.#tainted.get(file);
    if (name === 'this') {
      const owner = module.units.find((unit) => contains(unit, start));
      return member === undefined ? undefined : own?.get(`${owner?.name}.${member}`);
    }
    const imported = module.imports.get(name);
    return own?.get(name) ?? (imported && this.#taintOfImport(file, imported, member));
  }

  #taintIn(file: ProjectFile, span: Span): Taint | undefined {
    const module = modulesOf(this.#snapshot)(file);
    if (!module) return undefined;
    const [first, last] = [span.start, span.end].map((offset) =>
      partitionPoint(module.references, ({ start }) => start < offset),
    );
    const taints = module.references
      .slice(first, last)
      .flatMap((reference) => this.#taintOf(file, module, reference) ?? []);
    return taints.find(({ isTraced }) => !isTraced) ?? taints[0];
  }

  /** Spreads the change within a file, and says whether it now exports more of it. */
  #settle(file: ProjectFile): boolean {
    const module = modulesOf(this.#snapshot)(file);
    if (!module) return false;
    const own = this.#tainted.get(file) ?? new Map<string, Taint>();
    this.#tainted.set(file, own);
    for (let size = -1; size < own.size;) {
      size = own.size;
      for (const unit of module.units.filter(({ name }) => !own.has(name))) {
        const taint = this.#taintIn(file, unit);
        if (taint) own.set(unit.name, taint);
      }
    }

    const tagged = this.#snapshot.project.linksIn(file).map((link) => symbolOf(link)?.name.replace(/\..*/, '') ?? '*');
    const exported = this.#exported.get(file.path) ?? new Map<string, Taint>();
    const before = exported.size;
    for (const [name, local] of module.exports) {
      const imported = module.imports.get(local);
      const taint = own.get(`exported ${name}`) ?? own.get(local) ?? (imported && this.#taintOfImport(file, imported));
      if (taint)
        exported.set(name, { ...taint, isTraced: taint.isTraced || tagged.includes(local) || tagged.includes('*') });
    }
    for (const from of module.passesOn)
      for (const [name, taint] of this.#exported.get(this.#resolve(file.path, from) ?? '') ?? [])
        if (!module.exports.has(name)) exported.set(name, taint);
    this.#exported.set(file.path, exported);
    return exported.size > before;
  }
}

/** `sameText` respells the IDs of old code that were only renamed. */
export function usersOfChanges(
  before: Snapshot,
  now: Snapshot,
  changed: readonly ProjectFile[],
  sameText: (code: string) => string,
): [Link, Origin][] {
  const origins = new Map<ProjectFile, string[]>();
  for (const file of changed.filter(isScript)) {
    const twin = before.project.fileAt(file.path);
    const module = twin && isScript(twin) ? modulesOf(now)(file) : undefined;
    const names = twin && module ? changedNames(modulesOf(before)(twin), module, sameText) : [];
    if (names.length > 0) origins.set(file, names);
  }
  if (origins.size === 0) return [];
  const spread = new Spread(now);
  spread.run(origins);
  return spread.links();
}
