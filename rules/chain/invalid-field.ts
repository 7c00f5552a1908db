import { entriesOfValue, isOneOfValues, valueOfField } from '../../src/model/fields.js';
import { isDue } from '../../src/model/levels.js';
import { type Item, localId, type Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf, shorten } from '../../src/model/words.js';

/** A part has the fields of its whole, where any fault in them is reported. */
function isInherited(project: Project, { parent, series }: Item, name: string, value: string | undefined): boolean {
  const isPart = parent !== undefined && parent.kind !== 'document' && parent.series === series;
  return isPart && valueOfField(project.fieldsOf(parent), name) === value;
}

function faultOf(project: Project, item: Item, name: string, allowed: readonly string[]): string | undefined {
  const value = valueOfField(project.fieldsOf(item), name);
  if (isInherited(project, item, name, value)) return undefined;
  if (value === undefined) return isDue(item) && !allowed.includes('') ? `has no ${name}` : undefined;
  const isAllowed =
    isOneOfValues(value, allowed) || entriesOfValue(value).every((each) => isOneOfValues(each, allowed));
  return isAllowed ? undefined : `has "${shorten(value, 40)}" as its ${name}`;
}

export const invalidField: Rule = {
  name: 'invalid-field',
  description: 'An item lacks a field of its series, or has a value that is not allowed',
  level: 'info',
  levelInAll: 'warn',
  check({ project, file, report }) {
    for (const item of project.itemsIn(file)) {
      const isHeading =
        item.definition.headsGroup ?? (item.kind === 'document' && item.document && !item.isRequirement);
      if (!item.series.fields || item.retired || isHeading) continue;
      for (const [name, allowed] of Object.entries(item.series.fields)) {
        const fault = faultOf(project, item, name, allowed);
        if (fault === undefined) continue;
        const message = `${localId(item)} ${fault}. Write ${listOf(allowed.filter(Boolean), 8, 'or')}.`;
        report({ at: item.definition, id: item.id, subject: `${localId(item)} ${name}`, message, isAsked: true });
      }
    }
  },
};
