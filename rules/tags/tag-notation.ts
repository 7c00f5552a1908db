import type { Rule } from '../../src/model/rule.js';

export const tagNotation: Rule = {
  name: 'tag-notation',
  description: 'A whole document is cited where one of its elements is expected',
  level: 'warn',
  check({ project, file, document, report }) {
    for (const { tag, target, document: cited } of project.linksIn(file)) {
      if (tag.kind !== 'layer' || target?.kind !== 'document' || tag.implied || tag.tentative) continue;
      if (cited?.layer.citedBy !== 'element' || cited.layer === document?.layer) continue;
      const example = cited.elements.find(({ kind }) => kind === 'element');
      if (!example) continue;
      report({
        at: tag,
        id: tag.id,
        message: `${tag.id} is a whole document. Cite the elements that apply, such as ${example.id}.`,
      });
    }
  },
};
