// Finds the project's own file that an import names. It reads through the project, so it works at any commit too.
import type * as Jsonc from 'jsonc-parser';
import { isRecord, remembered, unique } from '../../model/collections.js';
import { childOf, folderOf, foldersUpFrom, joinPath } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { lazyLibrary, once } from '../../support/lazy.js';

const jsonc = lazyLibrary<typeof Jsonc>('jsonc-parser');

const ENDINGS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'd.ts'];
const MOST_EXTENDS = 8;

interface Aliases {
  /** The folder that the targets start from. */
  base: string;
  paths: [pattern: string, targets: unknown][];
}

const stringsIn = (value: unknown): string[] =>
  typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value !== null
      ? Object.values(value).flatMap(stringsIn)
      : [];

/** The targets of the patterns that fit, such as `src/*` for `@/*`. */
function targetsFor(specifier: string, { base, paths }: Aliases): string[] {
  return paths.flatMap(([pattern, targets]) => {
    const [head = '', tail] = pattern.split('*');
    const fits = tail === undefined ? specifier === head : specifier.startsWith(head) && specifier.endsWith(tail);
    const middle = specifier.slice(head.length, specifier.length - (tail?.length ?? 0));
    return fits
      ? stringsIn(targets).map((target) =>
          joinPath(
            base,
            target.replace('*', () => middle),
          ),
        )
      : [];
  });
}

/** `packages` are the folders with a manifest. */
export function importResolver(
  project: Project,
  packages: readonly string[],
): (from: string, specifier: string) => string | undefined {
  const { surroundings } = project;
  const jsonAt = remembered((path: string): Record<string, unknown> | undefined => {
    const value: unknown =
      surroundings.kindOf(path) === 'file' ? jsonc().parse(surroundings.open(path).text) : undefined;
    return isRecord(value) ? value : undefined;
  });

  /** TypeScript's sources are imported by the names of their output. */
  function fileFor(path: string): string | undefined {
    const stem = path.replace(/\.[cm]?jsx?$/, '');
    const spellings = [path, ...ENDINGS.flatMap((ending) => [`${stem}.${ending}`, childOf(path, `index.${ending}`)])];
    return spellings.find((each) => project.fileAt(each));
  }

  function compilerAliases(config: string, depth = 0): Aliases[] {
    const { compilerOptions, extends: parents, references } = jsonAt(config) ?? {};
    const { baseUrl, paths } = isRecord(compilerOptions) ? compilerOptions : {};
    const base = joinPath(folderOf(config), typeof baseUrl === 'string' ? baseUrl : '');
    const own: Aliases['paths'] = [
      ...Object.entries(isRecord(paths) ? paths : {}),
      ...(baseUrl ? [['*', '*'] as [string, string]] : []),
    ];
    const further = depth < MOST_EXTENDS ? stringsIn([parents, references]).filter((each) => each.startsWith('.')) : [];
    const inherited = further.flatMap((each) =>
      compilerAliases(joinPath(folderOf(config), each.replace(/(?:\.json)?$/, '.json')), depth + 1),
    );
    return [{ base, paths: own }, ...inherited];
  }

  const aliasesAt = remembered((folder: string): Aliases[] =>
    unique([...foldersUpFrom(folder), '']).flatMap((each) => {
      const { imports } = jsonAt(childOf(each, 'package.json')) ?? {};
      const configs = ['tsconfig.json', 'jsconfig.json'].flatMap((name) => compilerAliases(childOf(each, name)));
      return [...configs, { base: each, paths: Object.entries(isRecord(imports) ? imports : {}) }];
    }),
  );

  /** A package of the workspace is imported by its name. Its build is not read, so its sources stand for that. */
  const workspaceAliases = once((): Aliases[] =>
    packages.flatMap((base) => {
      const { name, exports, source, module, main } = jsonAt(childOf(base, 'package.json')) ?? {};
      if (typeof name !== 'string') return [];
      const subpaths = Object.entries(isRecord(exports) ? exports : {}).filter(([key]) => key.startsWith('.'));
      const entry = [subpaths.length > 0 ? undefined : exports, source, module, main, 'src/index', 'index'];
      const declared = subpaths.map(([key, target]): [string, unknown] => [name + key.slice(1), target]);
      return { base, paths: [...declared, [name, entry], [`${name}/*`, ['*', 'src/*']]] };
    }),
  );

  return (from, specifier) => {
    if (specifier.startsWith('.')) return fileFor(joinPath(folderOf(from), specifier));
    const targets = [...aliasesAt(folderOf(from)), ...workspaceAliases()].flatMap((each) =>
      targetsFor(specifier, each),
    );
    return targets
      .map((target) => fileFor(target) ?? fileFor(target.replace(/(^|\/)(?:dist|build|lib)\//, '$1src/')))
      .find(Boolean);
  };
}
