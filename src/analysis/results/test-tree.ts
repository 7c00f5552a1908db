// The tests of a project as a runner sees them: each suite with the tests that it declares, inherits or takes from helpers.
import {
  type CodeOutline,
  isTestSymbol,
  lineageOf,
  type OutlinedSymbol,
  type Title,
} from '../../model/code-outline.js';
import { groupBy, memoize, withMost } from '../../model/collections.js';
import { commonFolder, folderOf, stemOf } from '../../model/paths.js';
import type { TextFile } from '../../model/project.js';

export interface TestFile extends TextFile {
  language: string;
  outline: CodeOutline;
}

/** What a tag can be on, and a case can belong to. */
export type Owner = TestFile | OutlinedSymbol;

export interface Declaration {
  file: TestFile;
  /** Nothing, for the file itself. */
  index: number | undefined;
}

/** A test or suite at one of the places where it runs. */
export interface TestNode extends Declaration {
  parent: TestNode | undefined;
  /** The helpers or base classes through which its parent has it. */
  through: readonly Declaration[];
  /** It is a function that nothing is seen to call, so its tests may lie below any suite. */
  isAdrift?: true;
}

export const symbolOf = ({ file, index }: Declaration): OutlinedSymbol | undefined => file.outline.symbols[index ?? -1];

/** The file in whose run a node's case is reported. */
export const runningFile = (node: TestNode): TestFile => (node.parent ? runningFile(node.parent) : node.file);

export function titlesOf(node: TestNode): readonly Title[] {
  const symbol = symbolOf(node);
  return symbol?.titles ?? [[symbol?.name ?? '']];
}

/** The tests and suites that a node runs in, and those that it is written in. */
export const ownersOf = memoize((node: TestNode): Set<Owner> => {
  const owners = new Set<Owner>();
  for (let each: TestNode | undefined = node; each; each = each.parent) {
    for (const { file, index } of [each, ...each.through]) {
      owners.add(file);
      for (const symbol of lineageOf(file.outline.symbols, index)) owners.add(symbol);
    }
  }
  return owners;
});

const isFunction = ({ kind }: OutlinedSymbol): boolean => kind === 'function' || kind === 'method';

const childrenIn = memoize(({ outline }: TestFile) =>
  groupBy(outline.symbols.keys(), (index) => outline.symbols[index]?.parent),
);

const holdersIn = memoize(({ outline: { symbols } }: TestFile) => {
  const holders = symbols.filter(isTestSymbol).flatMap(({ parent }) => lineageOf(symbols, parent));
  return new Set(holders);
});

const RUNS_ITSELF = /[._-](?:test|spec|e2e|cy)\.\w+$/;

/** How many helpers and base classes one suite may draw on, so that no chain of them takes long. */
const MOST_INCLUDED = 200;

export class TestTree {
  /** The functions and classes that others may include, by language and name. */
  readonly #shared = new Map<string, Map<TestFile, Declaration>>();
  readonly #helpersTitles = new Set<string>();
  readonly #modules: Map<string, TestFile[]>;
  readonly #included = new Set<OutlinedSymbol | undefined>();

