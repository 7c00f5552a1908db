// The result of the test, suite or file that a tag is on.
import type { JunitReport, TestCase } from '../../formats/junit.js';
import { isTestSymbol, lineageOf, type OutlinedSymbol } from '../../model/code-outline.js';
import { addTo, unique } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Link, TextFile } from '../../model/project.js';
import { Assigner, type Assignment } from './assign.js';
import { Matcher } from './match.js';
import { ReportPaths, type TestedProject } from './report-paths.js';
import { type Owner, ownersOf, symbolOf, type TestFile, TestTree } from './test-tree.js';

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

/** The test or suite that a tag is on. On a helper, it is about the tests that the helper declares. */
function ownerOf(file: TestFile, { tag }: Link): Owner {
  // An item that names a whole file has a tag with no text.
  const lineage = tag.start === tag.end ? [] : lineageOf(file.outline.symbols, file.outline.symbolAt(tag.start));
  const holder = lineage.find(isTestSymbol);
  if (holder?.kind === 'test') return holder;
  const isHelper = ({ kind, start }: OutlinedSymbol): boolean =>
    kind !== 'constant' && kind !== 'type' && !/\n[ \t]*\n/.test(file.text.slice(tag.end, start));
  const between = holder ? lineage.slice(0, lineage.indexOf(holder)) : lineage;
  return between.find(isHelper) ?? holder ?? file;
}

export class TestResults {
  /** How many cases the reports hold, and how many that ran belong to no test that was read. */
  readonly counts = { cases: 0, stray: 0, strayFailures: 0 };
  readonly #files: Map<string, TestFile>;
  readonly #results = new Map<Owner, TestCase['result'][]>();
  readonly #contested = new Map<Owner, Assignment[]>();

  constructor(
    project: TestedProject,
    readonly reports: readonly Report[],
  ) {
    this.#files = new Map(project.files.map((file) => [file.path, file]));
    const matcher = new Matcher(new TestTree(project.files));
    const assigners = new Map<string, Assigner>();
    for (const { path, cases } of reports) {
      // Maven and Gradle write a report for each class, and those of one folder resolve alike.
      const assigner = assigners.get(folderOf(path)) ?? new Assigner(matcher, new ReportPaths(project, path));
      assigners.set(folderOf(path), assigner);
      for (const assignment of assigner.assign(cases)) this.#add(assignment);
    }
  }

  #add({ nodes, result: reported }: Assignment): void {
    this.counts.cases++;
    if (nodes.length === 0 && reported !== 'skipped') this.counts.stray++;
    if (nodes.length === 0 && reported === 'failed') this.counts.strayFailures++;
    // A test that is expected to fail is green when it does.
    const isKnownBug = reported === 'passed' && nodes.some((node) => symbolOf(node)?.inactive === 'fails');
    const result = isKnownBug ? 'skipped' : reported;
    const claims = nodes.map(ownersOf);
    for (const owner of unique(claims.flatMap((owners) => [...owners]))) {
      if (claims.every((owners) => owners.has(owner))) addTo(this.#results, owner, result);
      else addTo(this.#contested, owner, { nodes, result });
    }
  }

  /** One failure fails it. Otherwise one pass passes it, unless a case that may be its own failed. */
  of(link: Link): Outcome {
    const file = this.#files.get(link.file.path);
    if (!file) return { result: 'missing' };
    const owner = ownerOf(file, link);
    const own = this.#results.get(owner) ?? [];
    const contested = this.#contested.get(owner) ?? [];
    const mayHaveFailed = contested.some(({ result }) => result === 'failed');
    if (own.includes('failed')) return { result: 'failed' };
    if (own.includes('passed') && !mayHaveFailed) return { result: 'passed' };
    if (contested.every(({ result }) => result === 'skipped') && own.length > 0) return { result: 'skipped' };
    if (contested.length === 0) return { result: 'missing' };
    const others = unique(contested.flatMap(({ nodes }) => nodes)).filter((node) => !ownersOf(node).has(owner));
    const rivals = others.map((node) => ({ file: node.file, offset: symbolOf(node)?.label.start ?? 0 }));
    return { result: 'missing', rivals, mayHaveFailed };
  }
}
