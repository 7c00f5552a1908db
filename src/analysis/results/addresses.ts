// What the names of a case say about where its test is, in the way of each family of runners.
import { isTestPath } from '../../formats/code/languages.js';
import type { TestCase } from '../../formats/junit.js';
import { memoize } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { ARROW_IN_TITLE, type FullTitle } from './match.js';
import { goPackages, rustModules } from './modules.js';
import type { ReportPaths } from './report-paths.js';
import type { TestFile } from './test-tree.js';

export interface Address extends FullTitle {
  /** Without these, it may be any file of the family's languages. */
  files?: readonly TestFile[];
  /** It gives the test's own title, and not those of its suites. */
  isLeafOnly?: true;
}

/** A case, with the file that it names set apart from its titles. */
export interface PlacedCase extends TestCase {
  stated: readonly TestFile[] | undefined;
  classIsFile: boolean;
  suiteIsFile: boolean;
}

export interface Family {
  languages: readonly string[];
  addressesOf(each: PlacedCase, paths: ReportPaths): Address[];
}

/** Mocha's case for a hook that failed round one test. */
const HOOK_OF_TEST = /"(?:before|after) each" hook(?:: [^"]{0,200})? for "(.*)"$/;

export function placed(each: TestCase, paths: ReportPaths): PlacedCase {
  const names = [each.className, ...each.suites.slice(0, 1), each.name];
  // A suite may be called `Next.js` or `kiln.js`; only the name of a test file is taken for one.
  const named = names.find((name) => paths.resolve(name).length > 0 && (name !== each.name || isTestPath(name)));
  const stated = each.file ?? named;
  const files = stated === undefined ? undefined : paths.resolve(stated);
  const isFile = (name: string): boolean => paths.resolve(name).some((file) => files?.includes(file));
  const without = (name: string): string => (isFile(name) ? '' : name.replace(HOOK_OF_TEST, '$1'));
  return {
    ...each,
    name: without(each.name),
    className: without(each.className),
    suites: each.suites.filter((suite) => !isFile(suite)),
    stated: files,
    classIsFile: isFile(each.className),
    suiteIsFile: isFile(each.suites[0] ?? ''),
  };
}

const ARROW = / +[>›] +/y;
/** RSpec writes `Kiln#heat` with no space. */
const BEFORE_METHOD = /(?=[#.]|::)/y;

/** Node and Bun nest suites as the source does. The class name is a constant, or repeats the suites. */
export function isNested({ className, suites, name }: TestCase): boolean {
  const repeats = [suites.join('.'), suites.at(-1), suites.toReversed().join(' > ')];
  return (
    className === 'test' || (className === '' && name === '') || repeats.includes(className.replaceAll('&gt;', '>'))
  );
}

/** Runners whose tests have titles: Vitest, Jest, Mocha, Playwright, Node, RSpec and their like. */
export const titled: Family = {
  languages: ['script', 'ruby', 'elixir', 'lua', 'shell', 'groovy'],
  addressesOf(each) {
    const { className, suites, name, classIsFile, suiteIsFile, stated } = each;
    const spaced = (...parts: string[]): Address => ({ parts, joint: ARROW, spaces: 'usual' });
    if (classIsFile && suiteIsFile) return [{ ...spaced(name), spaces: 'unlikely' }];
    // jest-junit can be set to write the file, and a test's own title alone.
    if (classIsFile) return [spaced(name), { ...spaced(name), isLeafOnly: true }];
    const nested: Address[] = isNested(each) ? [{ parts: [...suites, name], joint: ARROW }] : [];
    if (className === 'test' && suites.at(-1) !== 'Mocha Tests') return nested;
    // RSpec's class name is its file, with dots.
    const isPath =
      stated?.some(({ path }) => path.replaceAll('/', '.').includes(`${className}.`)) && className.includes('.');
    if (isPath) return [{ ...spaced(name), joint: BEFORE_METHOD }];
    const repeatsClass = name.startsWith(className.trim()) || name.endsWith(className.trim());
    const isFull = repeatsClass || (suiteIsFile && ARROW_IN_TITLE.test(name));
    return [...nested, spaced(className, name), ...(isFull ? [spaced(name)] : [])];
  },
};

const gherkin: Family = {
  languages: ['gherkin'],
  addressesOf: ({ className, name }) => [{ parts: [className, name], joint: / - /y, suffix: / (?:-+ |\(|#)/y }],
};

/** `test_heats[900]`, `heats(int)[1]`, `testHeats with data set #0`, and unittest's `test_heats (degrees=900)` */
const ARGUMENTS = / ?[[(]|<|\{| with data set /y;
const DOT = /\./y;

const folderNamesOf = memoize(
  ({ project }: ReportPaths) => new Set(project.files.flatMap(({ path }) => folderOf(path).split('/'))),
);

/** pytest and unittest name the module and the classes, with dots. */
const python: Family = {
  languages: ['python'],
  addressesOf({ className, name, stated }, paths) {
    // A module that fails to load is a case of its own.
    const steps = (className || name).split('.');
    const titleIn = (classes: string[]): FullTitle => ({
      parts: [...classes, className && name],
      joint: DOT,
      suffix: ARGUMENTS,
    });
    // `--junit-prefix` adds a first step that is no folder.
    const mayBePrefix = !folderNamesOf(paths).has(steps[0] ?? '');
    for (let count = steps.length; count > 0; count--) {
      const moduleFrom = (first: number): readonly TestFile[] =>
        paths.resolve(`${steps.slice(first, count).join('/')}.py`);
      const files = moduleFrom(0).length === 0 && count > 2 && mayBePrefix ? moduleFrom(1) : moduleFrom(0);
      const named = files.filter((file) => stated?.includes(file));
      // The `file` of an inherited test is its base class's, so the module comes first.
      if (files.length > 0)
        return [
          { ...titleIn(steps.slice(count)), files: named.length > 0 && named.length < files.length ? named : files },
        ];
    }
    return stated ? [steps.slice(-1), []].map((classes) => ({ ...titleIn(classes), parts: [...classes, name] })) : [];
  },
};

/** JUnit, .NET, PHPUnit and XCTest name the class, with its package. */
const classes: Family = {
  languages: ['java', 'kotlin', 'groovy', 'csharp', 'php'],
  addressesOf({ className, name }) {
    const holder = className.replace(/::|[$+\\]/g, '.');
    const isQualified = className !== '' && name.replace(/[$+]/g, '.').startsWith(`${holder}.`);
    const method = isQualified ? name.slice(holder.length + 1) : name;
    return [holder, ...(holder === className ? [] : [className])].map((each) => ({
      parts: [each, method],
      joint: /\.| -- /y,
      suffix: ARGUMENTS,
      spaces: 'usual',
    }));
  },
};

/** GoogleTest gives a suite and a name. Catch2 gives its program for the class, and CTest repeats the name. */
const native: Family = {
  languages: ['c'],
  addressesOf({ className, name, stated }) {
    const standsAlone = stated !== undefined || className === name || /\.[A-Z]\w*$|\.global$/.test(className);
    const titles = [`${className}.${name}`, ...(standsAlone ? [name] : [])];
    return titles.map((title) => ({ parts: [title], joint: /\//y, suffix: /<| +#| - /y }));
  },
};

const go: Family = {
  languages: ['go'],
  addressesOf: ({ className, name }, paths) => [
    { parts: [name], joint: /\//y, suffix: /#\d/y, files: goPackages(paths).filesOf(className) },
  ],
};

const rust: Family = {
  languages: ['rust'],
  addressesOf: (each, paths) =>
    rustModules(paths)
      .placesOf(each)
      .map(({ files, rest }) => ({ parts: [rest], joint: /::/y, files })),
};

export const FAMILIES: readonly Family[] = [titled, gherkin, python, classes, native, go, rust];