  constructor(files: readonly TestFile[]) {
    this.#modules = groupBy(
      files.filter(({ language }) => language === 'python'),
      ({ path }) => stemOf(path),
    );
    for (const { outline } of files.filter(({ path, language }) => language === 'script' && !RUNS_ITSELF.test(path)))
      for (const { kind, name } of outline.symbols) if (kind === 'test') this.#helpersTitles.add(name);
    for (const file of files) {
      file.outline.symbols.forEach((symbol, index) => {
        const mayBeShared =
          file.language === 'script' ? isFunction(symbol) : !isFunction(symbol) && symbol.kind !== 'test';
        const name = symbol.name.slice(symbol.name.lastIndexOf('.') + 1);
        const bringsTests = holdersIn(file).has(symbol) || symbol.includes !== undefined;
        if (!mayBeShared || !bringsTests) return;
        const key = `${file.language} ${name}`;
        this.#shared.set(key, (this.#shared.get(key) ?? new Map<TestFile, Declaration>()).set(file, { file, index }));
      });
    }
    for (const file of files) {
      for (const { includes = [] } of [file.outline, ...file.outline.symbols])
        for (const name of includes) this.#included.add(symbolOf(this.find(name, file) ?? { file, index: undefined }));
    }
  }

  readonly rootOf = memoize((file: TestFile): TestNode => ({ file, index: undefined, parent: undefined, through: [] }));

  readonly childrenOf = memoize((parent: TestNode): TestNode[] => {
    const children: TestNode[] = [];
    const seen = new Set<Owner>();
    const sources: [Declaration, Declaration[]][] = [[parent, []]];
    for (const [source, through] of sources) {
      const holder = symbolOf(source);
      // A class may be extended along two paths, and a helper may call itself.
      if (seen.has(holder ?? source.file) || sources.length > MOST_INCLUDED) continue;
      seen.add(holder ?? source.file);
      const overridden = new Set(holder?.kind === 'suite' || holder?.kind === 'class' ? children.map(ownName) : []);
      for (const child of this.#declaredIn(source)) {
        const node = { ...child, parent, through };
        if (!overridden.has(ownName(node))) children.push(node);
      }
      for (const name of (holder ?? source.file.outline).includes ?? []) {
        const found = this.find(name, source.file);
        if (found) sources.push([found, [...through, found]]);
      }
    }
    if (parent.index !== undefined) return children;
    const own = new Set(children.map(ownName));
    const imported = this.#importedBy(parent.file).filter((each) => !own.has(ownName(each)));
    return [...children, ...imported.map((each) => ({ ...each, parent, through: [] }))];
  });

  /** Whether a full title ends with one that a file of helpers spells out. */
  isHelpersTitle(name: string): boolean {
    const starts = [0, ...Array.from(name.matchAll(/ /g), ({ index }) => index + 1)];
    return this.#helpersTitles.size > 0 && starts.some((start) => this.#helpersTitles.has(name.slice(start)));
  }

  /** pytest runs a test again in each module that imports it. */
  #importedBy(file: TestFile): Declaration[] {
    return (file.outline.imports ?? []).flatMap(({ module, names }) => {
      const [from] = nearestTo(
        file,
        (this.#modules.get(module) ?? []).filter((each) => each !== file),
      );
      const all = from ? this.#declaredIn({ file: from, index: undefined }) : [];
      return all.filter((each) => names.includes('*') || names.includes(symbolOf(each)?.name ?? ''));
    });
  }

  bringsTests(helper: Declaration): boolean {
    return this.childrenOf({ ...helper, parent: undefined, through: [] }).length > 0;
  }

  #declaredIn({ file, index: holder }: Declaration): (Declaration & Pick<TestNode, 'isAdrift'>)[] {
    return (childrenIn(file).get(holder) ?? []).flatMap((index) => {
      const symbol = file.outline.symbols[index] as OutlinedSymbol;
      if (isTestSymbol(symbol)) return [{ file, index }];
      const holdsTests = holdersIn(file).has(symbol);
      if (holdsTests && isFunction(symbol)) return this.#included.has(symbol) ? [] : [{ file, index, isAdrift: true }];
      if (file.language === 'script') return holdsTests ? this.#declaredIn({ file, index }) : [];
      // Elsewhere any function may be a test by a mark that is not known.
      return symbol.kind === 'constant' || symbol.kind === 'type' ? [] : [{ file, index }];
    });
  }

  /** What a name means in a file: its own, else the one that is nearest to it. */
  find(name: string, from: TestFile): Declaration | undefined {
    const byFile = this.#shared.get(`${from.language} ${name}`);
    if (!byFile || byFile.has(from)) return byFile?.get(from);
    const [nearest, another] = nearestTo(from, [...byFile.keys()]);
    return nearest && !another ? byFile.get(nearest) : undefined;
  }
}

function nearestTo(from: TestFile, files: readonly TestFile[]): TestFile[] {
  const nearnessOf = ({ path }: TestFile): number => commonFolder([folderOf(path), folderOf(from.path)]).length;
  return withMost(files, nearnessOf);
}

const ownName = (node: Declaration): string | undefined => symbolOf(node)?.name.split('.').at(-1);
