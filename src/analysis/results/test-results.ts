// The result of the test, suite or file that a tag is on.
import type { JunitReport, TestCase } from '../../formats/junit.js';
import {
  type Binding,
  BRINGS_TESTS,
  type HelperCall,
  isTestSymbol,
  lineageOf,
  type OutlinedSymbol,
} from '../../model/code-outline.js';
import { addTo, memoize, unique, withMost } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Link, TextFile } from '../../model/project.js';
import { escapeRegExp } from '../../model/text.js';
import { assign, type Assignment } from './assign.js';
import { Fitter } from './fit.js';
import { Matcher } from './match.js';
import { ReportPaths, type TestedProject } from './report-paths.js';
import { type Owner, ownersOf, symbolOf, type TestFile, type TestNode, TestTree } from './test-tree.js';

export type TestResult = TestCase['result'] | 'missing';

export interface Report extends JunitReport {
  /** From the project's root. */
  path: string;
}

export interface Outcome {
  result: TestResult;
  /** The other tests that one of its cases fits as well, where that keeps it from passing. */
  rivals?: { file: TextFile; offset: number }[];
  /** Such a case failed. */
  mayHaveFailed?: boolean;
}

const MOST_RIVALS = 10;

/** A case, and for each test that it fits best, all that it would then belong to. */
interface Joined extends Pick<Assignment, 'nodes' | 'result'> {
  title: string;
  claims: Set<Owner>[];
}

const holdsWords = (title: string, words: string): boolean =>
  new RegExp(`(?<!\\w)${escapeRegExp(words)}(?!\\w)`).test(title);

/** The test or suite that a tag is on. On a helper, it is about the tests that the helper declares. */
function ownerOf(file: TestFile, { tag }: Link, { symbol }: Binding): Owner {
  const lineage = lineageOf(file.outline.symbols, symbol);
  const holder = lineage.find(isTestSymbol);
  if (holder?.kind === 'test') return holder;
  const isHelper = ({ kind, start }: OutlinedSymbol): boolean =>
    kind !== 'constant' && kind !== 'type' && !/\n[ \t]*\n/.test(file.text.slice(tag.end, start));
  const between = holder ? lineage.slice(0, lineage.indexOf(holder)) : lineage;
  return between.find(isHelper) ?? holder ?? file;
}

/** One failure fails it. Otherwise one pass passes it, unless a case that may be its own failed. */
function outcomeOf(cases: readonly Joined[], isOwn: (claim: Set<Owner>) => boolean): Outcome {
  const own = cases.filter(({ claims }) => claims.every(isOwn)).map(({ result }) => result);
  const contested = cases.filter(({ claims }) => !claims.every(isOwn));
  const mayHaveFailed = contested.some(({ result }) => result === 'failed');
  if (own.includes('failed')) return { result: 'failed' };
  if (own.includes('passed') && !mayHaveFailed) return { result: 'passed' };
  if (contested.every(({ result }) => result === 'skipped') && own.length > 0) return { result: 'skipped' };
  if (contested.length === 0) return { result: 'missing' };
  const [{ nodes }] = contested as [Joined];
  const others = nodes.slice(0, MOST_RIVALS).filter((node) => !isOwn(ownersOf(node)));
  const rivals = others.map((node) => ({ file: node.file, offset: symbolOf(node)?.label.start ?? 0 }));
  return { result: 'missing', rivals, mayHaveFailed };
}

// Implements: REQ.84.27.01
export class TestResults {
  /** How many cases the reports hold, and how many that ran belong to no test that was read. */
  readonly counts = { cases: 0, stray: 0, strayFailures: 0 };
  readonly #files: Map<string, TestFile>;
  readonly #added = new Set<TestNode[]>();
  readonly #tree: TestTree;
  readonly #cases = new Map<Owner, Joined[]>();

