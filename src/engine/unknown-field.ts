// A field that no item has is a slip, and would select nothing in silence.
import { unique } from '../model/collections.js';
import { valueOfField } from '../model/fields.js';
import type { Item, Project } from '../model/project.js';
import { listOf } from '../model/words.js';
import { didYouMean } from '../support/spelling.js';

/** Says which of some names is no field of any of the items, if one is not. */
export function unknownField(project: Project, items: readonly Item[], names: readonly string[]): string | undefined {
  const name = names.find((each) => items.every((item) => valueOfField(project.fieldsOf(item), each) === undefined));
  if (name === undefined) return undefined;
  const known = unique(items.flatMap((item) => Object.keys(project.fieldsOf(item))));
  const choices = known.length > 0 ? ` There are: ${listOf(known, 12)}.` : '';
  return `no item has a field "${name}".${didYouMean(name, known) || choices}`;
}
