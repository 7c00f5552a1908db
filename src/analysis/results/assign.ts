// Gives each case of a report to the one test or suite that it fits best.
import type { TestCase } from '../../formats/junit.js';
import { groupBy, memoize, unique } from '../../model/collections.js';
import { type Address, FAMILIES, type Family, isNested, placed, type PlacedCase } from './addresses.js';
import { Level, type Match, type Matcher } from './match.js';
import type { ReportPaths } from './report-paths.js';
import { symbolOf, type TestFile, type TestNode, type TestTree } from './test-tree.js';

export interface Assignment {
  result: TestCase['result'];
  /** More than one, if they fit equally. */
  nodes: TestNode[];
}

/** A case that names no file is not given to a title of which the source spells out less than this. */
const LEAST_SPELLED = 2;
/** A helper that calls itself from a suite has no end of tests. */
const MOST_LEAVES = 50_000;

/** The file in whose run a node's case is reported. */
const runningFile = (node: TestNode): TestFile => (node.parent ? runningFile(node.parent) : node.file);

const runningFiles = memoize((nodes: TestNode[]) => unique(nodes.map(runningFile)));

const isBorrowed = (node: TestNode): boolean =>
  node.through.length > 0 ||
  symbolOf(node)?.includes !== undefined ||
  (node.parent !== undefined && isBorrowed(node.parent));

const isAdrift = (node: TestNode | undefined): boolean =>
  node !== undefined && (node.isAdrift ?? isAdrift(node.parent));

function compareRanks(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : (a[at] ?? 0) - (b[at] ?? 0);
}

export class Assigner {
  readonly #known = new Map<string, TestNode[]>();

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

  assign(cases: readonly TestCase[]): Assignment[] {
    const assignments = cases.map((each) => ({ ...each, nodes: this.#nodesOf(each) }));
    for (const [group, members] of groupBy(assignments, (each) => each.group))
      if (group !== undefined) keepTogether(members, this.matcher.tree);
    return assignments;
  }

  /** Cases that are called alike share one list. */
  #nodesOf(each: TestCase): TestNode[] {
    const key = JSON.stringify({ ...each, group: undefined });
    const nodes = this.#known.get(key) ?? this.#nodesFor(placed(each, this.paths));
    this.#known.set(key, nodes);
    return nodes;
  }

  #nodesFor(each: PlacedCase): TestNode[] {
    const addresses = FAMILIES.filter((family) => this.#filesOf(family).length > 0 || each.stated)
      .filter(({ languages }) => each.stated?.some(({ language }) => languages.includes(language)) ?? true)
      .flatMap((family) => family.addressesOf(each, this.paths).map((address) => ({ family, address })));
    let matches = addresses.flatMap(({ family, address }) => this.#matchesAt(each, address, family));
    // Node gives the file in which a helper declares a test, and not the one that calls the helper.
    if (matches.length === 0 && each.file !== undefined && each.suites.length > 0 && isNested(each)) {
      const [titled] = FAMILIES as [Family];
      const unplaced = { ...each, stated: undefined };
      const anywhere = titled
        .addressesOf(unplaced, this.paths)
        .flatMap((address) => this.#matchesAt(unplaced, address, titled));
      matches = anywhere.filter(({ node }) => isBorrowed(node));
    }
    if (matches.length > 0) return this.#best(matches).map((node) => this.#moored(node, matches));

    const inferred = each.result !== 'passed' ? addresses.flatMap(({ address }) => address.files ?? []) : [];
    const files = each.stated ?? (inferred.length === 1 ? inferred : []);
    // Node reports a file with no tests as a test that passed.
    return each.name === '' && each.result === 'passed' ? [] : files.map(this.matcher.tree.rootOf);
  }

  #matchesAt(each: PlacedCase, address: Address, family: Family): Match[] {
    const named = address.files ?? each.stated;
    const files = named ?? this.#filesOf(family);
    if (files.length === 0) return [];
    const matches = this.matcher.matchesOf(address.isLeafOnly ? this.#leavesOf(files) : this.#levelOf(files), address);
    return (
      matches
        .filter(({ spelled }) => named !== undefined || spelled >= LEAST_SPELLED)
        // A suite has a case of its own when a hook fails; Node also writes one, as passed, for a suite with no tests.
        .filter(({ node, isWhole }) => !(isWhole && each.result === 'passed' && symbolOf(node)?.kind === 'suite'))
    );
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

/** Where all the sure cases of one `<testsuite>` come from one file, so do the others. */
function keepTogether(members: readonly (TestCase & Assignment)[], tree: TestTree): void {
  const filesOf = ({ nodes }: Assignment): TestFile[] => runningFiles(nodes);
  const [file, another] = unique(members.map(filesOf).flatMap((files) => (files.length === 1 ? files : [])));
  if (!file || another) return;
  // jest-junit adds a case with a name of its own when a hook fails.
  for (const each of members)
    if (each.nodes.length === 0 && each.result === 'failed' && (each.name === '' || each.name === each.className))
      each.nodes = [tree.rootOf(file)];
  for (const [each, twin] of groupBy(members, ({ suites, className, name }) =>
    [...suites, className, name].join('\n'),
  ).values()) {
    // A title that stands twice may be from two files after all.
    if (each && !twin && filesOf(each).includes(file))
      each.nodes = each.nodes.filter((node) => runningFile(node) === file);
  }
}