  constructor(
    project: TestedProject,
    readonly reports: readonly Report[],
  ) {
    this.#files = new Map(project.files.map((file) => [file.path, file]));
    this.#tree = new TestTree(project.files);
    const matcher = new Matcher(this.#tree);
    const fitters = new Map<string, Fitter>();
    for (const { path, cases } of reports) {
      // Maven and Gradle write a report for each class, and those of one folder resolve alike.
      const fitter = fitters.get(folderOf(path)) ?? new Fitter(matcher, new ReportPaths(project, path));
      fitters.set(folderOf(path), fitter);
      for (const assignment of assign(fitter, cases)) this.#add(assignment);
    }
  }

  #add({ nodes, result: reported, suites, className, name }: Assignment): void {
    this.counts.cases++;
    if (nodes.length === 0 && reported !== 'skipped') this.counts.stray++;
    if (nodes.length === 0 && reported === 'failed') this.counts.strayFailures++;
    // A second case that is called alike, and has the same result, changes nothing.
    if (this.#added.has(nodes)) return;
    this.#added.add(nodes);
    // A test that is expected to fail is green when it does.
    const isKnownBug = reported === 'passed' && nodes.some((node) => symbolOf(node)?.inactive === 'fails');
    const title = [...suites, className, name].filter((part) => !/^\S+\.[cm]?[jt]sx?$/.test(part)).join(' ');
    const joined = { nodes, title, claims: nodes.map(ownersOf), result: isKnownBug ? 'skipped' : reported } as const;
    for (const owner of unique(joined.claims.flatMap((owners) => [...owners]))) addTo(this.#cases, owner, joined);
  }

  readonly of = memoize((link: Link): Outcome => {
    const { tag } = link;
    const file = this.#files.get(link.file.path);
    if (!file) return { result: 'missing' };
    // An item that names a whole file has a tag with no text.
    const binding = tag.start === tag.end ? {} : file.outline.bindingAt(tag.start);
    const owners = binding.tests?.map((index) => file.outline.symbols[index] as Owner) ?? [
      ownerOf(file, link, binding),
    ];
    const cases = unique(owners.flatMap((owner) => this.#cases.get(owner) ?? []));
    const isOwn = (claim: Set<Owner>): boolean => owners.some((owner) => claim.has(owner));
    const brought = binding.helper && this.#broughtBy(binding.helper, file, cases);
    const outcome = outcomeOf(brought?.cases ?? cases, isOwn);
    // Which of the cases is its own is not known, so all must pass.
    const isOneOfThem = binding.isRow ?? brought?.isShared;
    const isAnySkipped = (brought?.cases ?? cases).some(({ result }) => result === 'skipped');
    return isOneOfThem && isAnySkipped && outcome.result === 'passed' ? { result: 'skipped' } : outcome;
  });

  /** Of a suite's cases, those that a call in it may have declared. A call that declares none stands for the suite. */
  #broughtBy(call: HelperCall, file: TestFile, cases: Joined[]): { cases: Joined[]; isShared: boolean } | undefined {
    const found = this.#tree.find(call.name, file);
    const helper = found && this.#tree.bringsTests(found) ? symbolOf(found) : undefined;
    if (!helper && !BRINGS_TESTS.test(call.name)) return undefined;
    const brought = cases.filter(({ claims, nodes }) =>
      helper ? claims.some((claim) => claim.has(helper)) : nodes.some((node) => symbolOf(node)?.kind !== 'test'),
    );
    const calls = (file.outline.statements ?? []).flatMap(({ calls: each }) =>
      each?.name === call.name ? [each] : [],
    );
    const texts = calls.flatMap(({ text }) => text ?? []);
    const named = brought.map(({ title }) =>
      withMost(
        texts.filter((text) => holdsWords(title, text)),
        ({ length }) => length,
      ),
    );
    const tellsApart = calls.length > 1 && named.some(({ length }) => length > 0);
    if (!tellsApart) return { cases: brought, isShared: calls.length > 1 };
    return { cases: brought.filter((_, index) => named[index]?.some((text) => text === call.text)), isShared: false };
  }
}
