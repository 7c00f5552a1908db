// Many unknown IDs with one cause: their definitions are somewhere else, or in a form that is not read.
import { groupBy, memoize, unique } from '../../src/model/collections.js';
import { isBareNumber, seriesOfKey } from '../../src/model/id-lists.js';
import { isInTest, type Link, type Project } from '../../src/model/project.js';

/** From this many IDs, a kind of ID that nothing defines is a scheme of its own, and no slip. */
const OWN_SCHEME = 3;
/** From this many IDs, a document that names most of them, or the tests that they label, are likely their home. */
const MANY = 10;

/** `A-9.9` for `API-2.4`, after the family. */
const patternOf = (id: string): string => seriesOfKey(id.toUpperCase()).replace(/(?<=[-_.])\p{Lu}+/gu, 'A');

const familyOf = (id: string): string => /^\p{Lu}+(?:\d+\p{Lu}+)*/u.exec(id)?.[0] ?? '';

/** `test('UT-7: sorts by name')`: the number of a test case, which the test itself may be the home of. */
const labelsTest = (link: Link): boolean => link.tag.bare === true && isInTest(link);

function documentNaming(project: Project, ids: readonly string[]): string | undefined {
  if (ids.length < MANY) return undefined;
  const sample = ids.slice(0, MANY * 2);
  return project.files.find(
    ({ facts, text }) =>
      facts.standing?.endsWith('requirements') && sample.filter((id) => text.includes(id)).length > sample.length / 2,
  )?.path;
}

const definedPatterns = memoize(({ items }: Project) => new Set(items.map(({ id }) => patternOf(id))));

/** For each unknown ID that is one of many like it, with none defined, what to tell the user. */
export const adviceOnSeries = memoize((project: Project): Map<Link, string> => {
  const learned = new Set(project.families.filter((family) => family.learned).map(({ name }) => name));
  const unknown = project
    .unresolvedLinks()
    .filter(
      ({ status, document, tag }) => status === 'unknown-id' && !document && !tag.formal && !isBareNumber(tag.id),
    );
  const advice = new Map<Link, string>();
  for (const [pattern, links] of groupBy(unknown, ({ tag }) => patternOf(tag.id))) {
    const ids = unique(links.map(({ tag }) => tag.id));
    if (ids.length < OWN_SCHEME || definedPatterns(project).has(pattern)) continue;
    const home = documentNaming(project, ids);
    if (home === undefined && !learned.has(familyOf(ids[0] ?? ''))) continue;
    const cause = home
      ? `${home} names them, but in no form that is read as a definition`
      : 'no document that was read defines one';
    for (const link of links) advice.set(link, `It is one of ${ids.length} such IDs, and ${cause}.`);
  }
  const ofLearned = unknown.filter(({ tag }) => learned.has(familyOf(tag.id)));
  for (const links of groupBy(ofLearned, ({ tag }) => familyOf(tag.id)).values()) {
    const ids = unique(links.map(({ tag }) => tag.id));
    if (ids.length < MANY || !links.every(labelsTest)) continue;
    for (const link of links) advice.set(link, `It is one of ${ids.length} such IDs that only the tests give out.`);
  }
  return advice;
});
