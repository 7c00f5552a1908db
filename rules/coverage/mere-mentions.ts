import { memoize } from '../../src/model/collections.js';
import { isInTest, type Item, type Link, locationOf, type Project } from '../../src/model/project.js';
import type { Need } from '../../src/model/notations.js';

const firstMentionsIn = memoize((project: Project) => {
  const first = { code: new Map<Item | undefined, Link>(), tests: new Map<Item | undefined, Link>() };
  for (const file of project.files.filter(({ role, facts }) => role.kind === 'source' && facts.has?.mention)) {
    for (const link of project.mentionsIn(file)) {
      const side = first[isInTest(link) ? 'tests' : 'code'];
      if (!link.tag.pending && !link.tag.inProse && !side.has(link.target)) side.set(link.target, link);
    }
  }
  return first;
});

/** A sentence for a coverage finding, where a comment names the requirement and does not count. */
export function mereMention(project: Project, item: Item, need: Need): string {
  const link = firstMentionsIn(project)[need].get(item);
  return link ? ` ${locationOf({ file: link.file, definition: link.tag })} only mentions it.` : '';
}
