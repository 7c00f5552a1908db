import type { Rule } from '../../src/model/rule.js';
import { linksWithStatus } from './standing-links.js';

export const unknownDocument: Rule = {
  name: 'unknown-document',
  description: 'A tag points into a document that does not exist',
  level: 'error',
  codes: ['XDOC-003'],
  check(context) {
    for (const { tag } of linksWithStatus(context, 'unknown-document')) {
      const name = tag.id.toUpperCase().replace(/^(\w+)[.-](\d+).*/, '$1-$2');
      const subject = name === tag.id.toUpperCase() ? 'There is' : `${tag.id} would be in ${name}, but there is`;
      context.report({ at: tag, id: tag.id, message: `${subject} no document ${name}. Add it, or correct the tag.` });
    }
  },
};
