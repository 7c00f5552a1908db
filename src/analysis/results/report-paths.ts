// Finds the test files that the paths in one report mean.
import { groupBy } from '../../model/collections.js';
import { isTestFolder } from '../../formats/code/languages.js';
import { folderOf, foldersUpFrom, isOutside, isWithin, joinPath, nameOf } from '../../model/paths.js';
import type { TestFile } from './test-tree.js';

export interface TestedProject {
  files: readonly TestFile[];
  /** The folders that hold a manifest such as `package.json`. */
  packages: readonly string[];
  /** The root's path on this machine, with `/`. */
  root: string;
  exists(path: string): boolean;
  textAt(path: string): string | undefined;
}

const BUILD_FOLDER = /(?<=^|\/)(?:dist|build|out|lib)\//;
const isAbsolute = (path: string): boolean => /^(?:\/|[A-Za-z]:\/)/.test(path);

/** The sources that a compiled test may come from. */
function sourcesOf(path: string): string[] {
  if (!/\.[cm]?jsx?$/.test(path)) return [];
  const typed = path.replace(/js(x?)$/, 'ts$1');
  return ['$&', '', 'src/'].flatMap((folder) => [typed, `${typed}x`].map((each) => each.replace(BUILD_FOLDER, folder)));
}

export class ReportPaths {
  /** The test files of the report's package. */
  readonly files: readonly TestFile[];
  /** From the report's folder up to the root. */
  readonly #bases: string[];
  readonly #package: string;
  readonly #byName: Map<string, TestFile[]>;
  readonly #starts = new WeakMap<readonly TestFile[], Map<TestFile, string>>();
  readonly #resolved = new Map<string, readonly TestFile[]>();

  constructor(
    readonly project: TestedProject,
    report: string,
  ) {
    this.#bases = foldersUpFrom(isOutside(report) ? '' : folderOf(report));
    const holdsTests = (folder: string): boolean => project.files.some(({ path }) => isWithin(folder, path));
    this.#package = this.#bases.find((folder) => project.packages.includes(folder) && holdsTests(folder)) ?? '';
    this.files = project.files.filter(({ path }) => this.#package === '' || isWithin(this.#package, path));
    this.#byName = groupBy(project.files, ({ path }) => nameOf(path));
  }

  /** The greater, the nearer a file lies to the report. A report in `tests/` may well be of the whole package. */
  nearnessOf({ path }: TestFile): number {
    return this.#bases.find((folder) => isWithin(folder, path) && !isTestFolder(folder))?.length ?? 0;
  }

  /** Several, if the path is too short to tell them apart. */
  resolve(written: string): readonly TestFile[] {
    const known = this.#resolved.get(written);
    if (known) return known;
    const path = written.replaceAll('\\', '/').replace(/^file:\/\/(?:\/(?=[A-Za-z]:))?/, '');
    const files = [path, ...sourcesOf(path)].map((each) => this.#find(each)).find(({ length }) => length > 0) ?? [];
    this.#resolved.set(written, files);
    return files;
  }

  /** For the files that a path may mean, the folder in which the run must then have started. */
  startsOf(files: readonly TestFile[]): ReadonlyMap<TestFile, string> | undefined {
    return this.#starts.get(files);
  }

  isBase(folder: string | undefined): boolean {
    return this.#bases.some((base) => base === folder);
  }

  #find(path: string): TestFile[] {
    const namesakes = this.#byName.get(nameOf(path)) ?? [];
    if (namesakes.length === 0) return [];
    const at = (wanted: string): TestFile[] => namesakes.filter((file) => file.path === wanted);
    const { root } = this.project;
    if (path.startsWith(`${root}/`) && this.project.exists(path.slice(root.length + 1)))
      return at(path.slice(root.length + 1));
    if (isAbsolute(path)) {
      // The tests ran in another place, so the longest end of the path that is here is the file.
      const steps = path.split('/');
      const found = steps.map((_, index) => this.#existing(steps.slice(index + 1).join('/'))).find(Boolean);
      return found === undefined ? [] : at(found);
    }
    const ending = `/${joinPath(path).replace(/^(?:\.\.\/)+/, '')}`;
    for (const base of this.#bases.filter((folder) => isWithin(this.#package, folder))) {
      const exact = joinPath(base, path);
      // Playwright's paths start at its folder of tests, pytest's at its own root, and some above ours.
      const fits = (file: TestFile): boolean => isWithin(base, file.path) && `${root}/${file.path}`.endsWith(ending);
      if (this.project.exists(exact) && !at(exact).some(fits)) return at(exact);
      const below = namesakes.filter(fits);
      const startOf = (file: TestFile): string => file.path.slice(0, Math.max(0, file.path.length - ending.length));
      this.#starts.set(below, new Map(below.map((file) => [file, startOf(file)])));
      if (below.length > 0) return below;
    }
    return at(this.#existing(path) ?? '');
  }

  /** From above the report's package, a path counts only if it leads into a package. */
  #existing(path: string): string | undefined {
    for (const base of this.#bases) {
      const whole = joinPath(base, path);
      const leadsIn = (folder: string): boolean => folder.length > base.length && isWithin(folder, whole);
      const counts = isWithin(this.#package, base) || this.project.packages.some(leadsIn);
      if (counts && path !== '' && this.project.exists(whole)) return whole;
    }
    return undefined;
  }
}
