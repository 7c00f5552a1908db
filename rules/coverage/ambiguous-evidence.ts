import { memoize } from '../../src/model/collections.js';
import { isInTest, type Item, type Project } from '../../src/model/project.js';

const candidatesIn = memoize((project: Project) => {
  const [code, tests] = [new Set<Item | undefined>(), new Set<Item | undefined>()];
  for (const file of project.files.filter(({ role }) => role.kind === 'source')) {
    for (const link of project.linksIn(file))
      link.candidates?.forEach((item) => (isInTest(link) ? tests : code).add(item));
  }
  return { code, tests };
});

/** A sentence for a coverage finding, where the tag that it asks for may be there already. */
export function ambiguousEvidence(project: Project, item: Item, side: 'code' | 'tests'): string {
  const candidates = candidatesIn(project)[side];
  return candidates.has(item) || candidates.has(item.parent) ? ' Or settle the ambiguous tags that may mean it.' : '';
}
