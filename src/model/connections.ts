// The pairs of items that a link joins, before it is known which of the two is the upper.
import { groupBy, memoize } from './collections.js';
import type { Connection } from './series.js';
import type { Item, Link, Project, ProjectFile } from './project.js';

type Joined = Connection<Item, Link>;

const fromEach = (subjects: readonly Item[], link: Link, label: string | undefined): Joined[] =>
  subjects.flatMap((from) => (link.target ? { from, to: link.target, link, label } : []));

/** A row that defines nothing says that all of its items belong together. Its first column is what it is about. */
function inMatrixRow(restated: Item | undefined, links: readonly Link[]): Joined[] {
  const columns = [...groupBy(links, ({ tag }) => tag.at).values()];
  const itemsOf = (column: readonly Link[] = []): Item[] => column.flatMap(({ target }) => target ?? []);
  const subjects = restated ? [restated] : itemsOf(columns.shift());
  return columns.flatMap((column, index) => {
    const earlier = itemsOf(columns.slice(0, index).flat());
    return column.flatMap((link) => [
      ...fromEach(subjects, link, link.tag.field?.name),
      ...fromEach(earlier, link, undefined),
    ]);
  });
}

function connectionsIn(project: Project, file: ProjectFile): Joined[] {
  const links = project.linksIn(file).filter(({ tag }) => tag.field ?? tag.formal?.relation);
  const restated = memoize(
    (each: ProjectFile) => new Map(project.restatementsIn(each).map(({ tag, target }) => [tag.start, target])),
  );
  return [...groupBy(links, ({ tag }) => tag.field?.row)].flatMap(([row, inRow]) => {
    if (row !== undefined && project.ownerAt(file, row)?.definition.start !== row)
      return inMatrixRow(restated(file).get(row), inRow).map((each) =>
        each.link.tag.field?.inMatrix ? each : { ...each, isCasual: true },
      );
    return inRow.flatMap((link) => {
      const owner = project.ownerAt(file, row ?? link.tag.start);
      return fromEach(owner ? [owner] : [], link, link.tag.field?.name);
    });
  });
}

export const connectionsOf = memoize((project: Project): Joined[] =>
  project.files
    .filter(({ facts: { has, definitions } }) => has?.field ?? (has?.formal && definitions.length > 0))
    .flatMap((file) => connectionsIn(project, file)),
);
