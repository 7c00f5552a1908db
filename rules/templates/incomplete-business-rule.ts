import { familyOf, fieldsOf, isErrorField, isRemarkField } from '../../src/conventions/business-rules/fields.js';
import type { Item, Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';

function lacks(item: Item): string[] {
  const fields = fieldsOf(item).filter(({ value, lines }) => value !== '' || lines.length > 0);
  if (familyOf(item) === 'F') return fields.some(({ name }) => name === 'formula') ? [] : ['a "Formula:" line'];
  // A rule that transforms a value refuses nothing, so it has no error to give.
  const refuses = !fields.some(({ name }) => name === 'transform' || name === 'template');
  return [
    ...(fields.some((field) => !isErrorField(field) && !isRemarkField(field))
      ? []
      : ['a precise specification, such as a "Format:" or "Minimum:" line']),
    ...(fields.some(isErrorField) || !refuses ? [] : ['an "Error:" message']),
  ];
}

const undefinedDependencies = (project: Project, item: Item): string[] =>
  fieldsOf(item)
    .filter(({ name }) => name === 'dependencies')
    .flatMap(({ value, lines }) => [value, ...lines].join(' ').match(/\b(?:BR|C|F)-\d+\b/g) ?? [])
    .filter((id) => project.lookUp(id).length === 0);

export const incompleteBusinessRule: Rule = {
  name: 'incomplete-business-rule',
  description: 'A business rule has no precise specification or error message, or a formula has no formula',
  level: 'off',
  levelInAll: 'warn',
  check({ project, file, report }) {
    for (const item of project.itemsIn(file)) {
      const isJudged =
        item.definition.perParent && item.isRequirement && familyOf(item) !== 'C' && item.definition.form !== 'listing';
      const missing = isJudged ? lacks(item) : [];
      for (const id of isJudged ? undefinedDependencies(project, item) : [])
        report({
          at: item.definition,
          id: item.id,
          subject: `${item.id} ${id}`,
          message: `${item.id} depends on ${id}, which is not defined. Define it, or correct the line.`,
        });
      if (missing.length > 0)
        report({
          at: item.definition,
          id: item.id,
          message: `${item.id} cannot be tested as it stands. Give it ${missing.join(', and ')}.`,
        });
    }
  },
};
