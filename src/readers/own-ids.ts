// Which IDs a file may define.
import { documentKey, isLegacyId, isPlaceholderId, KEYED_FAMILIES, RULE_FAMILIES } from '../conventions/ids.js';
import type { Conventions } from '../model/conventions.js';
import type { DefinitionKind, DocumentName } from '../model/facts.js';

export interface Owner {
  conventions: Conventions;
  /** The document that the file is part of. */
  name: DocumentName | undefined;
  /** The layer of its name or, failing that, its folder. */
  layer: string | undefined;
}

/** `foreign` is an element of the file's own layer with another document's number. */
export function definableKind(id: string, { conventions, name, layer }: Owner): DefinitionKind | 'foreign' | undefined {
  const shape = conventions.ids.shapeOf(id);
  if (!shape || isPlaceholderId(id)) return undefined;
  if (shape.kind === 'custom') {
    const ofLayer = conventions.layered.layers.some((each) => each.name === shape.family);
    return ofLayer ? (shape.family === layer ? 'element' : undefined) : 'key';
  }
  if (!id.startsWith(shape.family)) return undefined;
  if (shape.kind === 'dashed') {
    if (RULE_FAMILIES.includes(shape.family)) return /^\w+-(?:[A-Z]+-)*\d/.test(id) ? 'rule' : undefined;
    if (KEYED_FAMILIES.includes(shape.family)) return /\d/.test(id) || id === shape.key ? 'key' : undefined;
    return name && isLegacyId(id) ? 'key' : undefined;
  }
  if (shape.family !== name?.layer) return undefined;
  if (shape.documentKey !== documentKey(name.layer, name.number)) return 'foreign';
  return shape.kind === 'element' ? 'element' : 'malformed';
}
