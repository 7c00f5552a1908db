// Whether an item is covered: by code and tests, and by the series that it needs below it.
import { memoize, unique } from '../model/collections.js';
import { isDue, lowersOf, needsBelow } from '../model/levels.js';
import { carries, type Counting, needTest, withRefiners } from '../model/needs.js';
import type { Need } from '../model/notations.js';
import type { Evidence, Item, Project } from '../model/project.js';
import { isProven, manualCheckOf } from '../model/verification.js';
import type { TestResults } from './results/test-results.js';
import type { Selection } from './selection.js';

export const STATUSES = ['covered', 'untested', 'unimplemented', 'uncovered', 'failing', 'unrefined'] as const;
export type Status = (typeof STATUSES)[number];

export interface Verdict {
  status: Status;
  /** Which of code and tests it has, all the way down. */
  met: Need[];
  /** Its own tags, and those on all that refine it. */
  evidence: Evidence;
}

/** `isMet` says whether a need is met all the way down, and `has` whether anything at all supplies it. */
function statusOfSides(needs: readonly Need[], isMet: Record<Need, boolean>, has: Record<Need, boolean>): Status {
  if (needs.length > 0 && needs.every((need) => isMet[need])) return 'covered';
  if (isMet.code && has.code) return isMet.tests && has.tests ? 'covered' : 'untested';
  return isMet.tests && has.tests ? 'unimplemented' : 'uncovered';
}

/** What several items lack together. */
function worstOf(statuses: readonly Status[]): Status {
  const [first = 'covered', ...others] = unique(statuses).filter((status) => status !== 'covered');
  return statuses.includes('failing') ? 'failing' : others.length > 0 ? 'uncovered' : first;
}

class Judge {
  readonly #project: Project;
  readonly #results: TestResults | undefined;
  readonly #counts: Counting;
  readonly #isMet: Record<Need, (item: Item) => boolean>;

  constructor(project: Project, results: TestResults | undefined, selection: Selection) {
    this.#project = project;
    this.#results = results;
    this.#counts = { link: () => true, item: selection.admits };
    const hasPassed: Counting['link'] = (link) => (results?.of(link).result ?? 'passed') === 'passed';
    this.#isMet = {
      code: needTest(project, 'code', this.#counts),
      tests: needTest(project, 'tests', { ...this.#counts, link: hasPassed }),
    };
  }

  readonly verdictOn = memoize((item: Item): Verdict => {
    const evidence = this.#evidenceFor(item);
    const outcomes = evidence.validations.flatMap((link) => this.#results?.of(link) ?? []);
    const isFailing = outcomes.some(({ result }) => result === 'failed');
    const isMet = {
      code: this.#isMet.code(item),
      tests: this.#isMet.tests(item) && !isFailing && !outcomes.some(({ mayHaveFailed }) => mayHaveFailed),
    };
    const met = (['code', 'tests'] as const).filter((need) => isMet[need]);
    return { status: isFailing ? 'failing' : this.#statusOf(item, isMet, evidence), met, evidence };
  });

  #statusOf(item: Item, isMet: Record<Need, boolean>, { implementations, validations }: Evidence): Status {
    const has = {
      code: implementations.length > 0,
      tests: validations.length > 0 || isProven(manualCheckOf(this.#project, item)),
    };
    const needs = this.#project.needsOf(item);
    const own = statusOfSides(needs, isMet, has);
    const below = item.isRequirement ? this.#statusBelow(item) : undefined;
    if (below === undefined || (needs.length > 0 && own !== 'covered')) return own;
    return below === 'unrefined' && !has.code && !has.tests ? 'uncovered' : below;
  }

  /** Nothing, for an item that the config asks no other series of. */
  #statusBelow(item: Item): Status | undefined {
    const stated = needsBelow(this.#project, item).filter(({ isStated }) => isStated);
    if (stated.length === 0) return undefined;
    const statuses = stated.flatMap(({ names }): Status[] => {
      const lowers = lowersOf(this.#project, item, names).filter((lower) => isDue(lower) && this.#counts.item(lower));
      if (lowers.length === 0) return ['unrefined'];
      return lowers.flatMap((lower) =>
        lower.isRequirement ? this.verdictOn(lower).status : (this.#statusBelow(lower) ?? []),
      );
    });
    return worstOf(statuses);
  }

  #evidenceFor(item: Item): Evidence {
    const project = this.#project;
    const all = withRefiners(project, item, this.#counts);
    // A tag on a design note says nothing of what that is linked to, nor does code that names a test case.
    const counting = (need: Need): Evidence[] =>
      all
        .filter(
          (each) =>
            each === item ||
            carries(project, each, need) ||
            ((each.isBinding || each.document) && !project.levels.isTestCase(each)),
        )
        .map((each) => project.evidenceFor(each));
    return {
      implementations: counting('code').flatMap(({ implementations }) => implementations),
      validations: counting('tests').flatMap(({ validations }) => validations),
    };
  }
}

const NO_RESULTS = {};
const judges = memoize((project: Project) =>
  memoize((selection: Selection) =>
    memoize(
      (results: object) => new Judge(project, results === NO_RESULTS ? undefined : (results as TestResults), selection),
    ),
  ),
);

export const verdictOn = (
  project: Project,
  item: Item,
  results: TestResults | undefined,
  selection: Selection,
): Verdict => judges(project)(selection)(results ?? NO_RESULTS).verdictOn(item);
