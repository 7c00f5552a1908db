import { groupBy } from '../../src/model/collections.js';
import type { Rule } from '../../src/model/rule.js';
import { count } from '../../src/model/words.js';
import { linksWithStatus } from './standing-links.js';

export const unknownScope: Rule = {
  name: 'unknown-scope',
  description: 'A `Feature:` comment that tags depend on names no spec',
  level: 'warn',
  check(context) {
    for (const [name, links] of groupBy(linksWithStatus(context, 'unknown-scope'), ({ marker }) => marker?.name)) {
      const marker = links[0]?.marker;
      if (!marker || name === undefined) continue;
      const names = context.project.scopes.flatMap((scope) => [scope, scope.replace(/^\d+-/, '')]);
      const near = context.project.closest(name, names);
      const advice = near ? `Did you mean "${near}"?` : "Use the name of the spec's folder.";
      context.report({
        at: marker,
        subject: name,
        faults: links.map(({ tag }) => `${name} ${tag.id}`),
        message: `No spec is named "${name}", which leaves ${count(links.length, 'tag')} covering nothing. ${advice}`,
      });
    }
  },
};
