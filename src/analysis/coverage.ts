import { groupBy } from '../model/collections.js';
import { type Item, type Link, type Need, type Project, qualifiedId, symbolOf } from '../model/project.js';
import type { TestResult, TestResults } from './test-results.js';

export const STATUSES = ['covered', 'untested', 'unimplemented', 'uncovered', 'failing'] as const;
export type Status = (typeof STATUSES)[number];

export interface Place {
  file: string;
  line: number;
}

export interface Implementation extends Place {
  symbol: string | null;
  /** The tag names this parent of the requirement, not the requirement itself. */
  via?: string;
}

export interface Validation extends Implementation {
  result: TestResult | null;
}

export interface RequirementCoverage extends Place {
  id: string;
  scope: string | null;
  title: string;
  implementedBy: Implementation[];
  validatedBy: Validation[];
  status: Status;
}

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

function statusOf(isImplemented: boolean, tests: readonly Validation[], needs: readonly Need[]): Status {
  if (tests.some(({ result }) => result === 'failed')) return 'failing';
  const isTested = tests.some(({ result }) => result === null || result === 'passed');
  if (needs.every((need) => (need === 'code' ? isImplemented : isTested))) return 'covered';
  return isImplemented ? 'untested' : isTested ? 'unimplemented' : 'uncovered';
}

/** A symbol that is tagged twice, in a comment and in its title, counts once. */
const oncePerSymbol = (links: readonly Link[]): Link[] =>
  [...groupBy(links, ({ file, tag }) => `${file.path} ${tag.symbol ?? `@${tag.at}`}`).values()].flatMap((same) =>
    same.slice(0, 1),
  );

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
  const { implementations, validations } = project.evidenceFor(item);
  const implementedBy = oncePerSymbol(implementations).map(evidence);
  const validatedBy = oncePerSymbol(validations).map((link) => ({
    ...evidence(link),
    result: results?.of(link) ?? null,
  }));
  const status = statusOf(implementedBy.length > 0, validatedBy, project.needsOf(item));
  return {
    id: item.id,
    scope: item.scope,
    title: item.definition.title,
    ...placeOfItem(item, shown),
    implementedBy,
    validatedBy,
    status,
  };
}
