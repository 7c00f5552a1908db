// Gives each case of a report to one test or suite, with what the report's other cases say about where it is from.
import type { TestCase } from '../../formats/junit.js';
import { groupBy, memoize, unique, withMost } from '../../model/collections.js';
import type { Fit, Fitter, Narrowing } from './fit.js';
import { runningFile, symbolOf, type TestFile, type TestNode } from './test-tree.js';

export type Assignment = TestCase & Fit;

const titleOf = ({ suites, className, name, file }: TestCase): string =>
  JSON.stringify([file, suites, className, name]);

const runningFiles = memoize((nodes: TestNode[]) => unique(nodes.map(runningFile)));

/** Cases that are called alike, and have one result, share one list of nodes. */
function fitAll(fitter: Fitter, cases: readonly TestCase[], narrow: Narrowing): Assignment[] {
  const known = new Map<string, Fit>();
  return cases.map((each) => {
    const key = each.result + titleOf(each);
    const fit = known.get(key) ?? fitter.fit(each, narrow);
    known.set(key, fit);
    return { ...each, ...fit };
  });
}

/**
 * A run may have started in any folder. Where a path fits several files, it means the one below the folder in which
 * all the report's paths fit; else the one that has most of its tests; else the one that it names from the report.
 */
function settlePaths({ paths }: Fitter, assignments: readonly Assignment[]): Map<Fit['files'], TestFile[]> {
  const byPath = [...groupBy(assignments, ({ files }) => files)].flatMap(([files, cases]) => {
    const starts = files && paths.startsOf(files);
    return starts ? [{ files, cases, starts }] : [];
  });
  const fitsAll = (start: string | undefined): boolean =>
    byPath.every(({ starts }) => [...starts.values()].some((each) => each === start));
  const settled = new Map<Fit['files'], TestFile[]>();
  for (const { files, cases, starts } of byPath.filter((each) => each.files.length > 1)) {
    const inOneRun = withMost(files, (file) => Number(fitsAll(starts.get(file))));
    const testsIn = (file: TestFile): number =>
      cases.filter(({ possible }) => runningFiles(possible).includes(file)).length;
    settled.set(
      files,
      withMost(withMost(inOneRun, testsIn), (file) => Number(paths.isBase(starts.get(file)))),
    );
  }
  return settled;
}

/** Where all the sure cases of one `<testsuite>` come from one file, so do the others. */
function keepTogether(fitter: Fitter, members: readonly Assignment[]): void {
  const sure = unique(
    members.map(({ nodes }) => runningFiles(nodes)).flatMap((files) => (files.length === 1 ? files : [])),
  );
  const [file] = sure;
  if (!file || sure.length > 1) return;
  for (const twins of groupBy(members, titleOf).values()) {
    for (const each of twins.filter(({ files }) => files === undefined)) {
      // A title that stands twice may be from two files after all.
      const isShared =
        twins.length === 1 && runningFiles(each.nodes).length > 1 && runningFiles(each.nodes).includes(file);
      // jest-junit repeats the name as the class, also for a failed hook, which is no test.
      const isStray = each.nodes.length === 0 && (each.name === '' || each.name === each.className);
      if (!isShared && !isStray) continue;
      const { nodes } = fitter.fit(each, (files) => files ?? sure);
      if (each.result === 'failed' || nodes.some(symbolOf)) each.nodes = nodes;
    }
  }
}

/** One title with two results is two tests, such as a plain one and the row of a table. Which is which is not known. */
function doubtTwins(members: readonly Assignment[]): void {
  for (const twins of groupBy(members, titleOf).values()) {
    if (unique(twins.map(({ result }) => result)).length === 1) continue;
    const nodes = unique(twins.flatMap((each) => [...each.nodes, ...each.possible]));
    for (const same of groupBy(twins, ({ result }) => result).values()) {
      const shared = [...nodes];
      for (const each of same) each.nodes = shared;
    }
  }
}

export function assign(fitter: Fitter, cases: readonly TestCase[]): Assignment[] {
  let assignments = fitAll(fitter, cases, (files) => files);
  const settled = settlePaths(fitter, assignments);
  if (settled.size > 0) assignments = fitAll(fitter, cases, (files) => settled.get(files) ?? files);
  for (const [group, members] of groupBy(assignments, (each) => each.group)) {
    if (group !== undefined) keepTogether(fitter, members);
    doubtTwins(members);
  }
  return assignments;
}
