import { groupBy } from '../model/collections.js';
import { isSuspect } from '../model/drift.js';
import type { Fields } from '../model/fields.js';
import type { Need } from '../model/notations.js';
import { type Evidence, type Item, type Link, type Project, qualifiedId, symbolOf } from '../model/project.js';
import { manualCheckOf } from '../model/verification.js';
import { shorten } from '../model/words.js';
import type { TestResult, TestResults } from './results/test-results.js';
import { EVERY_ITEM } from './selection.js';
import { type Status, verdictOn } from './status.js';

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
  fields: Fields;
  /** A person verifies it, in this way, and this is the record of that. */
  verifiedBy?: { method: string; evidence: string | null };
  /** Its code, or its tests, are tagged only with the whole document that it stands in. */
  byWholeDocument?: true;
}

type Verdict = Pick<RequirementCoverage, 'status' | 'suspect'>;

/** Code and tests that were written for another text prove nothing. */
export const isCovered = ({ status, suspect }: Verdict): boolean => status === 'covered' && !suspect;

/** The status in words. */
export function stateOf({ status, suspect }: Verdict): string {
  if (!suspect) return status;
  return status === 'covered' ? 'suspect' : `${status}, suspect`;
}

/** The same, with what it rests on where that is not a tag of its own. */
export function stateWithBasis(row: Verdict & Pick<RequirementCoverage, 'verifiedBy' | 'byWholeDocument'>): string {
  if (row.verifiedBy) return `${stateOf(row)} (${shorten(row.verifiedBy.method, 24)})`;
  return row.byWholeDocument ? `${stateOf(row)} (whole document)` : stateOf(row);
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

/** A symbol that is tagged twice, in a comment and in its title, counts once. */
const oncePerSymbol = (links: readonly Link[]): Link[] =>
  [...groupBy(links, ({ file, tag }) => `${file.path} ${tag.symbol ?? `@${tag.at}`}`).values()].flatMap((same) =>
    same.slice(0, 1),
  );

const isByDocument = (item: Item, links: readonly Link[]): boolean =>
  links.length > 0 &&
  links.every(({ target }) => target !== item && target?.kind === 'document' && target === item.parent);

/** The tags that coverage lists for an item. */
export function evidenceOf(project: Project, item: Item): Evidence {
  const { implementations, validations } = verdictOn(project, item, undefined, EVERY_ITEM).evidence;
  return { implementations: oncePerSymbol(implementations), validations: oncePerSymbol(validations) };
}

export function coverageOf(
  project: Project,
  item: Item,
  shown: ShowPath,
  results: TestResults | undefined,
  selection = EVERY_ITEM,
): RequirementCoverage {
  const evidence = (link: Link): Implementation => ({
    ...placeOfLink(link, shown),
    symbol: symbolOf(link)?.name ?? null,
    ...(link.target && link.target !== item && { via: qualifiedId(link.target) }),
  });
  const { status, met, evidence: tags } = verdictOn(project, item, results, selection);
  const { implementations, validations } = tags;
  const implementedBy = oncePerSymbol(implementations).map(evidence);
  const validatedBy = oncePerSymbol(validations).map((link): Validation => {
    const { result = null, rivals } = results?.of(link) ?? {};
    const ambiguousWith = rivals?.map(({ file, offset }) => ({
      file: shown(file.path),
      line: file.lines.positionOf(offset).line,
    }));
    return { ...evidence(link), result, ...(ambiguousWith && { ambiguousWith }) };
  });
  const check = manualCheckOf(project, item);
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
    met,
    fields: project.fieldsOf(item),
    ...(check && { verifiedBy: { method: check.method, evidence: check.evidence ?? null } }),
    ...([implementations, validations].some((links) => isByDocument(item, links)) && { byWholeDocument: true }),
  };
}
