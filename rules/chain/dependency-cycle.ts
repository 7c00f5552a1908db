import { addTo, groupBy, memoize } from '../../src/model/collections.js';
import { stronglyConnected } from '../../src/model/cycles.js';
import { type Item, type Link, type Project, qualifiedId } from '../../src/model/project.js';
import { refinementsOf } from '../../src/model/refinement.js';
import type { Rule } from '../../src/model/rule.js';

interface Dependency {
  from: Item;
  to: Item;
  link: Link;
}

/** Plain links between two items, and `Traces to:`, may well run both ways. */
const saysWhichIsAbove = ({ formal, field, isParent }: Link['tag']): boolean =>
  field ? isParent === true && !/trace|links/i.test(field.name) : formal !== undefined && formal.relation !== 'linked';

function dependenciesOf(project: Project): Map<Item, Dependency[]> {
  const dependencies = new Map<Item, Dependency[]>();
  for (const file of project.files) {
    if (!file.facts.has?.depends) continue;
    for (const link of project.linksIn(file)) {
      const to = link.tag.kind === 'depends' ? link.target : undefined;
      const owner = to && project.ownerAt(file, link.tag.start);
      // Documents depend on documents, and elements on elements. A document cannot wait for its own part.
      const from = to?.kind === 'document' ? (owner?.document?.item ?? owner) : owner;
      if (to && from && to.parent !== from) addTo(dependencies, from, { from, to, link });
    }
  }
  for (const { upper, lower, link } of refinementsOf(project))
    if (saysWhichIsAbove(link.tag)) addTo(dependencies, lower, { from: lower, to: upper, link });
  return dependencies;
}

/** A shortest way round from a dependency back to its start, within one knot. */
function wayRound(first: Dependency, knot: ReadonlySet<Item>, dependencies: Map<Item, Dependency[]>): Item[] {
  const cameFrom = new Map<Item, Item | undefined>([[first.to, undefined]]);
  for (const item of cameFrom.keys()) {
    for (const { to } of dependencies.get(item) ?? []) if (knot.has(to) && !cameFrom.has(to)) cameFrom.set(to, item);
  }
  const way: Item[] = [];
  for (let item: Item | undefined = first.from; item; item = cameFrom.get(item)) way.push(item);
  return [first.from, ...way.reverse()];
}

/** One cycle for each knot, by the file of its first tag. */
const cyclesOf = memoize((project: Project) => {
  const dependencies = dependenciesOf(project);
  const order = new Map([...dependencies.keys()].map((item, index) => [item, index]));
  const knots = stronglyConnected(
    [...dependencies.keys()],
    (item) => dependencies.get(item)?.map(({ to }) => to) ?? [],
  );
  const cycles = knots.flatMap((members) => {
    const knot = new Set(members);
    const start = members.reduce((a, b) => ((order.get(b) ?? 0) < (order.get(a) ?? 0) ? b : a));
    const first = dependencies.get(start)?.find(({ to }) => knot.has(to));
    return first ? [{ link: first.link, way: wayRound(first, knot, dependencies) }] : [];
  });
  return groupBy(cycles, ({ link }) => link.file);
});

export const dependencyCycle: Rule = {
  name: 'dependency-cycle',
  description: '`@depends` tags, or the links between items, form a cycle',
  level: 'error',
  check({ project, file, report }) {
    for (const { link, way } of cyclesOf(project).get(file) ?? []) {
      const ids = way.map(qualifiedId);
      const shown = ids.length > 9 ? [...ids.slice(0, 6), `${ids.length - 7} more`, ids[0]] : ids;
      report({
        at: link.tag,
        id: link.tag.id,
        message: `These depend on one another: ${shown.join(' → ')}. Remove one of the dependencies.`,
      });
    }
  },
};
