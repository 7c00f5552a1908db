// Go's packages and Rust's modules, by which their reports name a test's place.
import type { TestCase } from '../../formats/junit.js';
import { groupBy, memoize } from '../../model/collections.js';
import { childOf, folderOf, foldersUpFrom, pathBelow } from '../../model/paths.js';
import type { ReportPaths } from './report-paths.js';
import type { TestFile } from './test-tree.js';

/** The nearest manifest above a file that gives a name. */
function manifestOf(
  { project }: ReportPaths,
  file: TestFile,
  manifest: string,
  name: RegExp,
): { folder: string; name?: string } {
  for (const folder of foldersUpFrom(folderOf(file.path))) {
    const found = name.exec(project.textAt(childOf(folder, manifest)) ?? '')?.[1];
    if (found !== undefined) return { folder, name: found };
  }
  return { folder: '' };
}

export const goPackages = memoize((paths: ReportPaths) => {
  const packages = groupBy(
    paths.files.filter(({ language }) => language === 'go'),
    (file) => {
      const { folder, name = '' } = manifestOf(paths, file, 'go.mod', /^module\s+"?([^\s"]+)/m);
      return [name, pathBelow(folder, folderOf(file.path))].filter(Boolean).join('/');
    },
  );
  const endingWith = (written: string): TestFile[] =>
    [...packages].flatMap(([path, files]) => (path.endsWith(`/${written}`) ? files : []));

  /** Without a `go.mod`, only the end of an import path is known. */
  function endOf(written: string): TestFile[] {
    const steps = written.split('/');
    const ends = steps.map((_, index) => steps.slice(index + 1).join('/'));
    return ends.map((end) => packages.get(end)).find(Boolean) ?? [];
  }

  return {
    /** Some reporters write only the end of the import path. */
    filesOf(written: string): TestFile[] {
      const files = packages.get(written) ?? endingWith(written);
      return files.length > 0 ? files : endOf(written);
    },
  };
});

interface RustFile {
  file: TestFile;
  crate: string | undefined;
  /** The name of the program in `tests/` that it is part of. */
  program: string | undefined;
  /** As `kiln::door`. */
  module: string;
}

const crateName = (name: string): string => name.replaceAll('-', '_');

function rustFile(paths: ReportPaths, file: TestFile): RustFile {
  const { folder, name } = manifestOf(paths, file, 'Cargo.toml', /^\[package\][^[]*?^name\s*=\s*"([^"]+)"/m);
  const steps = pathBelow(folder, file.path).replace(/\.rs$/, '').split('/');
  const top = steps.findIndex((step) => step === 'src' || step === 'tests');
  const below = steps.slice(top + 1);
  const isProgram = steps[top] === 'tests' || below[0] === 'bin';
  const [program, ...inner] = isProgram ? below.slice(Number(below[0] === 'bin')) : [undefined, ...below];
  const isRoot = inner.at(-1) === 'mod' || (inner.length === 1 && /^(?:lib|main)$/.test(inner[0] ?? ''));
  return { file, crate: name && crateName(name), program, module: inner.slice(0, isRoot ? -1 : undefined).join('::') };
}

export const rustModules = memoize((paths: ReportPaths) => {
  const files = paths.files.filter(({ language }) => language === 'rust').map((file) => rustFile(paths, file));
  const byModule = groupBy(files, ({ module }) => module);
  const crates = new Set(files.map(({ crate }) => crate));

  /** Each file whose module opens a test's path, with the rest of the path. */
  function placesIn(path: string, fits: (file: RustFile) => boolean): { files: TestFile[]; rest: string }[] {
    const steps = path.split('::');
    return steps.map((_, count) => ({
      files: (byModule.get(steps.slice(0, count).join('::')) ?? []).filter(fits).map(({ file }) => file),
      rest: steps.slice(count).join('::'),
    }));
  }

  return {
    /** nextest gives the crate and program for the class. Cargo gives the module, or a word for the kind of program. */
    placesOf({ className, name }: TestCase): { files: TestFile[]; rest: string }[] {
      const [crate = '', program] = className.split('::');
      if (className === 'crate') return placesIn(name, (each) => !each.file.path.includes('tests/'));
      if (className === 'integration') return placesIn(name, (each) => each.program !== undefined);
      const isOwn = (each: RustFile): boolean =>
        (each.crate ?? crateName(crate)) === crateName(crate) &&
        (program?.startsWith('bin/') ? !each.file.path.includes('tests/') : each.program === program);
      const asModule = crates.has(crateName(crate)) ? [] : placesIn(`${className}::${name}`, () => true);
      return [...placesIn(name, isOwn), ...asModule];
    },
  };
});
