import { MODAL_VERB } from '../conventions/keywords.js';
import type { Item } from '../model/project.js';

const obliges = ({ file, definition }: Item): boolean =>
  MODAL_VERB.test(file.text.slice(definition.from, definition.to));

/** Whether a second place that gives an ID is a second definition, and not a summary or a restatement of the first. */
export function isRedefinition(later: Item, earlier: Item): boolean {
  const [first, second] = [earlier.definition, later.definition];
  const sameFile = later.file === earlier.file;
  if (!sameFile && (!later.document || later.document !== earlier.document)) return true;
  if (sameFile && first.from <= second.start && second.start < first.to && second.from !== first.from) return false;

  if (second.form === 'declaration') {
    // A contract's Markdown and YAML describe the same elements.
    const [a, b] = [later.file.role, earlier.file.role];
    return a.kind === 'document' && b.kind === 'document' && a.format === b.format;
  }
  if (later.document || first.form !== 'statement') return false;
  // Two statements in one file: both are meant when they share a section, or both oblige.
  const between = later.file.text.slice(first.from, second.from);
  return !/^#{1,6} /m.test(between) || (obliges(earlier) && obliges(later));
}
