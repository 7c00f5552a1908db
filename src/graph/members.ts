// Enters the elements of a layered document, and its malformed and legacy IDs.
import type { DefinitionForm } from '../model/facts.js';
import type { Item } from '../model/project.js';
import type { Repeat } from './duplicates.js';
import type { NamespaceIndex } from './item-index.js';

const FORMS: readonly DefinitionForm[] = ['declaration', 'statement', 'listing'];

/** Firm definitions go first, so that a summary above a heading does not take its place. Returns those that stand. */
export function enterMembers(members: readonly Item[], index: NamespaceIndex, repeats: Repeat[]): Item[] {
  const entered: Item[] = [];
  for (const form of FORMS) {
    for (const item of members) {
      if (item.definition.form !== form) continue;
      const isElement = item.kind === 'element';
      const earlier = isElement
        ? index.element(item.key)
        : index.keyed(item.key).find(({ document }) => document === item.document);
      if (earlier) {
        if (form !== 'listing') repeats.push({ item, earlier });
        continue;
      }
      entered.push(item);
      if (isElement) index.elements.add(item);
      else index.addKeyed(item);
    }
  }
  return entered;
}
