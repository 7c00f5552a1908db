// Code goes on citing the IDs of a plan or a change after its documents are archived or deleted. Few would mend that.
import { conventionsWith } from '../../src/conventions/index.js';
import { freeFamilyOf } from '../../src/formats/ids/free-shape.js';
import { groupBy, memoize, unique } from '../../src/model/collections.js';
import { seriesOfKey } from '../../src/model/id-lists.js';
import type { Item, Link, Project } from '../../src/model/project.js';

/** Searching the skipped folders takes time, so it is left out where no convention in use keeps a history. */
function isInHistory(project: Project, id: string): boolean {
  const keeping = conventionsWith('keepsHistory').filter(({ name }) => project.uses(name));
  const home = keeping.length > 0 ? project.surroundings.skippedHomeOf(id) : undefined;
  return home !== undefined && keeping.some((convention) => convention.keepsHistory(home));
}

const isOldPlan = (path: string | undefined): boolean => path !== undefined && !/spec|requirement|prd|srs/i.test(path);

const isInNamedSource = ({ file }: Item): boolean => file.facts.standing === 'requirements';

/** Where a convention says which files hold the requirements, a family that is in none of them is of the work. */
function familiesOfWork(project: Project): string[] {
  const hasSource = project.items.some(
    ({ obliges, file: { role } }) => obliges && role.kind === 'document' && role.mustDefine,
  );
  return project.families.flatMap(({ name, learned, items }) =>
    hasSource && learned && !items.some(isInNamedSource) ? [name] : [],
  );
}

const pastIdsOf = memoize((project: Project): Set<string> => {
  const { surroundings, families } = project;
  const links = project.files.flatMap((file) => project.linksIn(file));
  const unknown = unique(links.filter(({ status }) => status === 'unknown-id').map(({ tag }) => tag.id));
  const ofWork = new Set(familiesOfWork(project));
  const liveSeries = new Set(project.items.map(({ id }) => seriesOfKey(id)));
  const past = [...groupBy(unknown, freeFamilyOf)].flatMap(([name, ids]) => {
    if (ofWork.has(name)) return ids;
    const family = families.find((each) => each.name === name);
    const inOldPlans = family?.learned ? ids.filter((id) => isOldPlan(surroundings.skippedHomeOf(id))) : [];
    if (family && inOldPlans.length > family.items.length) return ids;
    const inHistory = new Set(ids.filter((id) => isInHistory(project, id)));
    if (inHistory.size === 0) return [];
    // Where changes are seen to give out IDs, a whole series that no spec has is a change's too.
    const lost = [...groupBy(ids, seriesOfKey)].filter(([series, { length }]) => length > 1 && !liveSeries.has(series));
    return [...inHistory, ...lost.flatMap(([, members]) => members)];
  });
  return new Set(past);
});

export const citesPastWork = (project: Project, { tag, document }: Link): boolean =>
  document === undefined && tag.layer === undefined && tag.formal === undefined && pastIdsOf(project).has(tag.id);
