import { memoize } from '../../src/model/collections.js';
import { candidatesOf, isInTest, type Item, type Project } from '../../src/model/project.js';

const candidatesIn = memoize((project: Project) => {
  const links = project.files.flatMap((file) => (file.role.kind === 'source' ? project.linksIn(file) : []));
  return { code: candidatesOf(links.filter((link) => !isInTest(link))), tests: candidatesOf(links.filter(isInTest)) };
});

/** A sentence for a coverage finding, where the tag that it asks for may be there already. */
export function ambiguousEvidence(project: Project, item: Item, side: 'code' | 'tests'): string {
  const candidates = candidatesIn(project)[side];
  return candidates.has(item) || candidates.has(item.parent) ? ' Or settle the ambiguous tags that may mean it.' : '';
}
