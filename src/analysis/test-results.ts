// Joins the cases of JUnit reports to the tests that tags are on.
import { languageOf } from '../formats/code/languages.js';
import type { TestCase } from '../formats/junit.js';
import { addTo, memoize } from '../model/collections.js';
import type { CodeSymbol } from '../model/facts.js';
import { extensionOf, nameOf, stemOf } from '../model/paths.js';
import { type Link, type ProjectFile, symbolOf } from '../model/project.js';
import { oneLine } from '../model/words.js';

export type TestResult = TestCase['result'] | 'missing';

interface Case extends TestCase {
  /** The ways in which runners write its full title. */
  titles: string[];
}

const isPath = (text: string): boolean => languageOf('', extensionOf(text)) !== undefined && !/\s[^/\\]*$/.test(text);
const joined = (parts: readonly string[]): string => oneLine(parts.join(' ').replace(/ [>›] /g, ' '));

function withTitles(each: TestCase): Case {
  const file = (each.file ?? [each.className, ...each.suites].find(isPath))?.replaceAll('\\', '/');
  const suites = each.suites.filter((suite) => !isPath(suite));
  // Node nests suites; Vitest and Jest put them in the name; Mocha puts them in one suite or the class name.
  const titles = [
    [...suites, each.name],
    ...(file !== undefined || each.className !== 'test'
      ? [[each.name], [each.className, each.name], [...suites.slice(-1), each.name]]
      : []),
  ];
  return { ...each, file, titles: titles.map(joined) };
}

const sameFile = (a: string, b: string): boolean =>
  `/${a}`.endsWith(`/${b.replace(/^\.\//, '')}`) || b.endsWith(`/${a}`);

const HOLE = /%[sdifjop#$]|\$\{[^}]*\}|\$[\w.#]+/;

/** Whether a title can come from a pattern such as `adds %i and $b`. */
function fills(pattern: string, title: string): boolean {
  const [first = '', ...rest] = pattern
    .replaceAll('%%', '%\0')
    .split(HOLE)
    .map((part) => part.replaceAll('\0', ''));
  let at = title.startsWith(first) ? first.length : -1;
  for (const part of rest.slice(0, -1))
    at = at < 0 || !title.includes(part, at) ? -1 : title.indexOf(part, at) + part.length;
  return at >= 0 && (rest.length === 0 ? at === title.length : title.slice(at).endsWith(rest.at(-1) ?? ''));
}

function worstOf(cases: readonly Case[]): TestResult {
  return (
    (['failed', 'passed', 'skipped'] as const).find((result) => cases.some((each) => each.result === result)) ??
    'missing'
  );
}

export class TestResults {
  readonly #byFileName = new Map<string, Case[]>();
  /** Cases that do not say which file they are from. */
  readonly #unplaced: Case[] = [];
  readonly #unplacedByTitle = new Map<string, Case[]>();

  constructor(cases: readonly TestCase[]) {
    for (const each of cases.map(withTitles)) {
      if (each.file !== undefined) addTo(this.#byFileName, nameOf(each.file), each);
      else this.#unplaced.push(each);
      if (each.file === undefined) for (const title of new Set(each.titles)) addTo(this.#unplacedByTitle, title, each);
    }
  }

  /** For a tag on a suite or a file, one failure fails it, and else one pass passes it. */
  of(link: Link): TestResult {
    const { file, tag } = link;
    if (file.role.kind === 'source' && file.role.language !== 'script')
      return worstOf(this.#casesNamed(file, tag.testName));
    const { symbols = [] } = file.facts;
    const lineage = (symbol: CodeSymbol | undefined): CodeSymbol[] =>
      symbol ? [...lineage(symbols[symbol.parent ?? -1]), symbol] : [];
    const isTest = ({ kind }: CodeSymbol): boolean => kind === 'test' || kind === 'suite';
    const holder = lineage(symbolOf(link)).findLast(isTest);
    const tests =
      holder?.kind === 'test'
        ? [holder]
        : symbols.filter((each) => each.kind === 'test' && (!holder || lineage(each).includes(holder)));
    const titleOf = (test: CodeSymbol): string =>
      joined(
        lineage(test)
          .filter(isTest)
          .map(({ name }) => name),
      );
    const cases = tests.flatMap((test) => {
      if (!lineage(test).some(({ parameterised }) => parameterised)) return this.#casesTitled(file, titleOf(test));
      // A pattern must not claim the case of a test that has a title of its own.
      const others = new Set(symbols.filter((each) => each.kind === 'test' && !each.parameterised).map(titleOf));
      others.delete(titleOf(test));
      const pattern = joined(
        lineage(test)
          .filter(isTest)
          .map(({ name, label, parameterised }) =>
            parameterised && !/["'`]/.test(file.text.charAt(label.start - 1)) ? '%s' : name,
          ),
      );
      return [...this.#casesIn(file), ...this.#unplaced].filter(
        ({ titles }) => titles.some((title) => fills(pattern, title)) && !titles.some((title) => others.has(title)),
      );
    });
    return worstOf(holder ? cases : [...cases, ...this.#casesIn(file)]);
  }

  readonly #casesIn = memoize((file: ProjectFile) =>
    (this.#byFileName.get(nameOf(file.path)) ?? []).filter((each) => sameFile(file.path, each.file ?? '')),
  );

  #casesTitled(file: ProjectFile, title: string): Case[] {
    const placed = this.#casesIn(file);
    const exact = [
      ...placed.filter(({ titles }) => titles.includes(title)),
      ...(this.#unplacedByTitle.get(title) ?? []),
    ];
    // A test with subtests is reported as a suite.
    return exact.length > 0
      ? exact
      : [...placed, ...this.#unplaced].filter(
          ({ suites }) => joined(suites) === title || joined(suites.slice(0, -1)) === title,
        );
  }

  /** pytest and JUnit name the module or class, not the file. */
  #casesNamed(file: ProjectFile, name: string | undefined): Case[] {
    const own = [
      ...this.#casesIn(file),
      ...this.#unplaced.filter(({ className }) => className.split(/[.$:]/).includes(stemOf(file.path))),
    ];
    if (name === undefined) return own;
    const isNamed = (each: Case): boolean =>
      each.name
        .replace(/[[(/].*/s, '')
        .split('::')
        .at(-1) === name ||
      each.name === name ||
      each.className.split(/[.$]/).at(-1) === name;
    // Go, Rust and Cucumber name neither, but their tests' names are distinctive.
    return (own.length > 0 || /\.(?:py|java|kt|cs)$/.test(file.path) ? own : this.#unplaced).filter(isNamed);
  }
}
