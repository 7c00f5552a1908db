import { memoize } from '../../src/model/collections.js';
import type { Outline } from '../../src/model/outline.js';
import { nameOf } from '../../src/model/paths.js';
import type { ProjectFile } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { destinationsIn, existingTarget } from './targets.js';

const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const anchorsOf = memoize((outline: Outline) => new Set(outline.anchors));
const idsOf = memoize((file: ProjectFile) => new Set(file.facts.definitions.map(({ id }) => bare(id))));

/** Suggesting costs a comparison with every heading, so a file with very many gets none. */
const MOST_TO_COMPARE = 300;

export const brokenAnchor: Rule = {
  name: 'broken-anchor',
  description: "A link's file has no such heading, anchor or ID",
  level: 'warn',
  hyperlinks: true,
  diagrams: true,
  check(context) {
    const { project, file, report } = context;
    for (const { link, path, style, anchor } of destinationsIn(context)) {
      if (style === 'absolute' || /^(?:|top|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?)$/.test(anchor)) continue;
      const target = existingTarget(project.surroundings, path) ?? '';
      const outline = /\.(?:mdx?|markdown)$/i.test(target) ? project.surroundings.outlineOf(target) : undefined;
      const read = project.fileAt(target);
      const slug = anchor.toLowerCase().replace(/^user-content-/, '');
      if (!outline || read?.facts.unread || anchorsOf(outline).has(slug) || (read && idsOf(read).has(bare(anchor))))
        continue;
      const near = outline.anchors.length > MOST_TO_COMPARE ? undefined : project.closest(slug, outline.anchors);
      const where = target === file.path ? 'This file' : nameOf(target);
      report({
        at: link,
        subject: `${nameOf(target)}#${anchor}`,
        message: `${where} has no heading, anchor or ID "#${anchor}". ${near ? `Did you mean #${near}?` : 'Correct the link.'}`,
      });
    }
  },
};
