import { groupBy, memoize } from '../model/collections.js';
import { isSuspect } from '../model/drift.js';
import { needTest, withRefiners } from '../model/needs.js';
import type { Need } from '../model/notations.js';
import { type Evidence, type Item, type Link, type Project, qualifiedId, symbolOf } from '../model/project.js';
import type { TestResult, TestResults } from './results/test-results.js';

export const STATUSES = ['covered', 'untested', 'unimplemented', 'uncovered', 'failing'] as const;
export type Status = (typeof STATUSES)[number];

export interface Place {
  file: string;
  line: number;
}

export interface Implementation extends Place {
  symbol: string | null;
  /** The tag names this parent of the requirement, or this item that refines it. */
  via?: string;
}

export interface Validation extends Implementation {
  result: TestResult | null;
  /** The tests that its case fits just as well. Its result is then `missing`. */
  ambiguousWith?: Place[];
}

export interface RequirementCoverage extends Place {
  id: string;
  scope: string | null;
  title: string;
  implementedBy: Implementation[];
  validatedBy: Validation[];
  status: Status;
  /** Its text has changed since the tags that name it were accepted. */
  suspect: boolean;
  /** What it takes to be covered, and which of the two it has, all the way down. */
  needs: readonly Need[];
  met: Need[];
}

type Verdict = Pick<RequirementCoverage, 'status' | 'suspect'>;

/** Code and tests that were written for another text prove nothing. */
export const isCovered = ({ status, suspect }: Verdict): boolean => status === 'covered' && !suspect;

/** The status in words. */
export function stateOf({ status, suspect }: Verdict): string {
  if (!suspect) return status;
  return status === 'covered' ? 'suspect' : `${status}, suspect`;
}

export const hasSuspectLinks = (project: Project, item: Item): boolean =>
  project.accepted !== undefined && project.linksTo(item).some((link) => isSuspect(project, link));

/** Turns a project path into the one that is shown. */
export type ShowPath = (path: string) => string;

export const placeOfItem = ({ file, definition }: Item, shown: ShowPath): Place => ({
  file: shown(file.path),
  line: file.lines.positionOf(definition.start).line,
});

export const placeOfLink = ({ file, tag }: Link, shown: ShowPath): Place => ({
  file: shown(file.path),
  line: file.lines.positionOf(tag.start).line,
});

const countsAsRun = (result: TestResult | null): boolean => result === null || result === 'passed';

const NO_RESULTS = {};
const needTestsOf = memoize((project: Project) =>
  memoize((results: Partial<Pick<TestResults, 'of'>>) => ({
    code: needTest(project, 'code'),
    tests: needTest(project, 'tests', (link) => countsAsRun(results.of?.(link).result ?? null)),
  })),
);

/** `isMet` says whether a need is met all the way down, and `has` whether anything at all supplies it. */
function statusOf(needs: readonly Need[], isMet: Record<Need, boolean>, has: Record<Need, boolean>): Status {
  if (needs.length > 0 && needs.every((need) => isMet[need])) return 'covered';
  if (isMet.code && has.code) return isMet.tests && has.tests ? 'covered' : 'untested';
  return isMet.tests && has.tests ? 'unimplemented' : 'uncovered';
}

/** A symbol that is tagged twice, in a comment and in its title, counts once. */
const oncePerSymbol = (links: readonly Link[]): Link[] =>
  [...groupBy(links, ({ file, tag }) => `${file.path} ${tag.symbol ?? `@${tag.at}`}`).values()].flatMap((same) =>
    same.slice(0, 1),
  );

function everyTagFor(project: Project, item: Item): Evidence {
  const all = withRefiners(project, item).map((each) => project.evidenceFor(each));
  return {
    implementations: all.flatMap((each) => each.implementations),
    validations: all.flatMap((each) => each.validations),
  };
}

/** The tags that coverage lists for an item. */
export function evidenceOf(project: Project, item: Item): Evidence {
  const { implementations, validations } = everyTagFor(project, item);
  return { implementations: oncePerSymbol(implementations), validations: oncePerSymbol(validations) };
}

export function coverageOf(
  project: Project,
  item: Item,
  shown: ShowPath,
  results: TestResults | undefined,
): RequirementCoverage {
  const evidence = (link: Link): Implementation => ({
    ...placeOfLink(link, shown),
    symbol: symbolOf(link)?.name ?? null,
    ...(link.target && link.target !== item && { via: qualifiedId(link.target) }),
  });
  const { implementations, validations } = everyTagFor(project, item);
  const implementedBy = oncePerSymbol(implementations).map(evidence);
  const validatedBy = oncePerSymbol(validations).map((link): Validation => {
    const { result = null, rivals } = results?.of(link) ?? {};
    const ambiguousWith = rivals?.map(({ file, offset }) => ({
      file: shown(file.path),
      line: file.lines.positionOf(offset).line,
    }));
    return { ...evidence(link), result, ...(ambiguousWith && { ambiguousWith }) };
  });
  const tests = needTestsOf(project)(results ?? NO_RESULTS);
  const mayHaveFailed = validations.some((link) => results?.of(link).mayHaveFailed);
  const isMet = { code: tests.code(item), tests: tests.tests(item) && !mayHaveFailed };
  const has = { code: implementedBy.length > 0, tests: validatedBy.length > 0 };
  const isFailing = validatedBy.some(({ result }) => result === 'failed');
  const status = isFailing ? 'failing' : statusOf(project.needsOf(item), isMet, has);
  return {
    id: item.id,
    scope: item.scope,
    title: item.definition.title,
    ...placeOfItem(item, shown),
    implementedBy,
    validatedBy,
    status,
    suspect:
      hasSuspectLinks(project, item) || [...implementations, ...validations].some((link) => isSuspect(project, link)),
    needs: project.needsOf(item),
    met: (['code', 'tests'] as const).filter((need) => isMet[need] && !(need === 'tests' && isFailing)),
  };
}
