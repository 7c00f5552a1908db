// The source files on one side, code or tests, and the ways to find one: by its words, and by its name.
import { addTerms, termsIn, WordIndex } from '../analysis/word-index.js';
import { groupBy, unique } from '../model/collections.js';
import { nameOf, stemOf } from '../model/paths.js';
import type { ProjectFile } from '../model/project.js';

const PATH_WEIGHT = 3;
/** Beyond this a file is generated, and its opening says enough. */
const MOST_READ = 100_000;
/** A name that more files have than this points at none. */
const MOST_NAMESAKES = 3;

const FILE_NAME = /[\w@.()[\]/-]*\w\.[a-z]{1,6}(?![\w(])/g;
const IMPORT_LINE = /^.*(?:\bfrom |\bimport\b|\brequire\b|^\s*use |#include|^\s*using ).*/gm;

/** `cart` of `cart.test.ts`, `test_cart.py` and `CartTest.java`; and of `cart/index.ts`. */
export function subjectOf(path: string): string {
  const stem = stemOf(path).replace(/^test_|[._-](?:test|spec)s?$|(?<=[a-z])Tests?$/, '');
  return (/^(?:index|mod|__init__)$/.test(stem) ? (path.split('/').at(-2) ?? stem) : stem).toLowerCase();
}

export class CodeBase {
  readonly files: readonly ProjectFile[];
  readonly words: WordIndex;
  readonly positions: ReadonlyMap<ProjectFile, number>;
  readonly #byName: Map<string, ProjectFile[]>;
  readonly #bySubject: Map<string, ProjectFile[]>;

  constructor(files: readonly ProjectFile[]) {
    this.files = files;
    const termsOf = ({ path, text }: ProjectFile): Map<string, number> =>
      addTerms(termsIn(text.slice(0, MOST_READ)), path, PATH_WEIGHT);
    this.words = new WordIndex(files.map(termsOf));
    this.positions = new Map(files.map((file, position) => [file, position]));
    this.#byName = groupBy(files, ({ path }) => nameOf(path));
    this.#bySubject = groupBy(files, ({ path }) => subjectOf(path));
  }

  /** The files that a text names, by their paths or by the ends of those. */
  namedIn(text: string): ProjectFile[] {
    const files = unique(text.match(FILE_NAME) ?? []).flatMap((written) => {
      const end = `/${written.replace(/^(?:[.@(]*\/|[([])+/, '')}`;
      const fitting = this.#byName.get(nameOf(end))?.filter(({ path }) => `/${path}`.endsWith(end)) ?? [];
      return fitting.length > MOST_NAMESAKES ? [] : fitting;
    });
    return unique(files);
  }

  /** The files that have another's name: a test's code, or the tests of some code. */
  namedLike({ path }: ProjectFile): readonly ProjectFile[] {
    const fitting = this.#bySubject.get(subjectOf(path)) ?? [];
    return fitting.length > MOST_NAMESAKES ? [] : fitting;
  }

  /** By name, since that works in every language. */
  importedBy({ text }: ProjectFile): ProjectFile[] {
    const lines = text.slice(0, MOST_READ).match(IMPORT_LINE) ?? [];
    const names = lines.flatMap(
      (line) => /['"<]([^'">]+)['">]/.exec(line)?.[1]?.split('/').slice(-1) ?? line.match(/\w+/g) ?? [],
    );
    return unique(names.map((name) => name.replace(/\.(?:[cm]?[jt]sx?|h|hpp)$/, '').toLowerCase())).flatMap((name) => {
      const fitting = this.#bySubject.get(name) ?? [];
      return fitting.length > MOST_NAMESAKES ? [] : fitting;
    });
  }
}
