import { existingTarget } from '../../src/model/hyperlinks.js';
import { nameOf } from '../../src/model/paths.js';
import type { Rule } from '../../src/model/rule.js';
import { lacksAnchor, slugOf } from './anchors.js';
import { destinationsIn } from './targets.js';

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
      if (style === 'absolute' || anchor === '') continue;
      const target = existingTarget(project.surroundings, path) ?? '';
      if (!lacksAnchor(project, target, anchor)) continue;
      const anchors = project.surroundings.outlineOf(target)?.anchors ?? [];
      const near = anchors.length > MOST_TO_COMPARE ? undefined : project.closest(slugOf(anchor), anchors);
      const where = target === file.path ? 'This file' : nameOf(target);
      report({
        at: link,
        subject: `${nameOf(target)}#${anchor}`,
        message: `${where} has no heading, anchor or ID "#${anchor}". ${near ? `Did you mean #${near}?` : 'Correct the link.'}`,
      });
    }
  },
};
