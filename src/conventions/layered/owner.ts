// Which layered document a file is part of, and which IDs it may therefore define.
import { documentKey, isPlaceholderId } from '../../formats/ids/grammar.js';
import type { DefinitionKind, DocumentName } from '../../model/facts.js';
import { stemOf } from '../../model/paths.js';
import type { Scheme } from '../../model/scheme.js';
import type { ParsedDocument } from '../convention.js';
import { isLegacyId } from './ids.js';
import { parseDocumentName } from './paths.js';

export interface Owner {
  scheme: Scheme;
  /** The document that the file is part of. */
  name: DocumentName | undefined;
  /** The layer of its name or, failing that, its folder. */
  layer: string | undefined;
}

/** The document that the title says a file is, when the file's name does not. */
export function nameInTitle({ path, role, title, scan, markdown }: ParsedDocument): DocumentName | undefined {
  if (!markdown || !title || role.name || role.diagram || !role.place || /^(?:readme|_?index)$/i.test(stemOf(path)))
    return undefined;
  const name = /^[A-Z0-9]+-\d+(?::|$| [-–—] )/.test(title.text)
    ? parseDocumentName(title.text, scan.scheme)
    : undefined;
  return name?.layer === role.place.layer && Number(name.number) > 0
    ? { layer: name.layer, number: name.number }
    : undefined;
}

export function ownerOf(document: ParsedDocument): Owner {
  const name = document.role.name ?? nameInTitle(document);
  return { scheme: document.scan.scheme, name, layer: name?.layer ?? document.role.place?.layer };
}

/** `key` is a legacy ID, and `foreign` an element of the file's own layer with another document's number. */
export function definableKind(id: string, { scheme, name, layer }: Owner): DefinitionKind | 'foreign' | undefined {
  // Nearly every element spells its document's number as the file's name does.
  if (name && id.startsWith(`${name.layer}.${name.number}.`) && scheme.ids.isElement(id)) return 'element';
  const shape = scheme.ids.shapeOf(id);
  if (!shape || isPlaceholderId(id)) return undefined;
  if (shape.kind === 'custom') return shape.family === layer ? 'element' : undefined;
  if (!id.startsWith(shape.family)) return undefined;
  if (shape.kind === 'dashed') return name && isLegacyId(id) ? 'key' : undefined;
  if (shape.family !== name?.layer) return undefined;
  if (shape.documentKey !== documentKey(name.layer, name.number)) return 'foreign';
  return shape.kind === 'element' ? 'element' : 'malformed';
}
