import { MODAL_VERB } from '../../src/formats/words.js';
import { isBareNumber } from '../../src/model/id-lists.js';
import { isMarkdown, type Item } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { firstFew } from './first-few.js';
import { titleSpan } from './sections.js';

const ADVICE = 'Say how binding it is, with SHALL, SHOULD or MAY.';

export const modalLanguage: Rule = {
  name: 'modal-language',
  description: 'A requirement does not say SHALL, SHOULD or MAY',
  level: 'warn',
  template: true,
  check({ project, file, document, report }) {
    if (!isMarkdown(file) || (document && !document.layer.requirements)) return;
    if (document && !document.files.some(({ text }) => MODAL_VERB.test(text))) {
      if (file === document.main)
        report({
          at: titleSpan(file),
          id: document.id,
          message: `${document.id} obliges nobody to anything. ${ADVICE}`,
        });
      return;
    }
    // A row or list item in a layered document is a capability under the document's own statement.
    const standsAlone = ({ id, kind, definition }: Item): boolean =>
      document
        ? kind === 'element' && definition.form === 'declaration'
        : kind === 'key' && !definition.perParent && !isBareNumber(id) && definition.form !== 'listing';
    const silent = project
      .itemsIn(file)
      .filter(
        (item) =>
          item.isRequirement &&
          standsAlone(item) &&
          !MODAL_VERB.test(file.text.slice(item.definition.from, item.definition.to)),
      );
    firstFew(
      silent.map(({ id, definition }) => ({
        at: definition,
        id,
        message: `${id} obliges nobody to anything. ${ADVICE}`,
      })),
    ).forEach(report);
  },
};
