// Finds the tests and suites that one case fits best.
import type { TestCase } from '../../formats/junit.js';
import { memoize, unique } from '../../model/collections.js';
import { type Address, FAMILIES, type Family, isNested, placed, type PlacedCase, titled } from './addresses.js';
import { Level, type Match, type Matcher } from './match.js';
import type { ReportPaths } from './report-paths.js';
import { runningFile, symbolOf, type TestFile, type TestNode, titlesOf } from './test-tree.js';

export interface Fit {
  /** More than one, if they fit equally. */
  nodes: TestNode[];
  /** Every test whose whole title fits, however loosely. */
  possible: TestNode[];
  /** The files that its path may mean. */
  files: readonly TestFile[] | undefined;
}

/** Narrows the files that a case may be from. Without any, it may be from all. */
export type Narrowing = (files: readonly TestFile[] | undefined) => readonly TestFile[] | undefined;

/** A case that names no file is not given to a title of which the source spells out less than this. */
const LEAST_SPELLED = 2;
/** A helper that calls itself from a suite has no end of tests. */
const MOST_LEAVES = 50_000;

const isBorrowed = (node: TestNode): boolean =>
  node.through.length > 0 ||
  symbolOf(node)?.includes !== undefined ||
  (node.parent !== undefined && isBorrowed(node.parent));

const isAdrift = (node: TestNode | undefined): boolean =>
  node !== undefined && (node.isAdrift ?? isAdrift(node.parent));

const isComputed = (node: TestNode): boolean => titlesOf(node).some(({ length }) => length > 1);

const spellsOut = (node: TestNode, name: string): boolean =>
  titlesOf(node).some(([title = '', blank]) => blank === undefined && name.endsWith(title));

function compareRanks(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : (a[at] ?? 0) - (b[at] ?? 0);
}

export class Fitter {
  constructor(
    readonly matcher: Matcher,
    readonly paths: ReportPaths,
  ) {}

  readonly #filesOf = memoize(({ languages }: Family) =>
    this.paths.files.filter(({ language }) => languages.includes(language)),
  );

  readonly #levelOf = memoize((files: readonly TestFile[]): Level => {
    const { tree } = this.matcher;
    const [only, second] = files;
    if (only && !second) return this.matcher.levelBelow(tree.rootOf(only));
    return new Level(files.flatMap((file) => tree.childrenOf(tree.rootOf(file))));
  });

  readonly #leavesOf = memoize((files: readonly TestFile[]): Level => {
    const { tree } = this.matcher;
    const nodes = files.map(tree.rootOf);
    for (let index = 0, node; (node = nodes[index]) && index < MOST_LEAVES; index++)
      nodes.push(...tree.childrenOf(node));
    return new Level(nodes.filter((node) => symbolOf(node)?.kind === 'test'));
  });

  fit(reported: TestCase, narrow: Narrowing): Fit {
    const each = placed(reported, this.paths);
    const stated = narrow(each.stated);
    const addresses = FAMILIES.filter((family) => this.#filesOf(family).length > 0 || stated)
      .filter(({ languages }) => stated?.some(({ language }) => languages.includes(language)) ?? true)
      .flatMap((family) => family.addressesOf(each, this.paths).map((address) => ({ family, address })));
    const filesOf = ({ files }: Address): readonly TestFile[] | undefined => (files ? narrow(files) : stated);
    let matches = addresses.flatMap(({ family, address }) => this.#matchesAt(each, address, filesOf(address), family));
    if (matches.length === 0) matches = this.#matchesThroughHelper(each);
    // A computed title takes no pass from a helper that spells the title out.
    if (each.result === 'passed' && this.matcher.tree.isHelpersTitle(each.name))
      matches = matches.filter(({ node, isWhole }) => !isWhole || !isComputed(node) || spellsOut(node, each.name));

    const inferred = unique(addresses.map(({ address }) => address.files)).filter((files) => files?.length);
    const files = inferred.length === 1 ? inferred[0] : each.stated;
    const possible = unique(
      matches.filter(({ isWhole, isStrained }) => isWhole && !isStrained).map(({ node }) => node),
    );
    if (matches.length > 0)
      return { nodes: this.#best(matches).map((node) => this.#moored(node, matches)), possible, files };
    // Node reports a file with no tests as a test that passed.
    const isOfFile = each.result !== 'passed' || (each.name !== '' && stated !== undefined);
    const owners = stated ?? (files && narrow(files)?.length === 1 ? narrow(files) : undefined);
    return { nodes: isOfFile ? (owners ?? []).map(this.matcher.tree.rootOf) : [], possible, files };
  }

  /** Node gives the file in which a helper declares a test, and not the one that calls the helper. */
  #matchesThroughHelper(each: PlacedCase): Match[] {
    if (each.file === undefined || each.suites.length === 0 || !isNested(each)) return [];
    return titled
      .addressesOf({ ...each, stated: undefined }, this.paths)
      .flatMap((address) => this.#matchesAt(each, address, undefined, titled))
      .filter(({ node }) => isBorrowed(node));
  }

  #matchesAt(each: PlacedCase, address: Address, named: readonly TestFile[] | undefined, family: Family): Match[] {
    const files = named ?? this.#filesOf(family);
    if (files.length === 0) return [];
    const matches = this.matcher.matchesOf(address.isLeafOnly ? this.#leavesOf(files) : this.#levelOf(files), address);
    // A suite has a case of its own when a hook fails; Node also writes one, as passed, for a suite with no tests.
    const isEmptySuite = ({ node, isWhole }: Match): boolean =>
      isWhole && each.result === 'passed' && symbolOf(node)?.kind === 'suite';
    return matches.filter((match) => (named !== undefined || match.spelled >= LEAST_SPELLED) && !isEmptySuite(match));
  }

  /** A test in a function that nothing is seen to call also belongs to the suite that its case lies below. */
  #moored(node: TestNode, matches: readonly Match[]): TestNode {
    const suites = isAdrift(node) ? matches.filter((each) => !each.isWhole && !isAdrift(each.node)) : [];
    const [suite, another] = suites.length > 0 ? this.#best(suites) : [];
    return suite && !another ? { ...node, through: [...node.through, suite] } : node;
  }

  #best(matches: readonly Match[]): TestNode[] {
    const rankOf = ({ node, isWhole, isStrained, spelled, blanks }: Match): number[] => [
      Number(!isStrained),
      Number(isWhole && spelled > 0),
      this.paths.nearnessOf(runningFile(node)),
      spelled,
      Number(isWhole),
      -blanks,
    ];
    const ranked = matches.map((match) => ({ node: match.node, rank: rankOf(match) }));
    const top = ranked.reduce((best, each) => (compareRanks(each.rank, best.rank) > 0 ? each : best));
    return unique(ranked.filter(({ rank }) => compareRanks(rank, top.rank) === 0).map(({ node }) => node));
  }
}
