import { replaceWith } from '../../src/model/edits.js';
import { type Link, type Project, qualifiedId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';
import { isWrittenOut, linksWithStatus } from './standing-links.js';

function adviceFor(project: Project, link: Link, nearest: string | undefined): string {
  const elsewhere = link.scope === undefined ? [] : project.lookUp(link.tag.id).map(qualifiedId);
  if (elsewhere.length > 0 && elsewhere.length <= 2) return `Did you mean ${listOf(elsewhere, 2, 'or')}?`;
  return nearest ? `Did you mean ${nearest}?` : 'Define it, or correct the tag.';
}

export const unknownId: Rule = {
  name: 'unknown-id',
  description: 'A tag names an ID that is not defined',
  level: 'error',
  codes: ['XDOC-001'],
  fixable: true,
  check(context) {
    for (const link of linksWithStatus(context, 'unknown-id')) {
      const { tag } = link;
      const place = link.document?.id ?? link.scope;
      const nearest = tag.implied ? undefined : context.project.nearestTo(link)?.id;
      const subject = tag.implied ? `This range includes ${tag.id}, which` : tag.id;
      context.report({
        at: tag,
        id: tag.id,
        message: `${subject} is not defined${place ? ` in ${place}` : ''}. ${adviceFor(context.project, link, nearest)}`,
        fix:
          nearest && isWrittenOut(link)
            ? { ...replaceWith(tag, nearest, `Did you mean ${nearest}?`), unsafe: true }
            : undefined,
      });
    }
  },
};
