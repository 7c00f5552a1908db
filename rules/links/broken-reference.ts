import type { Attachment } from '../../src/model/notations.js';
import type { Rule } from '../../src/model/rule.js';
import { shorten } from '../../src/model/words.js';

function faultOf({ path, phrase = '' }: Attachment): string {
  if (path === undefined) return `"${shorten(phrase)}" is no file's name, and is in no file that was read`;
  return phrase === '' ? `${path} does not exist` : `there is no ${path} that holds "${shorten(phrase)}"`;
}

export const brokenReference: Rule = {
  name: 'broken-reference',
  description: 'An item names a file, or a phrase in one, that is not there',
  level: 'error',
  check({ project, file, report }) {
    for (const item of project.itemsIn(file)) {
      if (item.retired || !item.definition.declared?.attachments) continue;
      for (const attachment of project.attachedTo(item).missing)
        report({
          at: attachment,
          id: item.id,
          subject: `${item.id} ${attachment.path ?? attachment.phrase}`,
          message: `${item.id} refers to what is not there: ${faultOf(attachment)}. Correct the reference.`,
          // A phrase may stand in a kind of file that is not read.
          isDoubtful: attachment.path === undefined,
        });
    }
  },
};
