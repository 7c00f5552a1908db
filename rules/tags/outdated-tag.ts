import { replaceWith } from '../../src/model/edits.js';
import { locationOf } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { linksWithStatus } from './standing-links.js';

export const outdatedTag: Rule = {
  name: 'outdated-tag',
  description: 'A tag names another revision than its item has',
  level: 'error',
  fixable: true,
  check(context) {
    for (const { tag, revised } of linksWithStatus(context, 'outdated')) {
      if (!revised) continue;
      const isAhead = (tag.formal?.revision ?? 0) > (revised.definition.declared?.revision ?? 0);
      const advice = isAhead
        ? 'Correct the tag, or raise the revision'
        : 'Check this against its text, then update the tag';
      context.report({
        at: tag,
        id: tag.id,
        message: `${tag.id} is ${isAhead ? 'ahead of' : 'older than'} ${revised.id} (${locationOf(revised)}), so it covers nothing. ${advice}.`,
        isDoubtful: tag.kind === 'depends' || tag.kind === 'related',
        // Only a person can say that the code meets the new text. A tag that is ahead may be right, and the item behind.
        fix: isAhead ? undefined : { ...replaceWith(tag, revised.id, `Write ${revised.id}`), unsafe: true },
      });
    }
  },
};
