// From a place in a file to the items that it names, and from an item to the places that name it.
import { coverageOf, evidenceOf, stateOf } from '../analysis/coverage.js';
import { unique } from '../model/collections.js';
import { type Item, type Link, type Project, type ProjectFile, symbolOf } from '../model/project.js';
import { type Span, textOf } from '../model/text.js';
import {
  type EvidenceView,
  type ItemCoverage,
  type ItemDetail,
  type Location,
  locationIn,
  type Occurrence,
  rangeOf,
  viewOf,
} from './views.js';

export interface Named {
  span: Span;
  items: Item[];
}

const namingIn = (project: Project, file: ProjectFile): Link[] => [
  ...project.linksIn(file),
  ...project.mentionsIn(file),
  ...project.restatementsIn(file),
];

const meantBy = ({ target, revised, candidates }: Link): readonly Item[] =>
  target ? [target] : revised ? [revised] : (candidates ?? []);

/** A cursor just after an ID is still on it. */
export function namedAt(project: Project, file: ProjectFile, offset: number): Named | undefined {
  const holds = ({ start, end }: Span): boolean => start < end && start <= offset && offset <= end;
  const links = namingIn(project, file).filter((link) => holds(link.tag) && meantBy(link).length > 0);
  const written = links.find(({ tag }) => !tag.implied);
  if (written) return { span: written.tag, items: [...meantBy(written)] };
  if (links[0]) return { span: links[0].tag, items: unique(links.flatMap(meantBy)) };
  const item = project.itemsIn(file).findLast(({ definition }) => holds(definition));
  return item && { span: item.definition, items: [item] };
}

const evidenceView = (link: Link): EvidenceView => ({
  ...locationIn(link.file, link.tag),
  symbol: symbolOf(link)?.name,
});

export function coverageView(project: Project, item: Item): ItemCoverage {
  const { implementations, validations } = evidenceOf(project, item);
  return {
    ...viewOf(item),
    status: item.isRequirement ? stateOf(coverageOf(project, item, String, undefined)) : undefined,
    code: implementations.map(evidenceView),
    tests: validations.map(evidenceView),
  };
}

function detailOf(project: Project, item: Item): ItemDetail {
  const { from, to } = item.definition;
  return { ...coverageView(project, item), text: item.file.text.slice(from, to).trim() };
}

export const occurrenceOf = (project: Project, file: ProjectFile, { span, items }: Named): Occurrence => ({
  range: rangeOf(file, span),
  written: textOf(file.text, span),
  items: items.map((item) => detailOf(project, item)),
});

/** Tags, mentions and restatements, in path order. */
export function referencesTo(project: Project, items: readonly Item[]): Location[] {
  const isMeant = (link: Link): boolean =>
    link.status !== 'ambiguous' && meantBy(link).some((each) => items.includes(each));
  return project.files.flatMap((file) => {
    const tags = new Map(
      namingIn(project, file)
        .filter(isMeant)
        .map(({ tag }) => [tag.start, tag]),
    );
    return [...tags.values()].map((tag) => locationIn(file, tag));
  });
}
